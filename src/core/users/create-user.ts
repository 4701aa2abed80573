import type { Schemas } from '../../contract/types.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey, loginKey } from '../../platform/text.js';
import { type Actor, recordEvent } from '../audit/queries.js';
import { DEFAULT_ROLE } from '../catalogs/roles.js';
import { licenseColumns } from '../licenses/queries.js';
import type { Scheduler } from '../schedule/scheduler.js';
import { searchText } from './keys.js';
import { NO_PASSWORD, passwordDigest, type Passwords } from './passwords.js';
import { callCheckRegistration, callRegisterUser, type Registration } from './register-queries.js';

/** Without a password or a hash, the account cannot sign in until a link sets one. */
type Form = Omit<Schemas['RegisterRequest'], 'usuarioPassword'> & { usuarioPassword?: string };

interface Options extends Pick<Registration, 'sendVerification' | 'retryKey' | 'session'> {
  /** A finished `scheme:hash`, stored in place of the form's password. */
  passwordHash?: string;
  /** The administrator or command that assigns the form's role, which may then be a restricted one. */
  grantedBy?: Actor;
}

export interface NewUser {
  user: Schemas['User'];
  sessionKey: string;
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

function userColumns(form: Form): Registration['user'] & Record<string, unknown> {
  const names = {
    login: form.usuarioLogin,
    email: form.usuarioCorreo,
    first_name: form.usuarioNombre,
    last_name: form.usuarioApellido,
  };
  return {
    ...names,
    login_key: loginKey(names.login),
    email_key: caseKey(names.email),
    search_text: searchText(names),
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

/** Stores a checked form, and schedules its license. Throws the contract's 403 or 409 before any hash is computed. */
export async function createUser(
  { db, passwords, scheduler }: { db: Queryable; passwords: Passwords; scheduler: Scheduler },
  form: Form,
  { passwordHash, grantedBy, ...options }: Options,
): Promise<NewUser> {
  // The schema's if/then has made the license fields whole, which the generated type cannot express.
  const license = form.poseeLicencia ? licenseColumns(form as Schemas['LicenseRequest']) : undefined;
  const firstReminder =
    license &&
    scheduler.nextAt({ expires_on: license.expires_on, told: null, disabled: false, next_reminder_at: null });
  const registration: Registration = {
    ...options,
    allowRestricted: grantedBy !== undefined,
    user: { ...userColumns(form), password_hash: passwordHash ?? NO_PASSWORD },
    license: license && { ...license, next_reminder_at: firstReminder },
  };

  const password = passwordHash ? undefined : form.usuarioPassword;
  if (password && passwords.hashesInDatabase) {
    registration.passwordDigest = passwordDigest(password);
    registration.user.password_hash = undefined;
  } else if (password) {
    await callCheckRegistration(db, registration);
    registration.user.password_hash = await passwords.inTurn(() => passwords.hash(password));
  }

  async function store(tx: Queryable): Promise<NewUser> {
    const {
      new_user_id: userId,
      new_license_id: licenseId,
      new_session_key,
    } = await callRegisterUser(tx, registration);
    if (licenseId !== null) scheduler.moveAlarm(tx, { licenseId, to: firstReminder });
    if (grantedBy)
      await recordEvent(tx, {
        ...grantedBy,
        kind: 'rol_asignado',
        userId,
        detail: `- -> ${form.usuarioRolId}`,
      });
    return { user: { usuario_id: userId, ...shownFields(form) }, sessionKey: new_session_key };
  }
  // Without an event to record it is one statement, and spared the round trips of a transaction.
  return grantedBy ? db.transaction(store) : store(db);
}
