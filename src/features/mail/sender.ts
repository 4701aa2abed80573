import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import DataLoader from 'dataloader';
import { channelIsDue, type LeaseRules, renewLeases } from '../../core/outbox/leases.js';
import { FILED, giveUp, recordMailSent } from '../../core/outbox/outcomes.js';
import { cutPausesShort, resume } from '../../core/outbox/pause.js';
import { PRIORITY } from '../../core/outbox/queue.js';
import { type Outcome, recordFailure } from '../../core/outbox/setback.js';
import type { Calendar } from '../../platform/calendar.js';
import { ChannelFailure } from '../../platform/channel.js';
import { createConsumers } from '../../platform/consumers.js';
import type { Queue } from '../../platform/postgres/queues.js';
import type { Mailer } from '../../platform/smtp/mailer.js';
import { SECOND } from '../../platform/timing.js';
import type { Preparer, ReadyMail } from './prepare.js';
import { createMailSupply } from './supply.js';

/** How long a stop waits for the server's answers. Process managers allow about ten seconds in all. */
const GRACE = 8 * SECOND;
const RECORD_TRIES = 8;

export interface MailSettings extends Omit<Preparer, 'refusedInARow'> {
  mailer: Mailer;
  way: 'server' | 'files';
  calendar: Calendar;
  connections: number;
}

/**
 * Sends queued mail. A connection takes its next message only when its last one is recorded, so a crash repeats at most
 * one message for each connection. Messages that finish together are recorded in one statement.
 */
export async function mailQueue(settings: MailSettings): Promise<Queue> {
  const { db, log, mailer, metrics, way, calendar, connections } = settings;
  const rules: LeaseRules = { channel: 'mail', way, length: 12 * SECOND, calendar };
  const preparer: Preparer = { ...settings, refusedInARow: new Set() };
  // A restart may have brought the right password.
  if (way === 'server') await cutPausesShort(db, 'mail');
  const supply = createMailSupply(preparer, rules);
  const abandoning = new AbortController();
  setMaxListeners(connections, abandoning.signal);

  /** Retries through a restart or a failover of Postgres, since a message that is not recorded would be sent again. */
  async function record(mails: readonly ReadyMail[], triesLeft = RECORD_TRIES): Promise<null[]> {
    try {
      await recordMailSent(db, mails);
      return mails.map(() => null);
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
    const { lease, to } = ready;
    const { id, kind, priority } = lease.message;
    let file: string | undefined;
    try {
      file = await mailer.send(ready, abandoning.signal);
    } catch (error) {
      if (abandoning.signal.aborted) return renewLeases(db, [lease], 0).then(() => 'deferred');
      if (!(error instanceof ChannelFailure)) throw error;
      const outcome = await recordFailure(preparer, lease, to, error as ChannelFailure);
      // The channel may be paused now, and that is checked only when messages are leased.
      if (outcome === 'deferred' || lease.pause) await supply.handBack();
      return outcome;
    }
    if (!file) await records.load(ready);
    else if ((await giveUp(db, lease, 'filed', { error: FILED, to })) && lease.pause)
      await resume(db, lease.pause);
    preparer.refusedInARow.clear();
    if (lease.pause || priority === PRIORITY.opening) supply.wake();
    if (lease.pause) log.info('Mail leaves again');
    log.info({ mailId: id, kind, file }, file ? 'Mail written to a file' : 'Mail sent');
    return file ? 'filed' : 'sent';
  }

  const consumers = createConsumers(log, 'Sending mail', connections, async (openAnother) => {
    const ready = await supply.take();
    if (!ready) return false;
    openAnother();
    try {
      metrics.mail.inc({ kind: ready.lease.message.kind, outcome: await send(ready) });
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
    due: () => channelIsDue(rules),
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
