// Accepting an account that its owner made. Each function takes a user whom `tx` has locked.
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import { may, permit } from '../policy/policy.js';
import { sendMissedReminders } from '../outbox/reminders.js';
import { nextVersion, updateColumns } from './changes.js';
import type { StoredUser } from './queries.js';

/** A manager who confirms a person's license, accepts their claim or gives them a code evidently knows them. */
export async function acceptImplicitly(
  tx: Queryable,
  stored: StoredUser,
  by: Actor,
  at = new Date(),
): Promise<void> {
  if (stored.accepted || !may(by, stored, 'accepted')) return;
  const { usuario_id: userId, acepta_whatsapp: hasConsented } = stored.account;
  await updateColumns(tx, userId, { accepted_at: at.toISOString() });
  // Their own consent to WhatsApp counts only now that the account is accepted.
  if (hasConsented) await sendMissedReminders(tx, userId);
}

/** Takes back the acceptance that was implied at that very instant, unless the office has since given them a code. */
export async function withdrawAcceptance(tx: Queryable, { account }: StoredUser, at: Date): Promise<void> {
  await tx.query(statement`
    UPDATE users SET accepted_at = NULL
    WHERE id = ${account.usuario_id} AND accepted_at = ${instant(at)} AND employee_code IS NULL`);
}

/** A manager accepts the account explicitly. */
export async function acceptUser(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  permit(by, stored, { accepted: !stored.accepted });
  if (stored.accepted) return;
  const userId = stored.account.usuario_id;
  await acceptImplicitly(tx, stored, by);
  await updateColumns(tx, userId, { version: nextVersion(stored) });
  await recordEvent(tx, { ...by, kind: 'usuario_aceptado', userId });
}
