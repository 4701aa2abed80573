import { letterheadOf } from '../core/outbox/layout.js';
import type { Services } from '../core/services.js';
import { startDigests } from '../features/digest/queue-digests.js';
import { standingQueue } from '../features/eligibility/worker.js';
import { leavingQueue } from '../features/import/leavings.js';
import { importQueue } from '../features/import/worker.js';
import { mailQueue } from '../features/mail/sender.js';
import { startMonthlyReports } from '../features/monthly/queue-reports.js';
import { paperNoticeQueue } from '../features/reminders/paper-notices.js';
import { reminderQueue } from '../features/reminders/worker.js';
import { webhookQueue } from '../features/webhooks/worker.js';
import { whatsappQueue } from '../features/whatsapp/sender.js';
import { openDatabase } from '../platform/postgres/database.js';
import { type Queue, runQueues } from '../platform/postgres/queues.js';
import type { Mailer } from '../platform/smtp/mailer.js';
import { HOUR, repeat } from '../platform/timing.js';
import { deleteExpiredRows } from './housekeeping.js';
import { declareMail, declareWhatsapp } from './ways.js';
import { mailWriters, whatsappWriters } from './writers.js';

/** The queue is long enough for a whole batch of messages to wait for a connection. */
const POOL = { size: 2, queue: 1000 };

/** Starts all the work that happens outside a request. The returned function stops it. */
export async function startWorker(
  services: Services,
  mailer: Mailer,
  publicUrl: string,
): Promise<() => Promise<unknown>> {
  const { config, log, metrics, postgres, calendar } = services;
  // The outbox has pools of its own, so that a flood of requests cannot keep a sent message from being recorded.
  const [db, writersDb] = [await openDatabase(postgres, POOL), await openDatabase(postgres, POOL)];
  metrics.watchPool('mail', () => db.usage());
  await declareWhatsapp(services);
  const stopDeclaring = await declareMail(services);

  const forWriters = { ...services, db: writersDb };
  const channels: Record<string, Queue> = {
    mail: await mailQueue({
      db,
      writersDb,
      log,
      metrics,
      mailer,
      way: config.smtpUrl ? 'server' : 'files',
      calendar,
      writers: mailWriters(forWriters, publicUrl),
      letterhead: letterheadOf(config),
      connections: config.smtpConnections,
      limitsRecipients: config.rateLimit,
    }),
  };
  if (config.whatsapp) {
    const writers = whatsappWriters({ ...services, db }, publicUrl);
    channels.whatsapp = await whatsappQueue({ ...services, db }, config.whatsapp, writers);
  }

  const stops = [
    stopDeclaring,
    runQueues(db, postgres, log, {
      ...channels,
      reminders: reminderQueue(services),
      papers: paperNoticeQueue(services),
      standings: standingQueue(services),
      webhooks: webhookQueue(services),
      imports: importQueue(services),
      leavings: leavingQueue(services),
    }),
    startDigests(services),
    startMonthlyReports(services),
    repeat(log, 'Cleaning up', HOUR, (signal) => deleteExpiredRows(services.db, config.auditDays, signal)),
  ];
  return () =>
    Promise.allSettled(stops.map((stop) => stop())).then(() => Promise.all([db.end(), writersDb.end()]));
}
