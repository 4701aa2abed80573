import { letterheadOf } from '../core/outbox/layout.js';
import { openOutbox } from '../core/outbox/outbox.js';
import type { Services } from '../core/services.js';
import { startDigests } from '../features/digest/queue-digests.js';
import { importQueue } from '../features/import/worker.js';
import { reminderQueue } from '../features/reminders/worker.js';
import { webhookQueue } from '../features/webhooks/worker.js';
import { openDatabase } from '../platform/postgres/database.js';
import { runQueues } from '../platform/postgres/queues.js';
import type { Mailer } from '../platform/smtp/mailer.js';
import { HOUR, repeat } from '../platform/timing.js';
import { deleteExpiredRows } from './housekeeping.js';
import { createWriters } from './writers.js';

/** Everything that happens outside a request. The returned function stops it. */
export async function startWorker(
  services: Services,
  mailer: Mailer,
  publicUrl: string,
): Promise<() => Promise<unknown>> {
  const { config, log, db, metrics } = services;
  const lanes = config.smtpConnections;
  // Of its own, since each lane holds a connection for as long as the mail server takes.
  const mailDb = await openDatabase(services.postgres, { size: lanes + 1, queue: 0 });
  metrics.watchPool('mail', () => mailDb.usage());

  const writers = createWriters(services, publicUrl);
  const letterhead = letterheadOf(config);
  const perRecipient = services.limits.mailSent;
  const mail = await openOutbox(
    { db: mailDb, mailer, writers, letterhead, perRecipient, metrics, log },
    lanes,
  );
  const stops = [
    runQueues(mailDb, services.postgres, log, {
      mail,
      reminders: reminderQueue(services),
      webhooks: webhookQueue(services),
      imports: importQueue(services),
    }),
    startDigests(services),
    repeat(log, 'Cleaning up', HOUR, (signal) => deleteExpiredRows(db, config.auditDays, signal)),
  ];
  return () => Promise.allSettled(stops.map((stop) => stop())).then(() => mailDb.end());
}
