import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { isAdmin, nameIn, useMe, useSite } from '../../lib/context.js';
import { fullName } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { DialogButton } from '../../ui/dialog.js';
import { Field } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { Card, Page } from '../../ui/page.js';
import { AccessCard } from '../admin/access.js';
import {
  ContactFields,
  DetailFields,
  PersonFacts,
  readContact,
  readDetails,
} from '../shared/person-fields.js';
import { aboutLicense, ASK_FOR_ADDRESS, Contact } from './contact.js';
import { Events } from './events.js';
import { PersonLicenses } from './person-licenses.js';
import { PersonMail } from './person-mail.js';

type Props = { person: Schemas['UserDetail'] };

function Correct({ person }: Props): VNode {
  const admin = isAdmin(useMe());
  function send(values: Values): Promise<unknown> {
    const body = admin
      ? { ...readDetails(values), usuarioCorreo: values.text('usuarioCorreo') }
      : readContact(values);
    return call(api.PATCH('/api/users/{id}', { params: { path: { id: person.usuario_id } }, body }));
  }
  return (
    <DialogButton label="Corregir datos" title={`Datos de ${fullName(person)}`}>
      <Form
        send={send}
        button="Guardar"
        done="Datos guardados."
        blame={{ already_registered: 'usuarioCorreo' }}
      >
        {admin ? <DetailFields person={person} /> : <ContactFields person={person} />}
        {admin && (
          <Field
            name="usuarioCorreo"
            label="Correo"
            kind="email"
            value={person.usuario_correo}
            hint="Un correo nuevo se usa desde ahora."
          />
        )}
      </Form>
    </DialogButton>
  );
}

function messageFor({ licencias, correo_rechazado }: Props['person']): string | undefined {
  const [soonest] = [...licencias].sort((a, b) => (a.dias_restantes ?? 0) - (b.dias_restantes ?? 0));
  return [soonest && aboutLicense(soonest), correo_rechazado !== null && ASK_FOR_ADDRESS]
    .filter(Boolean)
    .join(' ');
}

function Details({ person }: Props): VNode {
  const [me, { catalogs }] = [useMe(), useSite()];
  const mayChange = isAdmin(me) || !isAdmin(person);
  const path = { id: person.usuario_id };
  return (
    <Page
      title={fullName(person)}
      intro={`${nameIn(catalogs.departamentos, person.departamento_id)} · ${person.usuario_correo}`}
      actions={<Contact person={person} message={messageFor(person)} />}
    >
      {person.deshabilitado && <Notice tone="plain">Está de baja: no puede entrar ni recibe correos.</Notice>}
      {person.correo_rechazado !== null && (
        <Notice tone="warn">
          No le llega el correo a <b>{person.usuario_correo}</b>.{' '}
          {isAdmin(me)
            ? 'Corrija la dirección en sus datos.'
            : 'Pida a un administrador que corrija la dirección.'}
        </Notice>
      )}
      <div class="halves">
        <div class="stack">
          <PersonLicenses person={person} mayChange={mayChange} />
          <Card title="Datos" actions={mayChange && <Correct person={person} />}>
            <PersonFacts person={person} />
          </Card>
          {isAdmin(me) && <AccessCard person={person} />}
        </div>
        <div class="stack">
          <PersonMail person={person} />
          <Card title="Historial">
            <Events
              load={(cursor) =>
                call(api.GET('/api/users/{id}/history', { params: { path, query: { cursor, limit: 10 } } }))
              }
            />
          </Card>
        </div>
      </div>
    </Page>
  );
}

export function Person({ id }: { id: number }): VNode {
  const person = useLoad(() => call(api.GET('/api/users/{id}', { params: { path: { id } } })));
  if (person.failure?.code === 'user_not_found')
    return <Page title="Persona no encontrada" intro="Fue eliminada, o no es de sus departamentos." />;
  return <Loaded from={person}>{(data) => <Details person={data} />}</Loaded>;
}
