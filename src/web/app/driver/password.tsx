import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { useMe } from '../../lib/context.js';
import { setToken } from '../../lib/session.js';
import { DialogButton } from '../../ui/dialog.js';
import { PasswordField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { NewPasswordField } from '../shared/new-password-field.js';

async function changePassword(values: Values): Promise<void> {
  const body = {
    usuarioPasswordActual: values.text('usuarioPasswordActual'),
    usuarioPassword: values.text('usuarioPassword'),
  };
  setToken((await call(api.POST('/api/me/password', { body }))).token);
}

export function PasswordCard(): VNode {
  const { usuario_login: login, correo_pendiente: pending } = useMe();
  const change = (
    <DialogButton label="Cambiar contraseña" title="Cambiar mi contraseña">
      <Form
        send={changePassword}
        button="Guardar"
        done="Contraseña cambiada."
        blame={{ wrong_password: 'usuarioPasswordActual' }}
      >
        <p>Se cerrará su sesión en los demás dispositivos.</p>
        {pending && (
          <Notice tone="warn">
            También se cancelará el cambio de correo a <b>{pending}</b>. Si lo quiere, confírmelo primero.
          </Notice>
        )}
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={login} />
        <PasswordField name="usuarioPasswordActual" label="Contraseña actual" />
        <NewPasswordField label="Contraseña nueva" />
      </Form>
    </DialogButton>
  );
  return <Card title="Contraseña" intro={`Su usuario es ${login}.`} actions={change} />;
}
