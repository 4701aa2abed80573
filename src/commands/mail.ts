import { randomUUID } from 'node:crypto';
import { type Channel, explain, readWay } from '../core/outbox/channels.js';
import { countMessages, readHealth } from '../core/outbox/health.js';
import { findLatestErrors } from '../core/outbox/history.js';
import { layOut, letterheadOf } from '../core/outbox/layout.js';
import { retryMail } from '../core/outbox/queue.js';
import { Refusal } from '../platform/errors.js';
import type { Queryable } from '../platform/postgres/database.js';
import { failureOf } from '../platform/smtp/failure.js';
import { openMailer } from '../platform/smtp/open-mailer.js';
import { withRuntime, withServices } from './run.js';

const printRow = (name: string, ...cells: (string | number)[]): void =>
  console.log(name.padEnd(18) + cells.map((cell) => String(cell).padStart(16)).join(''));

/** A channel's queue, whether it works, and its latest errors. */
export async function printChannelStatus(db: Queryable, channel: Channel): Promise<void> {
  const { oldestQueuedAt, lastSentAt, pause, english } = await readHealth(db, channel);
  const { kinds, total } = await countMessages(db, channel);
  printRow('kind', 'queued', 'sent (24 h)', 'failed (7 days)');
  for (const { kind, queued, sent, failed } of kinds) printRow(kind, queued, sent, failed);
  printRow('all', total('queued'), total('sent'), total('failed'));
  console.log();
  if (lastSentAt) console.log(`The last one left at ${lastSentAt.toISOString()}.`);
  if (oldestQueuedAt) console.log(`The oldest has waited since ${oldestQueuedAt.toISOString()}.`);

  if (pause) {
    console.log(`Paused since ${pause.since.toISOString()}. Next try: ${pause.nextTry.toISOString()}.`);
    console.log(`Cause (${pause.cause}): ${pause.detail}\n${explain(channel, pause).remedy}.`);
  } else console.log(english);
  if (total('filed') > 0)
    console.log(
      `Written to files and never sent: ${total('filed')}. With a server, "registro mail retry" sends them.`,
    );

  const errors = await findLatestErrors(db, channel);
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
  return withServices(async ({ db }) => {
    console.log(`Queued again: ${await retryMail(db)}`);
    if ((await readWay(db, 'mail')) === 'files')
      console.log('Mail still goes to files. Set SMTP_URL, restart the service, and run this again.');
  });
}

/** Sends straight to the mail server, so it needs no database and no worker. */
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
