import { randomUUID } from 'node:crypto';
import { type Channel, explain } from '../core/outbox/channels.js';
import { readHealth } from '../core/outbox/health.js';
import { layOut, letterheadOf } from '../core/outbox/layout.js';
import { findLatestErrors, readStatus, retryMail } from '../core/outbox/status.js';
import { Refusal } from '../platform/errors.js';
import type { Queryable } from '../platform/postgres/database.js';
import { failureOf } from '../platform/smtp/failure.js';
import { openMailer } from '../platform/smtp/open-mailer.js';
import { withRuntime, withServices } from './run.js';

const printRow = (name: string, ...cells: (string | number)[]): void =>
  console.log(name.padEnd(18) + cells.map((cell) => String(cell).padStart(16)).join(''));

/** A channel's queue, whether it works, and its latest errors. */
export async function printChannelStatus(db: Queryable, channel: Channel): Promise<void> {
  const { kinds, total, oldestQueuedAt, lastSentAt, pause, english } = await readStatus(db, channel);
  printRow('kind', 'queued', 'sent (24 h)', 'failed (7 days)');
  for (const { kind, queued, sent, failed } of kinds) printRow(kind, queued, sent, failed);
  printRow('all', total('queued'), total('sent'), total('failed'));
  console.log();
  if (lastSentAt) console.log(`The last one left at ${lastSentAt.toISOString()}.`);
  if (oldestQueuedAt) console.log(`The oldest has waited since ${oldestQueuedAt.toISOString()}.`);

  if (pause) {
    console.log(`Paused since ${pause.since.toISOString()}. Next try: ${pause.nextTry.toISOString()}.`);
    console.log(`Cause (${pause.cause}): ${pause.detail}\n${explain(channel, pause.cause).remedy}.`);
  } else console.log(english);

  const errors = await findLatestErrors(db, channel, 20);
  if (errors.length > 0) console.log('\nLatest errors:');
  for (const { user_id, kind, state, attempts, last_error } of errors)
    console.log(`  user ${user_id}, ${kind}, ${state}, attempt ${attempts}: ${last_error}`);
}

export function showMailStatus(): Promise<void> {
  return withServices(async ({ db }) => {
    await printChannelStatus(db, 'mail');
    const whatsapp = await readHealth(db, 'whatsapp');
    if (whatsapp.condition !== 'apagado')
      console.log(`\nWhatsApp: ${whatsapp.english} See "registro whatsapp status".`);
  });
}

export function retryFailedMail(): Promise<void> {
  return withServices(async ({ db }) => console.log(`Queued again: ${await retryMail(db)}`));
}

/** Straight to the mail server: it needs no database and no worker. */
export function sendTestMail(to: string): Promise<void> {
  return withRuntime('command', async ({ config, log, cleanup }) => {
    if (!/^[^\s@<>,]+@[^\s@<>,]+$/.test(to)) throw new Refusal('Give one address, such as ana@example.com');
    const mailer = openMailer(config, log);
    cleanup.add(() => mailer.close());
    const content = {
      name: to,
      subject: 'Mensaje de prueba',
      opening: 'El servicio puede enviar correo a esta dirección.',
      closing: 'No necesita hacer nada.',
    };
    const file = await mailer
      .send({ id: randomUUID(), to, ...layOut(content, letterheadOf(config)) })
      .catch((error: unknown) => {
        const { reason, message, explanation } = failureOf(error);
        throw new Refusal(`The message was not sent (${reason}): ${message}\n${explanation.remedy}.`);
      });
    console.log(
      file
        ? `SMTP_URL is not set, so the message was written to ${file}`
        : `The mail server accepted a message from ${config.mailFrom.address} to ${to}.`,
    );
  });
}
