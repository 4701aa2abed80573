import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { nameIn, useSite } from '../../lib/context.js';
import { dayOf, fullName } from '../../lib/format.js';
import { go, linkTo } from '../../lib/route.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { Form } from '../../ui/form.js';
import { Card, Facts } from '../../ui/page.js';
import { readRole, RoleFields } from './role-fields.js';

export function AccessCard({ person }: { person: Schemas['UserDetail'] }): VNode {
  const { catalogs, settings } = useSite();
  const [name, params] = [fullName(person), { path: { id: person.usuario_id } }];
  const update = (body: Schemas['UpdateUserRequest']): Promise<unknown> =>
    call(api.PATCH('/api/users/{id}', { params, body }));
  async function erase(): Promise<void> {
    await call(api.DELETE('/api/users/{id}', { params }));
    go('/people');
  }
  const invited = person.invitado_en && `Invitación del ${dayOf(person.invitado_en, settings.zona_horaria)}`;
  return (
    <Card
      title="Acceso"
      actions={<a href={linkTo('/audit', { usuarioId: String(person.usuario_id) })}>Ver en la bitácora</a>}
    >
      <Facts
        of={{
          Usuario: person.usuario_login,
          Contraseña: person.tiene_password ? 'Ya tiene' : (invited ?? 'Aún no tiene'),
          'Verificación en dos pasos': person.segundo_factor ? 'Activa' : 'No activa',
          Rol: nameIn(catalogs.roles, person.usuario_rol_id),
          Supervisa:
            person.departamentos_supervisados.map((id) => nameIn(catalogs.departamentos, id)).join(', ') ||
            'Ningún departamento',
        }}
      />
      <div class="actions">
        <DialogButton label="Rol y supervisión" title={`Rol de ${name}`}>
          <Form send={(values) => update(readRole(values))} button="Guardar" done="Acceso guardado.">
            <RoleFields person={person} />
          </Form>
        </DialogButton>
        {!person.tiene_password && !person.deshabilitado && (
          <ActionButton
            run={() => call(api.POST('/api/users/{id}/invitation', { params }))}
            done="Invitación enviada."
          >
            {invited ? 'Invitar de nuevo' : 'Invitar'}
          </ActionButton>
        )}
        {person.tiene_password && !person.deshabilitado && (
          <DialogButton label="Cerrar sus sesiones" title={`¿Cerrar las sesiones de ${name}?`}>
            <Form
              send={() => call(api.DELETE('/api/users/{id}/sessions', { params }))}
              button="Sí, cerrarlas"
              done="Sesiones cerradas."
            >
              <p>Tendrá que iniciar sesión de nuevo en cada dispositivo.</p>
            </Form>
          </DialogButton>
        )}
        {person.deshabilitado ? (
          <ActionButton run={() => update({ deshabilitado: false })} done="Cuenta reactivada.">
            Reactivar
          </ActionButton>
        ) : (
          <DialogButton label="Dar de baja" title={`¿Dar de baja a ${name}?`}>
            <Form
              send={() => update({ deshabilitado: true })}
              button="Dar de baja"
              done="Cuenta dada de baja."
              danger
            >
              <p>No podrá entrar ni recibirá correos. Sus datos se conservan y puede reactivar la cuenta.</p>
            </Form>
          </DialogButton>
        )}
        <DialogButton class="quiet danger" label="Eliminar" title={`¿Eliminar a ${name}?`}>
          <Form send={erase} button="Eliminar para siempre" done="Persona eliminada." danger>
            <p>Se borran sus datos, sus licencias y sus correos. No se puede deshacer.</p>
          </Form>
        </DialogButton>
      </div>
    </Card>
  );
}
