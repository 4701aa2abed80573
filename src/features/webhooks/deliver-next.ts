import { sql, type FragmentSqlToken } from 'slonik';
import { z } from 'zod';
import type { Services } from '../../core/services.js';
import { instant, statement, type Queryable } from '../../platform/postgres/database.js';
import { fromNow, SECOND } from '../../platform/timing.js';
import { endpointPause, retryDelay } from './backoff.js';
import { endpointRow } from './endpoints.js';
import { ANSWER_TIME, postEvent, type Answer } from './post-event.js';

const GONE = 410;

const leasedRow = endpointRow.extend({
  event_id: z.string(),
  type: z.string(),
  data: z.unknown(),
  occurred_at: z.date(),
  attempts: z.int(),
});

type LeasedEvent = z.infer<typeof leasedRow>;

/** Holds when the endpoint `e` is neither disabled nor paused. */
export const isReceiving = (): FragmentSqlToken =>
  sql.fragment`NOT e.disabled AND (e.paused_until IS NULL OR e.paused_until <= ${instant(new Date())})`;

/**
 * An event is leased by putting off its next try. A row lock would hold a connection for as long as the endpoint takes.
 */
function leaseEvent(db: Queryable, endpointId: number): Promise<LeasedEvent | null> {
  return db.maybeOne(sql.prepared('lease-event', leasedRow)`
    UPDATE webhook_deliveries d SET next_attempt_at = ${instant(fromNow(ANSWER_TIME + 5 * SECOND))}
    FROM webhook_endpoints e WHERE e.id = d.endpoint_id AND ${isReceiving()} AND d.id = (
      SELECT id FROM webhook_deliveries WHERE endpoint_id = ${endpointId} AND next_attempt_at <= ${instant(new Date())}
      ORDER BY next_attempt_at LIMIT 1 FOR UPDATE SKIP LOCKED
    ) RETURNING e.*, d.id AS event_id, d.type, d.data, d.occurred_at, d.attempts`);
}

/** Requests that were open together may all fail. The longest of their pauses is kept, and they count as one pause. */
async function pauseEndpoint(db: Queryable, { id, pauses }: LeasedEvent, until: Date): Promise<void> {
  await db.query(statement`
    UPDATE webhook_endpoints SET paused_until = greatest(paused_until, ${instant(until)}), pauses = ${pauses + 1}
    WHERE id = ${id}`);
}

async function disableEndpoint(db: Queryable, id: number): Promise<void> {
  await db.query(statement`
    WITH disabled AS (UPDATE webhook_endpoints SET disabled = true WHERE id = ${id})
    UPDATE webhook_deliveries SET next_attempt_at = NULL WHERE endpoint_id = ${id}`);
}

async function recordSuccess(db: Queryable, { id, event_id: eventId, pauses }: LeasedEvent): Promise<void> {
  await db.query(
    sql.prepared('event-delivered', z.never())`DELETE FROM webhook_deliveries WHERE id = ${eventId}`,
  );
  if (pauses > 0) await db.query(statement`UPDATE webhook_endpoints SET pauses = 0 WHERE id = ${id}`);
}

async function recordFailure({ db, log }: Services, leased: LeasedEvent, answer: Answer): Promise<void> {
  const { id: endpointId, event_id: eventId, type, attempts } = leased;
  const [pause, delay] = [endpointPause(answer, leased.pauses), retryDelay(attempts)];
  if (pause > 0) await pauseEndpoint(db, leased, fromNow(pause));
  await db.query(statement`
    UPDATE webhook_deliveries SET attempts = ${attempts + 1}, last_error = ${answer.error ?? null},
      next_attempt_at = ${instant(delay === null ? null : fromNow(delay))}
    WHERE id = ${eventId}`);

  const about = { endpointId, type, reason: answer.error };
  if (answer.status === GONE) {
    await disableEndpoint(db, endpointId);
    log.warn(about, 'A webhook is gone, and is disabled until "registro webhooks retry"');
  } else if (delay === null) log.warn(about, 'An event failed for good');
  else if (attempts === 0) log.warn(about, 'An event was not taken, and will be tried again');
}

/** A request that our own stop cut short is no fault of the endpoint, so it does not count as a try. */
async function releaseEvent(db: Queryable, { event_id: eventId }: LeasedEvent): Promise<void> {
  await db.query(
    statement`UPDATE webhook_deliveries SET next_attempt_at = ${instant(new Date())} WHERE id = ${eventId}`,
  );
}

/** Tries one due event of an endpoint. Resolves to false when there is none. */
export async function deliverNext(
  services: Services,
  endpointId: number,
  openAnother: () => void,
  abandon: AbortSignal,
): Promise<boolean> {
  const { db, seal } = services;
  const leased = await leaseEvent(db, endpointId);
  if (!leased) return false;
  openAnother();
  const answer = await postEvent(seal, leased, { ...leased, id: leased.event_id }, abandon);
  if (!answer.error) await recordSuccess(db, leased);
  else if (abandon.aborted) await releaseEvent(db, leased);
  else await recordFailure(services, leased, answer);
  return true;
}
