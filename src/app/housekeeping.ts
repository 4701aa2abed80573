import { type FragmentSqlToken, sql } from 'slonik';
import { isSpent } from '../core/outbox/queue.js';
import { instant, type Queryable, statement } from '../platform/postgres/database.js';
import { DAY, fromNow, HOUR } from '../platform/timing.js';

const BATCH = 5000;

function expiredRows(auditDays: number): Record<string, FragmentSqlToken> {
  const now = instant(new Date());
  return {
    // These two are kept an hour longer, because a copy whose clock is behind would still accept the token.
    revoked_tokens: sql.fragment`expires_at < ${instant(fromNow(-HOUR))}`,
    sessions: sql.fragment`expires_at < ${instant(fromNow(-HOUR))}`,
    // An endpoint that keeps pausing gets too few tries for its events ever to fail, so its old ones go too.
    webhook_deliveries: sql.fragment`occurred_at < ${instant(fromNow(-30 * DAY))} AND (
      next_attempt_at IS NULL OR endpoint_id IN (SELECT id FROM webhook_endpoints WHERE pauses > 0))`,
    link_tokens: sql.fragment`expires_at < ${now}`,
    idempotency_keys: sql.fragment`expires_at < ${now}`,
    imports: sql.fragment`expires_at < ${now}`,
    rate_limits: sql.fragment`expire < ${Date.now()}::bigint`,
    audit_events: sql.fragment`occurred_at < ${instant(fromNow(-auditDays * DAY))}`,
    messages: isSpent(),
  };
}

/** Deletes in batches, so that no statement holds its locks for long. */
export async function deleteExpiredRows(
  db: Queryable,
  auditDays: number,
  signal: AbortSignal,
): Promise<void> {
  for (const [name, expired] of Object.entries(expiredRows(auditDays))) {
    const table = sql.identifier([name]);
    for (let deleted = BATCH; deleted === BATCH && !signal.aborted;) {
      ({ rowCount: deleted } = await db.query(statement`
        DELETE FROM ${table} WHERE ctid = ANY (ARRAY(
          SELECT ctid FROM ${table} m WHERE ${expired} LIMIT ${BATCH} FOR UPDATE SKIP LOCKED
        ))`));
    }
  }
}
