import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { isAdmin, nameIn, roleName, useSite } from '../../lib/context.js';
import { dayOf, fullName } from '../../lib/format.js';
import { go, linkTo } from '../../lib/route.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch, type Snapshot } from '../../ui/edit-form.js';
import { Field } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Card, Facts } from '../../ui/page.js';
import { updatePerson } from '../manager/update-person.js';
import { invitationFate } from './invitation-fate.js';
import { MergeWithAnother } from './merge.js';
import { readRole, RoleFields } from './role-fields.js';

interface Props {
  person: Schemas['UserDetail'];
  of: Snapshot;
}

function Rights({ person, of }: Props): VNode {
  const name = fullName(person);
  return (
    <>
      <DialogButton label="Rol y supervisión" title={`Rol de ${name}`}>
        <EditForm
          of={of}
          send={(values, header) => updatePerson(person, values.onlyChanged(readRole(values)), header)}
          button="Guardar"
          done="Acceso guardado."
        >
          <RoleFields person={person} />
        </EditForm>
      </DialogButton>
      <DialogButton label="Cambiar usuario" title={`Usuario de ${name}`}>
        <EditForm
          of={of}
          send={(values, header) =>
            updatePerson(person, values.onlyChanged({ usuarioLogin: values.text('usuarioLogin') }), header)
          }
          button="Guardar"
          done="Usuario guardado."
          blame={{ already_registered: 'usuarioLogin' }}
        >
          <Field
            name="usuarioLogin"
            label="Usuario"
            kind="code"
            value={person.usuario_login}
            hint="El nombre con el que inicia sesión."
          />
        </EditForm>
      </DialogButton>
    </>
  );
}

function WaysIn({ person, of }: Props): VNode {
  const [name, address, path] = [fullName(person), person.usuario_correo, { id: person.usuario_id }];

  /** The server gives the same answer if the person has chosen a password meanwhile, so this reads him again to tell. */
  async function afterInviting(): Promise<string> {
    const now = await call(api.GET('/api/users/{id}', { params: { path } }));
    return now.tiene_password ? 'Ya tiene contraseña, y no hace falta invitarle.' : invitationFate();
  }

  if (!person.tiene_password)
    return (
      <>
        {address && (
          <ActionButton
            run={() => call(api.POST('/api/users/{id}/invitation', { params: { path } }))}
            done={afterInviting}
          >
            {person.invitado_en ? 'Invitar de nuevo' : 'Invitar'}
          </ActionButton>
        )}
      </>
    );
  return (
    <>
      <DialogButton label="Cerrar sus sesiones" title={`¿Cerrar las sesiones de ${name}?`}>
        <Form
          send={() => call(api.DELETE('/api/users/{id}/sessions', { params: { path } }))}
          button="Sí, cerrarlas"
          done="Sesiones cerradas."
        >
          <p>Tendrá que iniciar sesión de nuevo en cada dispositivo.</p>
        </Form>
      </DialogButton>
      <DialogButton label="Restablecer acceso" title={`¿Restablecer el acceso de ${name}?`}>
        <EditForm
          of={of}
          send={(_, header) => call(api.POST('/api/users/{id}/access-reset', { params: { path, header } }))}
          button="Sí, restablecer"
          done={async () => `Acceso restablecido. ${address && (await invitationFate())}`}
          danger
        >
          <p>
            Es para una cuenta que quedó en otras manos. Se borran la contraseña, la verificación en dos
            pasos, las sesiones y los enlaces. Sus datos y licencias se conservan.
          </p>
          {address ? (
            <p>
              La invitación nueva irá a <b>{address}</b>. Si ese correo está mal, corríjalo primero.
            </p>
          ) : (
            <p>No tiene correo, así que no recibirá una invitación.</p>
          )}
        </EditForm>
      </DialogButton>
    </>
  );
}

function Leaving({ person, of }: Props): VNode {
  const name = fullName(person);
  async function erase(header: IfMatch): Promise<void> {
    await call(api.DELETE('/api/users/{id}', { params: { path: { id: person.usuario_id }, header } }));
    go('/people', { replace: true });
  }
  return (
    <>
      {person.deshabilitado ? (
        <ActionButton run={() => updatePerson(person, { deshabilitado: false })} done="Cuenta reactivada.">
          Reactivar
        </ActionButton>
      ) : (
        <DialogButton label="Dar de baja" title={`¿Dar de baja a ${name}?`}>
          <EditForm
            of={of}
            send={(_, header) => updatePerson(person, { deshabilitado: true }, header)}
            button="Dar de baja"
            done="Cuenta dada de baja."
            danger
          >
            <p>No podrá entrar ni recibirá mensajes. Sus datos se conservan y puede reactivar la cuenta.</p>
          </EditForm>
        </DialogButton>
      )}
      <DialogButton class="quiet danger" label="Eliminar" title={`¿Eliminar a ${name}?`}>
        <EditForm
          of={of}
          send={(_, header) => erase(header)}
          button="Eliminar para siempre"
          done="Persona eliminada."
          danger
        >
          <p>
            Se borran sus datos, licencias, fotos e historial, y ya no podrá imprimir una constancia suya. No
            se puede deshacer. Si solo dejó la empresa, use «Dar de baja».
          </p>
        </EditForm>
      </DialogButton>
    </>
  );
}

export function AccessCard({ person }: Pick<Props, 'person'>): VNode {
  const { catalogs, settings } = useSite();
  const invited =
    person.invitado_en && `Invitación pedida el ${dayOf(person.invitado_en, settings.zona_horaria)}`;
  const facts = {
    Usuario: person.usuario_login,
    Contraseña: person.tiene_password ? 'Ya tiene' : (invited ?? 'No tiene'),
    'Verificación en dos pasos': person.segundo_factor ? 'Activa' : 'No activa',
    Rol: roleName(person, catalogs),
    Supervisa:
      person.departamentos_supervisados.map((id) => nameIn(catalogs.departamentos, id)).join(', ') ||
      'Ningún departamento',
  };
  const of = {
    version: person.version,
    facts: { ...facts, Correo: person.usuario_correo, Estado: person.deshabilitado ? 'De baja' : 'Activa' },
  };
  return (
    <Card
      title="Acceso"
      actions={<a href={linkTo('/audit', { usuarioId: String(person.usuario_id) })}>Ver en la bitácora</a>}
    >
      <Facts of={facts} />
      <div class="actions">
        <Rights person={person} of={of} />
        {!person.deshabilitado && <WaysIn person={person} of={of} />}
        {!isAdmin(person) && <MergeWithAnother person={person} />}
        <Leaving person={person} of={of} />
      </div>
    </Card>
  );
}
