import { randomUUID } from 'node:crypto';
import { layOut, letterheadOf } from '../core/outbox/layout.js';
import { findLatestErrors, readMailStatus, retryMail } from '../core/outbox/status.js';
import { Refusal } from '../platform/errors.js';
import { CAUSES } from '../platform/smtp/causes.js';
import { failureOf } from '../platform/smtp/failure.js';
import { openMailer } from '../platform/smtp/open-mailer.js';
import { withRuntime, withServices } from './run.js';

const printRow = (name: string, ...cells: (string | number)[]): void =>
  console.log(name.padEnd(16) + cells.map((cell) => String(cell).padStart(16)).join(''));

export function showMailStatus(): Promise<void> {
  return withServices(async ({ db }) => {
    const { kinds, total, oldestQueuedAt, pause } = await readMailStatus(db);
    printRow('kind', 'queued', 'sent (24 h)', 'failed (7 days)');
    for (const { kind, queued, sent, failed } of kinds) printRow(kind, queued, sent, failed);
    printRow('all', total('queued'), total('sent'), total('failed'));
    if (oldestQueuedAt) console.log(`\nThe oldest has waited since ${oldestQueuedAt.toISOString()}.`);

    if (pause) {
      console.log(`\nPaused since ${pause.since.toISOString()}. Next try: ${pause.nextTry.toISOString()}.`);
      console.log(`Cause (${pause.cause}): ${pause.detail}\n${CAUSES[pause.cause].remedy}.`);
    } else console.log('\nThe queue is running.');

    const errors = await findLatestErrors(db, 20);
    if (errors.length > 0) console.log('\nLatest errors:');
    for (const { user_id, kind, state, attempts, last_error } of errors)
      console.log(`  user ${user_id}, ${kind}, ${state}, attempt ${attempts}: ${last_error}`);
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
        const { reason, message } = failureOf(error);
        throw new Refusal(`The message was not sent (${reason}): ${message}\n${CAUSES[reason].remedy}.`);
      });
    console.log(
      file
        ? `SMTP_URL is not set, so the message was written to ${file}`
        : `The mail server accepted a message from ${config.mailFrom.address} to ${to}.`,
    );
  });
}
