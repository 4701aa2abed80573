import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey, loginKey } from '../../platform/text.js';
import { requireJob } from '../catalogs/jobs.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import { deleteLinks, NOT_MAILED } from '../links/queries.js';
import { queueMessage } from '../outbox/queue.js';
import { type Actor, isList, isOwn } from '../policy/actor.js';
import { type Field, permit } from '../policy/policy.js';
import { findIdentityClaim, identityIn, recordIdentity } from '../reviews/identity.js';
import { findMove, recordMove, setFormerDepartment } from '../reviews/move.js';
import { keepPlacement } from '../reviews/placement.js';
import { identityJson } from '../reviews/review.js';
import { resendPresentReminders, sendMissedReminders } from '../outbox/reminders.js';
import { acceptImplicitly } from './accept-user.js';
import { columnsOf, nextVersion, updateColumns, type UserChanges } from './changes.js';
import { consentAfter, type ConsentColumns, hasNewPhone } from './consent.js';
import { alreadyRegistered } from './errors.js';
import { employeeKey } from './identities.js';
import { queueInvitation } from './invite.js';
import { searchText } from './keys.js';
import { isLoginTaken, loginForNewAddress } from './login.js';
import { queueNotice } from './notices.js';
import { NO_PASSWORD } from './passwords.js';
import { keepAnAdministrator, type StoredUser } from './queries.js';
import { reportChanges } from './report-changes.js';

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

/** Ends the links that went to the old address, and sends the new one the messages that he may have missed. */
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
  } else if (!isProved) await queueMessage(tx, userId, 'verification');
  await resendPresentReminders(tx, userId);
}

/** A list that still has the old department does not undo a person's open move. */
async function withoutUndoingMove(tx: Queryable, userId: number, changes: UserChanges): Promise<UserChanges> {
  const { department_id: listed, ...others } = changes;
  if (listed === undefined || !(await findMove(tx, userId))) return changes;
  await setFormerDepartment(tx, userId, listed);
  return others;
}

/** A list does not change a name, a DPI or a birth date while the person's own change to one waits for review. */
async function withoutUndoingIdentity(
  tx: Queryable,
  userId: number,
  changes: UserChanges,
): Promise<UserChanges> {
  const listed = Object.keys(identityIn(changes));
  if (listed.length === 0 || !(await findIdentityClaim(tx, userId))) return changes;
  return Object.fromEntries(Object.entries(changes).filter(([column]) => !listed.includes(column)));
}

/** A new address is unverified unless it came through its own link. A default login changes with it. */
async function withNewAddress(
  tx: Queryable,
  stored: StoredUser,
  changes: UserChanges,
  isProved: boolean,
): Promise<UserChanges> {
  if (changes.email === undefined) return changes;
  const login = changes.login ?? (await loginForNewAddress(tx, stored, changes.email));
  return { ...changes, ...(login && { login }), email_verified: isProved, pending_email: null };
}

/** The consent changes as `consentAfter` has decided, which may not be as was asked. */
function withConsent(stored: StoredUser, asked: UserChanges, consent?: ConsentColumns): UserChanges {
  const changes = { ...asked, whatsapp_consent: consent?.whatsapp_consent };
  if (!consent || consent.whatsapp_consent === stored.account.acepta_whatsapp)
    delete changes.whatsapp_consent;
  return changes;
}

/** A new password does not raise the version, because it must not make a manager's open page stale. */
const raisesVersion = (changes: UserChanges): boolean =>
  changes.password_hash === NO_PASSWORD ||
  Object.keys(changes).some((column) => column !== 'password_hash' && column !== 'session_key');

const isKnown = ({ accepted, account }: StoredUser): boolean =>
  accepted || account.departamentos_supervisados.length > 0;

/** An administrator's own changes open no review, since there may be nobody else to settle it. */
const makesClaims = ({ account }: StoredUser, by: Actor): boolean =>
  isOwn(by, account.usuario_id) && account.usuario_rol_id !== ADMINISTRATOR;

async function prepareNewPlacement(
  tx: Queryable,
  stored: StoredUser,
  changes: UserChanges,
  by: Actor,
): Promise<void> {
  if (changes.department_id === undefined && changes.job_id === undefined) return;
  const userId = stored.account.usuario_id;
  await requireJob(tx, changes.job_id);
  if (makesClaims(stored, by)) tx.noteChange({ userId });
  else await keepPlacement(tx, userId);
}

async function followChanges(
  tx: Queryable,
  stored: StoredUser,
  changes: UserChanges,
  by: Actor,
): Promise<void> {
  const { usuario_id: userId, departamento_id: from } = stored.account;
  const { department_id: to, password_hash: hash } = changes;
  if (changes.employee_code) await acceptImplicitly(tx, stored, by);
  const isClaim = makesClaims(stored, by);
  if (to !== undefined) await recordMove(tx, { userId, from, to, isClaim });
  const identity = identityIn(changes);
  if (Object.keys(identity).length > 0) {
    const before = identityJson.parse(columnsOf(stored));
    // Until the office knows the person, there is no accepted name to keep.
    await recordIdentity(tx, { userId, before, changes: identity, isClaim: isClaim && isKnown(stored) });
  }
  if (hash && ![hash, stored.password_hash].includes(NO_PASSWORD))
    await queueNotice(tx, stored, 'password', by);
  if (changes.email !== undefined) await followNewAddress(tx, stored, changes, by);
}

/** Changes a user whom `tx` has locked, with the keys, the version, the events and all else that follows. */
export async function saveUser(
  tx: Queryable,
  stored: StoredUser,
  wanted: UserChanges,
  by: Actor,
): Promise<void> {
  const userId = stored.account.usuario_id;
  let changes = permittedChanges(stored, wanted, by);
  if (changes.role_id !== undefined || changes.password_hash === NO_PASSWORD)
    await keepAnAdministrator(tx, stored);
  if (changes.login && (await isLoginTaken(tx, changes.login, userId))) throw alreadyRegistered();
  await prepareNewPlacement(tx, stored, changes, by);

  const isNewPhone = await hasNewPhone(tx, stored, changes.phone);
  const consent = consentAfter(stored, wanted, isNewPhone, by);
  changes = withConsent(stored, changes, consent);
  changes = await withNewAddress(tx, stored, changes, wanted.email_verified === true);
  if (isList(by))
    changes = await withoutUndoingIdentity(tx, userId, await withoutUndoingMove(tx, userId, changes));

  const version = raisesVersion(changes) ? nextVersion(stored) : undefined;
  await updateColumns(tx, userId, { ...changes, ...consent, ...keysAfter(stored, changes), version });
  await reportChanges(tx, stored, changes, by);
  await followChanges(tx, stored, changes, by);
  // A link that went by WhatsApp may be in the hands of whoever has the old number.
  if (isNewPhone && stored.account.usuario_celular)
    for (const kind of ['renewal', 'papers'] as const) await deleteLinks(tx, userId, kind, NOT_MAILED);
  if (consent?.whatsapp_consent) await sendMissedReminders(tx, userId);
}
