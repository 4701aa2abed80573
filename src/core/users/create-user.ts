import { DEFAULT_ROLE } from '../catalogs/roles.js';
import type { Schemas } from '../../contract/types.js';
import { licenseColumns } from '../licenses/queries.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Move } from '../schedule/scheduler.js';
import { passwordDigest, type Passwords } from './passwords.js';
import { searchText } from './queries.js';
import { callCheckRegistration, callRegisterUser, type Registration } from './register-queries.js';

type Form = Schemas['RegisterRequest'];

export interface Creating {
  db: Queryable;
  passwords: Passwords;
  schedule: Schedule;
}

export interface Options extends Pick<Registration, 'allowRestricted' | 'sendVerification' | 'retryKey'> {
  /** A finished `scheme:hash`, stored in place of the form's password. */
  passwordHash?: string;
}

export interface Created {
  user: Schemas['User'];
  sessionKey: string;
  /** For the scheduler, once this is committed. */
  move: Move | null;
}

function shownFields(form: Form): Omit<Schemas['User'], 'usuario_id'> {
  return {
    usuario_login: form.usuarioLogin,
    usuario_correo: form.usuarioCorreo,
    usuario_nombre: form.usuarioNombre,
    usuario_apellido: form.usuarioApellido,
    departamento_id: form.departamentoId,
    usuario_celular: form.usuarioCelular ?? null,
    profile: null,
  };
}

export function userColumns(form: Form): Registration['user'] & Record<string, unknown> {
  return {
    login: form.usuarioLogin,
    login_key: caseKey(form.usuarioLogin),
    email: form.usuarioCorreo,
    email_key: caseKey(form.usuarioCorreo),
    search_text: searchText(shownFields(form)),
    first_name: form.usuarioNombre,
    last_name: form.usuarioApellido,
    department_id: form.departamentoId,
    role_id: form.usuarioRolId ?? DEFAULT_ROLE,
    birth_date: dayAsWritten(form.usuarioFechaNacimiento),
    phone: form.usuarioCelular,
    dpi: form.usuarioDpi,
    document_type_id: form.usuarioTipoDocumento,
    nit: form.usuarioNit,
    created_at: new Date(),
  };
}

/** Stores a checked form. Throws the contract's 403 or 409, before any hash is computed. */
export async function createUser(
  { db, passwords, schedule }: Creating,
  form: Form,
  { passwordHash, ...options }: Options,
): Promise<Created> {
  // The schema's if/then has made the license fields whole, which the generated type cannot express.
  const license = form.poseeLicencia ? licenseColumns(form as Schemas['LicenseRequest']) : undefined;
  const firstReminder =
    license &&
    schedule.nextAt({ expires_on: license.expires_on, told: null, disabled: false, next_reminder_at: null });
  const registration: Registration = {
    ...options,
    user: { ...userColumns(form), password_hash: passwordHash },
    license: license && { ...license, next_reminder_at: firstReminder },
  };

  if (!passwordHash && passwords.hashesInDatabase)
    registration.passwordDigest = passwordDigest(form.usuarioPassword);
  else if (!passwordHash) {
    await callCheckRegistration(db, registration);
    registration.user.password_hash = await passwords.inTurn(() => passwords.hash(form.usuarioPassword));
  }

  const created = await callRegisterUser(db, registration);
  return {
    user: { usuario_id: created.new_user_id, ...shownFields(form) },
    sessionKey: created.new_session_key,
    move: created.new_license_id === null ? null : { licenseId: created.new_license_id, to: firstReminder },
  };
}
