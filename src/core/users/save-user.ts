import { sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { dayAsWritten } from '../../platform/calendar.js';
import { sqlState, statement, UNIQUE_VIOLATION, type Queryable } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';
import { recordEvent, type Actor } from '../audit/queries.js';
import { deleteLinks } from '../links/queries.js';
import { queueMail } from '../outbox/queries.js';
import { requeueFailedReminders, resendPresentReminders } from '../schedule/history.js';
import { announce } from '../webhooks/announce.js';
import { alreadyRegistered } from './errors.js';
import { queueInvitation } from './invite.js';
import { searchText } from './keys.js';
import { queueNotice } from './notices.js';
import { NO_PASSWORD } from './passwords.js';
import { keepAnAdministrator, type StoredUser } from './queries.js';

/** Columns of `users`. An undefined value leaves its column as it is. */
export interface UserChanges {
  email?: string;
  first_name?: string;
  last_name?: string;
  department_id?: number;
  role_id?: number;
  birth_date?: string | null;
  phone?: string | null;
  dpi?: string | null;
  document_type_id?: number | null;
  nit?: string | null;
  profile?: string | null;
  email_verified?: boolean;
  pending_email?: string | null;
  password_hash?: string;
  session_key?: string;
  weekly_digest?: boolean;
}

/** The columns that the personal fields of a request stand for. */
export const personalChanges = (form: Schemas['UpdateAccountRequest']): UserChanges => ({
  first_name: form.usuarioNombre,
  last_name: form.usuarioApellido,
  department_id: form.departamentoId,
  birth_date: form.usuarioFechaNacimiento && dayAsWritten(form.usuarioFechaNacimiento),
  phone: form.usuarioCelular,
  dpi: form.usuarioDpi,
  document_type_id: form.usuarioTipoDocumento,
  nit: form.usuarioNit,
  profile: form.profile && JSON.stringify(form.profile),
});

/** The columns whose change is audited, each with its name in answers. */
const AUDITED = {
  first_name: 'usuario_nombre',
  last_name: 'usuario_apellido',
  department_id: 'departamento_id',
  birth_date: 'usuario_fecha_nacimiento',
  phone: 'usuario_celular',
  dpi: 'usuario_dpi',
  document_type_id: 'usuario_tipo_documento',
  nit: 'usuario_nit',
} as const;

function changedFields({ account }: StoredUser, changes: UserChanges): string[] {
  return Object.entries(AUDITED).flatMap(([column, field]) => {
    const value = changes[column as keyof typeof AUDITED];
    return value === undefined || value === account[field] ? [] : [field];
  });
}

function keysAfter({ user }: StoredUser, changes: UserChanges): { email_key?: string; search_text: string } {
  return {
    email_key: changes.email && caseKey(changes.email),
    search_text: searchText({
      login: user.usuario_login,
      email: changes.email ?? user.usuario_correo,
      first_name: changes.first_name ?? user.usuario_nombre,
      last_name: changes.last_name ?? user.usuario_apellido,
    }),
  };
}

async function updateColumns(tx: Queryable, id: number, columns: UserChanges): Promise<void> {
  const assignments = Object.entries({ ...columns }).flatMap(([name, value]) =>
    value === undefined ? [] : [sql.fragment`${sql.identifier([name])} = ${value}`],
  );
  await tx
    .query(statement`UPDATE users SET ${sql.join(assignments, sql.fragment`, `)} WHERE id = ${id}`)
    .catch((error: unknown) => {
      throw sqlState(error) === UNIQUE_VIOLATION ? alreadyRegistered() : error;
    });
}

/** Someone else has set the address, so what the old one was sent may never have been read. */
async function greetNewAddress(tx: Queryable, stored: StoredUser): Promise<void> {
  const userId = stored.user.usuario_id;
  if (stored.password_hash !== NO_PASSWORD) await queueMail(tx, userId, 'verification');
  else if (stored.invited) await queueInvitation(tx, userId);
  await resendPresentReminders(tx, userId);
}

/** Changes a user whom `tx` has locked, with the keys, the audit events and all else that follows from it. */
export async function saveUser(
  tx: Queryable,
  stored: StoredUser,
  changes: UserChanges,
  by: Actor,
): Promise<void> {
  const userId = stored.user.usuario_id;
  const { role_id: role = stored.role_id, email = stored.user.usuario_correo } = changes;
  if (role !== stored.role_id) await keepAnAdministrator(tx, stored);
  const moved = email !== stored.user.usuario_correo;
  const unproved = moved && !changes.email_verified && { email_verified: false, pending_email: null };
  await updateColumns(tx, userId, { ...changes, ...unproved, ...keysAfter(stored, changes) });

  const fields = changedFields(stored, changes);
  const campos = [
    ...fields,
    ...(moved ? ['usuario_correo'] : []),
    ...(role === stored.role_id ? [] : ['usuario_rol_id']),
  ];
  if (campos.length > 0) await announce(tx, 'user.updated', userId, { campos });
  if (changes.password_hash && stored.password_hash !== NO_PASSWORD)
    await queueNotice(tx, stored, 'password', by);
  const detail = fields.join(', ');
  if (detail) await recordEvent(tx, { ...by, kind: 'usuario_modificado', userId, detail });

  if (role !== stored.role_id)
    await recordEvent(tx, { ...by, kind: 'rol_asignado', userId, detail: `${stored.role_id} -> ${role}` });
  if (moved) {
    // The old mailbox keeps no way in.
    await deleteLinks(tx, userId);
    await queueNotice(tx, stored, 'address', by);
    await (unproved ? greetNewAddress(tx, stored) : requeueFailedReminders(tx, userId));
    await recordEvent(tx, { ...by, kind: 'correo_cambiado', userId });
  }
}
