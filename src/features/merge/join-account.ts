// Joins the two rows of `users`. This deletes one of them to free its login and address, so its other rows and its
// papers must have moved first.
import { randomUUID } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { cancelWhatsapp } from '../../core/outbox/queue.js';
import type { Actor } from '../../core/policy/actor.js';
import { identityIn, recordIdentity } from '../../core/reviews/identity.js';
import { keepPlacement } from '../../core/reviews/placement.js';
import { identityJson } from '../../core/reviews/review.js';
import { columnsOf, nextVersion, updateColumns, type UserChanges } from '../../core/users/changes.js';
import { searchText } from '../../core/users/keys.js';
import { queueNotice } from '../../core/users/notices.js';
import { reportChanges } from '../../core/users/report-changes.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { hasPassword } from './pair.js';
import type { Gain, Plan } from './plan.js';

const COLUMNS: Record<Gain, string[]> = {
  access: [
    ...['login', 'login_key', 'shared_login_key', 'password_hash'],
    ...['totp_on', 'totp_secret', 'totp_step', 'recovery_codes', 'totp_offered_at', 'totp_offered_to'],
  ],
  address: ['email', 'email_key', 'email_verified', 'pending_email'],
  phone: ['phone'],
  consent: ['', '_at', '_kind', '_by', '_key'].map((ending) => `whatsapp_consent${ending}`),
  document: ['dpi', 'document_type_id'],
  birth: ['birth_date'],
  nit: ['nit'],
  job: ['job_id'],
  profile: ['profile'],
};

async function takeColumns(tx: Queryable, { stays, goes }: Plan, columns: string[]): Promise<void> {
  const { gone } = await tx.one(sql.type(z.object({ gone: z.string() }))`
    DELETE FROM users u WHERE id = ${goes.id} RETURNING to_jsonb(u)::text AS gone`);
  const taken = columns.map(
    (name) => sql.fragment`${sql.identifier([name])} = gone.${sql.identifier([name])},`,
  );
  await tx.query(statement`
    UPDATE users u SET ${sql.join([...taken, sql.fragment`leaves_on = least(u.leaves_on, gone.leaves_on)`], sql.fragment` `)},
      wrong_phones = nullif(ARRAY(SELECT DISTINCT unnest(u.wrong_phones || gone.wrong_phones)), '{}'),
      wrong_phone_at = coalesce(u.wrong_phone_at, gone.wrong_phone_at),
      wrong_phone_source = coalesce(u.wrong_phone_source, gone.wrong_phone_source)
    FROM jsonb_populate_record(NULL::users, ${gone}::jsonb) gone WHERE u.id = ${stays.id}`);
}

export async function joinAccount(tx: Queryable, plan: Plan, by: Actor): Promise<void> {
  const { stays, goes, gains } = plan;
  const columns = (Object.keys(COLUMNS) as Gain[]).flatMap((gain) => (gains[gain] ? COLUMNS[gain] : []));
  const before = columnsOf(stays);
  const changes: UserChanges = Object.fromEntries(
    Object.entries(columnsOf(goes)).filter(
      ([name, value]) => columns.includes(name) && value !== before[name as keyof UserChanges],
    ),
  );
  if (gains.job) await keepPlacement(tx, stays.id);
  await takeColumns(tx, plan, columns);
  await updateColumns(tx, stays.id, {
    search_text: searchText({ ...before, ...changes }),
    // Whoever signed in with the password that is replaced is signed out.
    session_key: gains.access ? randomUUID() : undefined,
    version: nextVersion(stays),
  });
  await reportChanges(tx, stays, changes, by);
  if (gains.address) await queueNotice(tx, stays, 'address', by);
  if (changes.whatsapp_consent === false) await cancelWhatsapp(tx, stays.id);

  const identity = identityIn(changes);
  if (Object.keys(identity).length === 0) return;
  // He may have typed that DPI or birth date himself.
  const isClaim = stays.accepted && (hasPassword(goes) || !goes.accepted);
  await recordIdentity(tx, {
    userId: stays.id,
    before: identityJson.parse(before),
    changes: identity,
    isClaim,
  });
}
