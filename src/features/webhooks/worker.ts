import { setMaxListeners } from 'node:events';
import { sql, type FragmentSqlToken } from 'slonik';
import { z } from 'zod';
import type { Services } from '../../core/services.js';
import { announceLicenses } from '../../core/webhooks/announce.js';
import { createConsumers, type Consumers } from '../../platform/consumers.js';
import { instant, statement } from '../../platform/postgres/database.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { SECOND } from '../../platform/timing.js';
import { deliverNext, isReceiving } from './deliver-next.js';

const REQUESTS_AT_ONCE = 4;
/** How long a stop waits for open requests. A process manager usually kills the process after ten seconds. */
const GRACE = 5 * SECOND;

/** Conditions on the endpoint `e`. */
const isOwed = (): FragmentSqlToken => sql.fragment`${isReceiving()} AND (
  SELECT min(next_attempt_at) FROM webhook_deliveries WHERE endpoint_id = e.id
) <= ${instant(new Date())}`;
const isBehind = (today: string): FragmentSqlToken => sql.fragment`e.expired_through < ${today}::date - 1`;

/** A license expires without any write, so each day that has ended is searched. The lock lets one worker do it. */
function announceLapses({ db, calendar }: Services): Promise<void> {
  const today = calendar.today();
  return db.transaction(async (tx) => {
    const { rowCount } = await tx.query(sql.type(z.unknown())`
      SELECT id FROM webhook_endpoints e WHERE ${isBehind(today)} ORDER BY id FOR NO KEY UPDATE`);
    if (rowCount === 0) return;
    const lapsed = sql.fragment`l.expires_on > e.expired_through AND l.expires_on < ${today}::date AND NOT l.disabled`;
    await announceLicenses(tx, 'license.expired', lapsed, today);
    await tx.query(
      statement`UPDATE webhook_endpoints e SET expired_through = ${today}::date - 1 WHERE ${isBehind(today)}`,
    );
  });
}

/** Each endpoint has its own limit of open requests, so that a slow one delays no other. */
export function webhookQueue(services: Services): Queue {
  const { db, log, calendar } = services;
  const abandoning = new AbortController();
  setMaxListeners(0, abandoning.signal);
  const byEndpoint = new Map<number, Consumers>();
  const hasWork = (): FragmentSqlToken =>
    sql.fragment`webhook_endpoints e WHERE ${isBehind(calendar.today())} OR ${isOwed()}`;

  const dispatcher = createConsumers(log, 'Looking for events', 1, async () => {
    const endpoints = await db.any(sql.type(z.object({ id: z.int(), behind: z.boolean() }))`
      SELECT id, ${isBehind(calendar.today())} AS behind FROM ${hasWork()}`);
    if (endpoints.some(({ behind }) => behind)) await announceLapses(services);
    for (const { id } of endpoints) {
      const consumers =
        byEndpoint.get(id) ??
        createConsumers(log, 'Delivering events', REQUESTS_AT_ONCE, (openAnother) =>
          deliverNext(services, id, openAnother, abandoning.signal),
        );
      byEndpoint.set(id, consumers);
      consumers.wake();
    }
    return false;
  });

  return {
    due: () => sql.fragment`EXISTS (SELECT FROM ${hasWork()})`,
    wake: dispatcher.wake,
    async stop() {
      const deadline = setTimeout(() => abandoning.abort(), GRACE);
      await dispatcher.stop();
      await Promise.all([...byEndpoint.values()].map((consumers) => consumers.stop()));
      clearTimeout(deadline);
    },
  };
}
