import type { VNode } from 'preact';
import { api, call, Failure } from '../../lib/api.js';
import { useMe } from '../../lib/context.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch } from '../../ui/edit-form.js';
import { PasswordField } from '../../ui/fields.js';
import { fieldFailure, type Values } from '../../ui/form-values.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { OwnAddressField } from '../shared/own-address-field.js';
import type { Channels } from './channels.js';

/** The server gives the same answer whether or not it queued a link, so this reads the account to tell. */
async function fateOfLink(): Promise<string> {
  const [me, channels] = await Promise.all([call(api.GET('/api/me')), call(api.GET('/api/me/channels'))]);
  if (me.correo_verificado && !me.correo_pendiente)
    return 'Su correo ya está confirmado, y no hace falta otro enlace.';
  return channels.correo_sale
    ? `Enviaremos un enlace a ${me.correo_pendiente ?? me.usuario_correo}. Puede tardar unos minutos.`
    : `El enlace no puede salir ahora. ${channels.correo_motivo}.`;
}

function ChangeAddress({ label }: { label: string }): VNode {
  const { usuario_correo: present, correo_pendiente: pending, version } = useMe();
  function change(values: Values, header: IfMatch): Promise<unknown> {
    const body = {
      usuarioCorreo: values.text('usuarioCorreo').trim(),
      usuarioPassword: values.text('usuarioPassword'),
    };
    if (present && body.usuarioCorreo === present) throw fieldFailure('usuarioCorreo', 'Ese ya es su correo');
    return call(api.POST('/api/me/email', { params: { header }, body }));
  }
  return (
    <DialogButton label={label} title="Cambiar mi correo">
      <EditForm
        of={{ version, facts: { Correo: present, 'Correo por confirmar': pending } }}
        send={change}
        button="Enviar el enlace"
        done={fateOfLink}
        blame={{ wrong_password: 'usuarioPassword', already_registered: 'usuarioCorreo' }}
      >
        <p>El correo nuevo se usará cuando abra el enlace que le enviaremos allí.</p>
        <OwnAddressField label="Correo nuevo" />
        <PasswordField name="usuarioPassword" label="Su contraseña" />
      </EditForm>
    </DialogButton>
  );
}

/** The route takes no version, so this reads the account first: an old tab must not cancel a change that it never showed. */
async function cancelChange(shown: string): Promise<void> {
  const { correo_pendiente: pending, usuario_correo: present } = await call(api.GET('/api/me'));
  if (pending === shown) return void (await call(api.DELETE('/api/me/email')));
  const now = pending ? `falta confirmar ${pending}` : `su correo es ${present}`;
  throw new Failure(`Esto cambió mientras tanto: ahora ${now}. No se canceló nada`);
}

/** Says why mail cannot reach the person, if it cannot, and offers the remedy. */
export function AddressNotice({ channels }: { channels: Channels }): VNode | null {
  const { usuario_correo: present, correo_pendiente: pending, correo_verificado: verified } = useMe();
  const address = pending ?? present;
  const refused = pending ? channels?.pendiente_rechazado : channels?.correo_rechazado;
  if (!channels || !address || (verified && !pending && !refused)) return null;
  return (
    <Notice tone={refused ? 'bad' : 'warn'}>
      {refused ? 'No podemos escribir a' : 'Falta confirmar'} <b>{address}</b>
      {refused ? ': su servidor rechaza nuestros correos.' : ' con el enlace que se envía a esa dirección.'}
      <div class="actions">
        {refused ? (
          <ChangeAddress label="Usar otro correo" />
        ) : (
          <ActionButton run={() => call(api.POST('/api/email/resend'))} done={fateOfLink}>
            Enviar otro enlace
          </ActionButton>
        )}
        {pending && (
          <ActionButton run={() => cancelChange(pending)} done="Ya no hay un cambio de correo pendiente.">
            Cancelar el cambio
          </ActionButton>
        )}
      </div>
    </Notice>
  );
}

export function AddressCard({ channels }: { channels: Channels }): VNode {
  const present = useMe().usuario_correo;
  return (
    <Card
      title="Correo"
      intro={present || 'No tiene uno registrado.'}
      actions={<ChangeAddress label={present ? 'Cambiar correo' : 'Agregar correo'} />}
    >
      <AddressNotice channels={channels} />
    </Card>
  );
}
