import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { useMe } from '../../lib/context.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { PasswordField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { OwnAddressField } from '../shared/own-address-field.js';

export function UnverifiedAddress(): VNode | null {
  const me = useMe();
  if (me.correo_verificado && !me.correo_pendiente) return null;
  return (
    <Notice tone="warn">
      Falta confirmar <b>{me.correo_pendiente ?? me.usuario_correo}</b> con el enlace que enviamos a esa
      dirección.{' '}
      <ActionButton class="link" run={() => call(api.POST('/api/email/resend'))} done="Enlace enviado.">
        Enviar otro enlace
      </ActionButton>
    </Notice>
  );
}

function changeAddress(values: Values): Promise<unknown> {
  const body = {
    usuarioCorreo: values.text('usuarioCorreo'),
    usuarioPassword: values.text('usuarioPassword'),
  };
  return call(api.POST('/api/me/email', { body }));
}

export function AddressCard(): VNode {
  const change = (
    <DialogButton label="Cambiar correo" title="Cambiar mi correo">
      <Form
        send={changeAddress}
        button="Enviar el enlace"
        done="Le enviamos un enlace al correo nuevo."
        blame={{ wrong_password: 'usuarioPassword', already_registered: 'usuarioCorreo' }}
      >
        <p>Seguiremos usando el actual hasta que abra el enlace que enviaremos al nuevo.</p>
        <OwnAddressField label="Correo nuevo" />
        <PasswordField name="usuarioPassword" label="Su contraseña" />
      </Form>
    </DialogButton>
  );
  return (
    <Card title="Correo" intro={useMe().usuario_correo} actions={change}>
      <UnverifiedAddress />
    </Card>
  );
}
