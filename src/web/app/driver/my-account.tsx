import type { VNode } from 'preact';
import { api, call, ifMatch, type Schemas } from '../../lib/api.js';
import { isAdmin, isManager, needsSecondFactor, useMe, useSite } from '../../lib/context.js';
import { saveFile } from '../../lib/files.js';
import { useLoad } from '../../lib/load.js';
import { forgetSession } from '../../lib/session.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch } from '../../ui/edit-form.js';
import { PasswordField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Notice } from '../../ui/notice.js';
import { Card, Facts, Page } from '../../ui/page.js';
import { DetailFields, readDetails, usePersonSnapshot } from '../shared/person-fields.js';
import { AddressCard } from './address.js';
import { type Channels, useChannels, WhatsappNotice } from './channels.js';
import { PasswordCard } from './password.js';
import { isOfPerson } from './rejection-wording.js';
import { loadRejections, Rejections } from './rejections.js';
import { SecondFactorCard } from './second-factor.js';
import { SessionsCard } from './sessions.js';

const updateMe = (body: Schemas['UpdateAccountRequest'], header: IfMatch): Promise<unknown> =>
  call(api.PATCH('/api/me', { params: { header }, body }));

function DetailsCard({ channels }: { channels: Channels }): VNode {
  const [me, rejections] = [useMe(), useLoad(loadRejections).data ?? []];
  const snapshot = usePersonSnapshot(me);
  const change = (
    <DialogButton label="Cambiar datos" title="Cambiar mis datos">
      <EditForm
        of={snapshot}
        send={(values, header) => updateMe(values.onlyChanged(readDetails(values)), header)}
        button="Guardar"
        done="Datos guardados."
      >
        {!isAdmin(me) && (
          <p>
            Un cambio de departamento queda pendiente hasta que un encargado lo revise. También uno de nombre,
            documento o nacimiento, si la oficina ya aceptó sus datos.
          </p>
        )}
        <DetailFields person={me} own />
      </EditForm>
    </DialogButton>
  );
  return (
    <Card title="Mis datos" actions={change}>
      <Facts of={snapshot.facts} />
      <Rejections of={rejections.filter(isOfPerson)} />
      <WhatsappNotice channels={channels} />
    </Card>
  );
}

const MAILINGS = {
  resumenSemanal: {
    title: 'Resumen semanal',
    on: 'Cada lunes recibe un correo con las personas a quienes llamar.',
    off: 'No recibe el correo de los lunes.',
  },
  informeMensual: {
    title: 'Informe del mes',
    on: 'El primer día de cada mes recibe un correo con las cifras del mes anterior.',
    off: 'No recibe el correo con las cifras del mes.',
  },
};

function MailingCard({ field, isOn }: { field: keyof typeof MAILINGS; isOn: boolean }): VNode {
  const { title, on, off } = MAILINGS[field];
  const { version } = useMe();
  return (
    <Card
      title={title}
      intro={isOn ? on : off}
      actions={
        <ActionButton run={() => updateMe({ [field]: !isOn }, ifMatch(version))} done="Preferencia guardada.">
          {isOn ? 'Dejar de recibirlo' : 'Recibirlo'}
        </ActionButton>
      }
    />
  );
}

async function download(): Promise<void> {
  saveFile('mis-datos.json', new Blob([JSON.stringify(await call(api.GET('/api/me/export')), null, 2)]));
}

async function deleteMe(values: Values, header: IfMatch): Promise<void> {
  const body = { usuarioPassword: values.text('usuarioPassword') };
  await call(api.DELETE('/api/me', { params: { header }, body }));
  forgetSession();
}

function DeleteCard(): VNode {
  const snapshot = usePersonSnapshot(useMe());
  const { settings } = useSite();
  if (!settings.eliminacion_propia)
    return (
      <Card title="Eliminar la cuenta" intro={`Pídalo a un administrador de ${settings.organizacion}`} />
    );
  const remove = (
    <DialogButton class="danger" label="Eliminar mi cuenta" title="¿Eliminar su cuenta?">
      <EditForm
        of={snapshot}
        send={deleteMe}
        button="Eliminar para siempre"
        done="Su cuenta fue eliminada."
        blame={{ wrong_password: 'usuarioPassword' }}
        danger
      >
        <p>
          Ya no recibirá recordatorios. No se puede deshacer. Sus encargados verán que se eliminó una cuenta
          de su departamento.
        </p>
        <PasswordField name="usuarioPassword" label="Su contraseña" />
      </EditForm>
    </DialogButton>
  );
  return (
    <Card title="Eliminar la cuenta" intro="Borra sus datos, sus licencias y sus fotos." actions={remove} />
  );
}

export function MyAccount(): VNode {
  const me = useMe();
  const { settings } = useSite();
  const channels = useChannels();
  const mustEnroll = needsSecondFactor(me, settings);
  return (
    <Page title="Mi cuenta">
      <div class="stack narrow">
        {mustEnroll && (
          <Notice tone="warn">
            Para ver a las personas a su cargo, configure primero la verificación en dos pasos.
          </Notice>
        )}
        {mustEnroll && <SecondFactorCard />}
        <DetailsCard channels={channels} />
        <AddressCard channels={channels} />
        <PasswordCard />
        {!mustEnroll && <SecondFactorCard />}
        <SessionsCard />
        {isManager(me) && <MailingCard field="resumenSemanal" isOn={me.resumen_semanal} />}
        {isAdmin(me) && <MailingCard field="informeMensual" isOn={me.informe_mensual} />}
        <Card
          title="Copia de sus datos"
          intro="Todo lo que guardamos sobre usted, en un archivo."
          actions={<ActionButton run={download}>Descargar mis datos</ActionButton>}
        />
        <DeleteCard />
      </div>
    </Page>
  );
}
