import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import DataLoader from 'dataloader';
import { sql } from 'slonik';
import { z } from 'zod';
import { ChannelFailure } from '../../platform/channel.js';
import { createConsumers } from '../../platform/consumers.js';
import type { Metrics } from '../../platform/metrics.js';
import { instant, type Queryable } from '../../platform/postgres/database.js';
import type { Queue } from '../../platform/postgres/queues.js';
import type { Mailer } from '../../platform/smtp/mailer.js';
import { caseKey } from '../../platform/text.js';
import { SECOND } from '../../platform/timing.js';
import { channelIsDue, renewClaims } from './claim.js';
import { createMailSupply } from './mail-supply.js';
import { cutPauseShort, endPause } from './pause.js';
import type { Preparer, ReadyMail } from './prepare-mail.js';
import { PRIORITY } from './queries.js';
import { countSent } from './recipient-limit.js';
import { type Outcome, recordFailure } from './setback.js';

/** Of the ten seconds that a supervisor allows. */
const GRACE = 8 * SECOND;
const RECORD_TRIES = 8;

export interface MailSettings extends Omit<Preparer, 'refusedInARow' | 'onDeferred'> {
  mailer: Mailer;
  metrics: Metrics;
  connections: number;
}

/** A message that has left also proves that its address and the mail server work. */
async function markSent(db: Queryable, mails: readonly ReadyMail[]): Promise<null[]> {
  const rows = mails.map(({ claim, mail, daysLeft, limitKey }) => ({
    id: claim.message.id,
    address: mail.to,
    address_key: caseKey(mail.to),
    days_left: daysLeft,
    limit_key: limitKey,
  }));
  const ids = sql.array(
    rows.map(({ id }) => id),
    'int8',
  );
  await db.query(sql.prepared('mark-sent', z.never())`
    WITH sent AS (
      SELECT * FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
        AS s (id bigint, address text, address_key text, days_left int, limit_key text)
    ), resumed AS (${endPause('mail')}), counted AS (${countSent()}), reached AS (
      UPDATE messages SET refused_address = NULL WHERE id = ANY (ARRAY(
        SELECT id FROM messages WHERE refused_address = ANY (ARRAY(SELECT address_key FROM sent)) AND id <> ALL (${ids})
        FOR UPDATE SKIP LOCKED
      ))
    )
    UPDATE messages m SET state = 'sent', attempts = attempts + 1, last_error = NULL, refused_address = NULL,
      claimed_until = NULL, finished_at = ${instant(new Date())},
      (address, days_left) = (SELECT address, coalesce(days_left, m.days_left) FROM sent WHERE id = m.id)
    WHERE id = ANY (ARRAY(SELECT id FROM sent))`);
  return rows.map(() => null);
}

/**
 * Sends queued mail. A connection takes its next message only when its last one is recorded, so a crash repeats at
 * most one message for each connection. Those that finish together share a record.
 */
export async function mailQueue(settings: MailSettings): Promise<Queue> {
  const { db, log, mailer, metrics, connections } = settings;
  const preparer: Preparer = {
    ...settings,
    refusedInARow: new Set(),
    onDeferred: (kind) => metrics.mail.inc({ kind, outcome: 'deferred' }),
  };
  // A restart may have brought the right password.
  await cutPauseShort(db, 'mail');
  const supply = createMailSupply(preparer, connections);
  const abandoning = new AbortController();
  setMaxListeners(connections, abandoning.signal);

  /** A message that is not recorded leaves again, so a restart or a failover of Postgres is waited out. */
  async function record(mails: readonly ReadyMail[], triesLeft = RECORD_TRIES): Promise<null[]> {
    try {
      return await markSent(db, mails);
    } catch (error) {
      if (triesLeft === 1 || abandoning.signal.aborted) throw error;
      await sleep(SECOND);
      return record(mails, triesLeft - 1);
    }
  }
  const records = new DataLoader(record, {
    cache: false,
    batchScheduleFn: (flush) => setTimeout(flush, 1),
  });

  async function send(ready: ReadyMail): Promise<Outcome> {
    const { claim, mail } = ready;
    const { id, kind, priority } = claim.message;
    let file: string | undefined;
    try {
      file = await mailer.send(mail, abandoning.signal);
    } catch (error) {
      if (abandoning.signal.aborted) return renewClaims(db, [id], 0).then(() => 'deferred');
      if (!(error instanceof ChannelFailure)) throw error;
      const outcome = await recordFailure(preparer, claim, mail.to, error as ChannelFailure);
      // The channel may be paused now, which only a new claim will see.
      if (outcome === 'deferred' || claim.pause) await supply.handBack();
      return outcome;
    }
    await records.load(ready);
    preparer.refusedInARow.clear();
    if (claim.pause || priority === PRIORITY.opening) supply.wake();
    if (claim.pause) log.info('Mail leaves again');
    log.info({ mailId: id, kind, file }, file ? 'Mail written to a file' : 'Mail sent');
    return 'sent';
  }

  const consumers = createConsumers(log, 'Sending mail', connections, async (openAnother) => {
    const ready = await supply.take();
    if (!ready) return false;
    openAnother();
    try {
      metrics.mail.inc({ kind: ready.claim.message.kind, outcome: await send(ready) });
    } catch (error) {
      // Nothing more may leave while nothing can be recorded.
      await supply.handBack();
      throw error;
    } finally {
      supply.done(ready);
    }
    return true;
  });

  return {
    due: () => channelIsDue('mail'),
    wake() {
      supply.wake();
      consumers.wake();
    },
    async stop() {
      const late = setTimeout(() => {
        log.warn('The mail server has not answered; the mail in flight stays queued');
        abandoning.abort();
      }, GRACE);
      await consumers.stop();
      clearTimeout(late);
      await supply.stop();
    },
  };
}
