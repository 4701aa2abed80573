import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { type Calendar, dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
import { caseKey, loginKey } from '../../platform/text.js';
import { recordEvent } from '../audit/queries.js';
import { requireJob } from '../catalogs/jobs.js';
import { DEFAULT_ROLE } from '../catalogs/roles.js';
import { compact } from '../papers/compare.js';
import { decide } from '../papers/decide.js';
import { NO_PAPER } from '../papers/paper.js';
import { licenseColumns } from '../papers/queries.js';
import { storeRecord } from '../papers/store.js';
import { type Actor, isOwn } from '../policy/actor.js';
import { openReview } from '../reviews/review.js';
import type { Scheduler } from '../schedule/scheduler.js';
import { updateColumns } from './changes.js';
import { consentBy } from './consent.js';
import { dpiKey, employeeKey } from './identities.js';
import { searchText } from './keys.js';
import { defaultLogin } from './login.js';
import { isAnotherName } from './names.js';
import { NO_PASSWORD, passwordDigest, type Passwords } from './passwords.js';
import { callCheckRegistration, callRegisterUser, type Registration } from './register-queries.js';

/** Without a password or a hash, the account cannot sign in until a link sets one. */
export type NewUserForm = Omit<Schemas['InviteUserRequest'], 'invitar' | 'departamentosSupervisados'> & {
  usuarioPassword?: string;
};

interface Options extends Pick<Registration, 'retryKey' | 'session'> {
  by: Actor;
  /** The actor assigns the form's role, which may then be a restricted one. */
  grantsRole?: boolean;
  /** A finished `scheme:hash`, stored in place of the form's password. */
  passwordHash?: string;
  sendVerification?: boolean;
}

export interface NewUser {
  user: Schemas['User'];
  sessionKey: string;
}

function shownFields(form: NewUserForm): Omit<Schemas['User'], 'usuario_id'> {
  const email = form.usuarioCorreo ?? '';
  return {
    usuario_login: form.usuarioLogin ?? defaultLogin(email),
    usuario_correo: email,
    usuario_nombre: form.usuarioNombre,
    usuario_apellido: form.usuarioApellido,
    departamento_id: form.departamentoId,
    usuario_celular: form.usuarioCelular ?? null,
    profile: null,
  };
}

function userColumns(form: NewUserForm, login: string): Registration['user'] & Record<string, unknown> {
  const names = {
    login,
    email: form.usuarioCorreo ?? '',
    first_name: form.usuarioNombre,
    last_name: form.usuarioApellido,
    employee_code: form.codigoEmpleado,
  };
  return {
    ...names,
    login_key: loginKey(login),
    email_key: caseKey(names.email) || null,
    search_text: searchText(names),
    department_id: form.departamentoId,
    role_id: form.usuarioRolId ?? DEFAULT_ROLE,
    job_id: form.puestoId,
    birth_date: dayAsWritten(form.usuarioFechaNacimiento),
    phone: form.usuarioCelular,
    dpi: form.usuarioDpi,
    document_type_id: form.usuarioTipoDocumento,
    nit: form.usuarioNit,
    created_at: new Date(),
  };
}

/** `fn_register_user` keeps to the published endpoint's fields, so what only the office sets is written after it. */
async function addOfficeColumns(tx: Queryable, userId: number, form: NewUserForm, by: Actor): Promise<void> {
  await requireJob(tx, form.puestoId);
  tx.noteChange({ userId, isNew: true });
  await updateColumns(tx, userId, {
    job_id: form.puestoId,
    accepted_at: new Date().toISOString(),
    employee_code: form.codigoEmpleado,
    employee_key: form.codigoEmpleado && employeeKey(form.codigoEmpleado),
    ...(form.aceptaWhatsapp && consentBy(by, true)),
  });
}

const listedRow = z.object({ id: z.int(), usuarioNombre: z.string(), usuarioApellido: z.string() });

/** Finds a person with no address whom the office has listed under the same license number and a matching name. */
async function findListedTwin(tx: Queryable, form: NewUserForm): Promise<{ id: number } | undefined> {
  const number = form.poseeLicencia ? compact(form.licenciaNumero) : '';
  if (!/[1-9]/.test(number)) return undefined;
  const holders = await tx.any(sql.prepared('listed-with-license', listedRow)`
    SELECT id, first_name AS "usuarioNombre", last_name AS "usuarioApellido" FROM users
    WHERE email = '' AND id = ANY (ARRAY(SELECT user_id FROM licenses WHERE fn_compact(number) COLLATE "C" = ${number} LIMIT 10))`);
  return holders.find((holder) => !isAnotherName(form, holder));
}

async function reviewIfDuplicate(tx: Queryable, userId: number, form: NewUserForm, by: Actor): Promise<void> {
  const dpi = dpiKey(form.usuarioDpi);
  const byDpi =
    dpi &&
    (await tx.maybeOne(sql.prepared('user-with-dpi', idRow)`
    SELECT id FROM users WHERE dpi IS NOT NULL AND fn_compact(dpi) = ${dpi} AND id <> ${userId} LIMIT 1`));
  const twin = byDpi || (by.actorKind === 'person' && (await findListedTwin(tx, form)));
  if (twin) await openReview(tx, { kind: 'posible_duplicado', user_id: userId, duplicate_of: twin.id });
}

/** Stores a checked form, and schedules its license. Throws the contract's 403 or 409 before any hash is computed. */
export async function createUser(
  services: { db: Queryable; passwords: Passwords; scheduler: Scheduler; calendar: Calendar },
  form: NewUserForm,
  { by, grantsRole = false, passwordHash, sendVerification = false, ...options }: Options,
): Promise<NewUser> {
  const { db, passwords, scheduler, calendar } = services;
  const shown = shownFields(form);
  // The schema's if/then has made the license fields whole, which the generated type cannot express.
  const license = form.poseeLicencia ? licenseColumns(form as Schemas['LicenseFields']) : undefined;
  const firstReminder =
    license && scheduler.nextAt({ expires_on: license.expires_on, disabled: false, next_reminder_at: null });
  const registration: Registration = {
    ...options,
    sendVerification,
    allowRestricted: grantsRole,
    user: { ...userColumns(form, shown.usuario_login), password_hash: passwordHash ?? NO_PASSWORD },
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

  return db.transaction(async (tx) => {
    const created = await callRegisterUser(tx, registration);
    const { new_user_id: userId, new_license_id: licenseId, type_name } = created;
    if (by.actorKind !== 'person') await addOfficeColumns(tx, userId, form, by);
    if (grantsRole) {
      const [detail, after] = [`- -> ${form.usuarioRolId}`, { usuario_rol_id: form.usuarioRolId }];
      await recordEvent(tx, { ...by, kind: 'rol_asignado', userId, detail, after });
    }
    // Only `POST /api/register` opens a session.
    const kind = options.session ? 'usuario_registrado' : 'usuario_creado';
    await recordEvent(tx, { ...by, kind, userId, after: { ...shown, profile: undefined } });
    if (license && licenseId !== null && type_name !== null) {
      const occasion = {
        userId,
        by,
        calendar,
        now: new Date(),
        typeNames: new Map([[license.type_id, type_name]]),
      };
      const act = { name: isOwn(by, userId) ? 'claim' : 'enter', values: license } as const;
      await storeRecord(tx, licenseId, decide([], NO_PAPER, act, occasion), occasion);
      scheduler.moveAlarm(tx, { licenseId, to: firstReminder });
    }
    await reviewIfDuplicate(tx, userId, form, by);
    return { user: { usuario_id: userId, ...shown }, sessionKey: created.new_session_key };
  });
}
