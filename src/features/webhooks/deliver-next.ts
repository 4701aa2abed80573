import { sql } from 'slonik';
import { z } from 'zod';
import type { Services } from '../../core/services.js';
import { instant, statement, type Queryable } from '../../platform/postgres/database.js';
import { fromNow, HOUR, MINUTE, SECOND } from '../../platform/timing.js';
import { endpointRow } from './endpoints.js';
import { ANSWER_TIME, postEvent } from './post-event.js';

/** After each failed try, as Standard Webhooks suggests. */
const PAUSES = [5 * SECOND, 5 * MINUTE, 30 * MINUTE, ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR)];
const GONE = 410;

const claimRow = endpointRow.extend({
  event_id: z.string(),
  type: z.string(),
  data: z.unknown(),
  occurred_at: z.date(),
  attempts: z.int(),
});

/** The claim is a time and not a lock, so that a slow endpoint holds no connection to the database. */
function claimEvent(db: Queryable, endpointId: number): Promise<z.infer<typeof claimRow> | null> {
  return db.maybeOne(sql.prepared('claim-event', claimRow)`
    UPDATE webhook_deliveries d SET next_attempt_at = ${instant(fromNow(ANSWER_TIME + 5 * SECOND))}
    FROM webhook_endpoints e WHERE e.id = d.endpoint_id AND NOT e.disabled AND d.id = (
      SELECT id FROM webhook_deliveries WHERE endpoint_id = ${endpointId} AND next_attempt_at <= ${instant(new Date())}
      ORDER BY next_attempt_at LIMIT 1 FOR UPDATE SKIP LOCKED
    ) RETURNING e.*, d.id AS event_id, d.type, d.data, d.occurred_at, d.attempts`);
}

async function disableEndpoint(db: Queryable, id: number): Promise<void> {
  await db.query(statement`
    WITH disabled AS (UPDATE webhook_endpoints SET disabled = true WHERE id = ${id})
    UPDATE webhook_deliveries SET next_attempt_at = NULL WHERE endpoint_id = ${id}`);
}

/** Tries one due event of an endpoint. Resolves to false when there is none. */
export async function deliverNext(
  { db, seal, log }: Services,
  endpointId: number,
  claimed: () => void,
  abandon: AbortSignal,
): Promise<boolean> {
  const claim = await claimEvent(db, endpointId);
  if (!claim) return false;
  claimed();
  const { event_id: id, type, attempts } = claim;
  const { status, error } = await postEvent(seal, claim, { ...claim, id }, abandon);
  if (!error) {
    await db.query(
      sql.prepared('event-delivered', z.never())`DELETE FROM webhook_deliveries WHERE id = ${id}`,
    );
    return true;
  }
  // Our own stop says nothing against the endpoint.
  const pause = abandon.aborted ? 0 : PAUSES[attempts];
  await db.query(statement`
    UPDATE webhook_deliveries SET attempts = ${abandon.aborted ? attempts : attempts + 1}, last_error = ${error},
      next_attempt_at = ${instant(pause === undefined ? null : fromNow(pause))}
    WHERE id = ${id}`);
  const about = { endpointId, type, reason: error };
  if (status === GONE) {
    await disableEndpoint(db, endpointId);
    log.warn(about, 'A webhook is gone, and is disabled until "registro webhooks retry"');
  } else if (pause === undefined) log.warn(about, 'An event failed for good');
  else if (attempts === 0) log.warn(about, 'An event was not taken, and will be tried again');
  return true;
}
