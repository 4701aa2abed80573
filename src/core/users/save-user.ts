import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey, loginKey } from '../../platform/text.js';
import { recordEvent } from '../audit/queries.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import { deleteLinks, NOT_MAILED } from '../links/queries.js';
import { queueMail } from '../outbox/queries.js';
import { type Actor, isList, isOwn } from '../policy/actor.js';
import { type Field, permit } from '../policy/policy.js';
import { findMove, recordMove, setFormerDepartment } from '../reviews/move.js';
import { resendPresentReminders, sendMissedReminders } from '../schedule/resend.js';
import { announce } from '../webhooks/announce.js';
import { acceptImplicitly } from './accept-user.js';
import { columnsOf, nextVersion, REPORTED, updateColumns, type UserChanges } from './changes.js';
import { consentAfter, hasNewPhone, NO_CONSENT } from './consent.js';
import { alreadyRegistered } from './errors.js';
import { employeeKey } from './identities.js';
import { queueInvitation } from './invite.js';
import { searchText } from './keys.js';
import { isLoginTaken, loginForNewAddress } from './login.js';
import { queueNotice } from './notices.js';
import { NO_PASSWORD } from './passwords.js';
import { keepAnAdministrator, type StoredUser } from './queries.js';

type Column = keyof UserChanges;

/** The part of `wanted` that differs from what is stored, once the policy has allowed it. */
function permittedChanges(stored: StoredUser, wanted: UserChanges, by: Actor): UserChanges {
  const before = columnsOf(stored);
  const named = (Object.keys(wanted) as Column[]).filter((column) => wanted[column] !== undefined);
  const differs = (column: Column): boolean => wanted[column] !== before[column];
  const fieldOf = (column: Column): Field => (column === 'email' && !before.email ? 'first_email' : column);
  permit(by, stored, Object.fromEntries(named.map((column) => [fieldOf(column), differs(column)])));
  return Object.fromEntries(named.filter(differs).map((column) => [column, wanted[column]]));
}

function keysAfter(stored: StoredUser, changes: UserChanges): Record<string, string | null> {
  const { login, email, employee_code: code } = changes;
  const text = searchText({ ...columnsOf(stored), ...changes });
  return {
    ...(login !== undefined && { login_key: loginKey(login), shared_login_key: null }),
    ...(email !== undefined && { email_key: email ? caseKey(email) : null }),
    ...(code !== undefined && { employee_key: code && employeeKey(code) }),
    ...(text !== searchText(columnsOf(stored)) && { search_text: text }),
  };
}

/** A change of address or role has an event of its own. The other fields share one. */
async function reportChanges(
  tx: Queryable,
  stored: StoredUser,
  changes: UserChanges,
  by: Actor,
): Promise<void> {
  const { account } = stored;
  const userId = account.usuario_id;
  const columns = (Object.keys(REPORTED) as (keyof typeof REPORTED)[]).filter((column) => column in changes);
  if (columns.length === 0) return;
  const valuesOf = (some: typeof columns): { before: object; after: object } => ({
    before: Object.fromEntries(some.map((column) => [REPORTED[column], account[REPORTED[column]]])),
    after: Object.fromEntries(some.map((column) => [REPORTED[column], changes[column]])),
  });
  await announce(tx, 'user.updated', userId, { campos: columns.map((column) => REPORTED[column]) });

  const others = columns.filter((column) => column !== 'email' && column !== 'role_id');
  if (others.length > 0) {
    const detail = others.map((column) => REPORTED[column]).join(', ');
    await recordEvent(tx, { ...by, kind: 'usuario_modificado', userId, detail, ...valuesOf(others) });
  }
  if (changes.role_id !== undefined) {
    const detail = `${account.usuario_rol_id} -> ${changes.role_id}`;
    await recordEvent(tx, { ...by, kind: 'rol_asignado', userId, detail, ...valuesOf(['role_id']) });
  }
  if (changes.email !== undefined)
    await recordEvent(tx, { ...by, kind: 'correo_cambiado', userId, ...valuesOf(['email']) });
}

/** The old mailbox keeps no way in, and the new one gets what the old one may never have read. */
async function followNewAddress(
  tx: Queryable,
  stored: StoredUser,
  { email, email_verified: isProved }: UserChanges,
  by: Actor,
): Promise<void> {
  const userId = stored.account.usuario_id;
  await deleteLinks(tx, userId);
  await queueNotice(tx, stored, 'address', by);
  if (!email) return;
  if (stored.password_hash === NO_PASSWORD) {
    if (stored.invited) await queueInvitation(tx, userId);
  } else if (!isProved) await queueMail(tx, userId, 'verification');
  await resendPresentReminders(tx, userId);
}

/** A list that still has the old department does not undo a person's open move. True if there is one. */
async function keepMove(tx: Queryable, userId: number, listedDepartment: number): Promise<boolean> {
  if (!(await findMove(tx, userId))) return false;
  await setFormerDepartment(tx, userId, listedDepartment);
  return true;
}

/** Changes a user whom `tx` has locked, with the keys, the version, the events and all else that follows. */
export async function saveUser(
  tx: Queryable,
  stored: StoredUser,
  wanted: UserChanges,
  by: Actor,
): Promise<void> {
  const { usuario_id: userId, departamento_id: from, usuario_rol_id: role } = stored.account;
  const changes = permittedChanges(stored, wanted, by);
  const hash = changes.password_hash;
  if (changes.role_id !== undefined || hash === NO_PASSWORD) await keepAnAdministrator(tx, stored);
  if (changes.login && (await isLoginTaken(tx, changes.login, userId))) throw alreadyRegistered();
  if (
    changes.department_id !== undefined &&
    isList(by) &&
    (await keepMove(tx, userId, changes.department_id))
  )
    delete changes.department_id;
  if (changes.email !== undefined) {
    const login = changes.login ?? (await loginForNewAddress(tx, stored, changes.email));
    Object.assign(changes, login && { login }, {
      email_verified: wanted.email_verified ?? false,
      pending_email: null,
    });
  }
  // Whoever loses the password may not have been the person, so a consent given under it goes too.
  const losesOwnWord = hash === NO_PASSWORD && stored.whatsapp_consent_kind === 'person';
  const consent =
    losesOwnWord && stored.account.acepta_whatsapp ? NO_CONSENT : consentAfter(stored, wanted, by);
  delete changes.whatsapp_consent;
  if (consent && consent.whatsapp_consent !== stored.account.acepta_whatsapp)
    changes.whatsapp_consent = consent.whatsapp_consent;

  // A new password is the owner's own business, and must not make a manager's open page stale.
  const isShown = (column: string): boolean =>
    column === 'password_hash' ? hash === NO_PASSWORD : column !== 'session_key';
  const version = Object.keys(changes).some(isShown) ? nextVersion(stored) : undefined;
  await updateColumns(tx, userId, { ...changes, ...consent, ...keysAfter(stored, changes), version });

  await reportChanges(tx, stored, changes, by);
  if (changes.employee_code) await acceptImplicitly(tx, stored, by);
  if (changes.department_id !== undefined) {
    const isClaim = isOwn(by, userId) && role !== ADMINISTRATOR;
    await recordMove(tx, { userId, from, to: changes.department_id, isClaim });
  }
  if (hash && ![hash, stored.password_hash].includes(NO_PASSWORD))
    await queueNotice(tx, stored, 'password', by);
  if (changes.email !== undefined) await followNewAddress(tx, stored, changes, by);
  // A link that went by WhatsApp may be in the hands of whoever has the old number.
  if (stored.account.usuario_celular && hasNewPhone(stored, changes.phone))
    await deleteLinks(tx, userId, 'renewal', NOT_MAILED);
  if (consent?.whatsapp_consent) await sendMissedReminders(tx, userId);
}

export { personalChanges, type UserChanges } from './changes.js';
