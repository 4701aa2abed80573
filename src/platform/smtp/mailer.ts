import { rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createTransport, type NodemailerError, type SendMailOptions } from 'nodemailer';
import type { Sender } from '../config/readers.js';
import { privateFolder } from '../data-dir.js';
import { SECOND } from '../timing.js';

export interface Message {
  /** The same at every attempt, so that a mailbox can drop a repeat. */
  id: string;
  to: string;
  subject: string;
  text: string;
  html: string;
}

export interface Mailer {
  /** Resolves to the file's path when the message went to a file. */
  send(message: Message): Promise<string | undefined>;
  probe?: () => Promise<unknown>;
  close(): void;
}

/** Only a refusal of this recipient or this message is final. A refused login or sender is ours to mend. */
export function isPermanentRefusal(error: unknown): boolean {
  const { command, response = '', responseCode = 0 } = error as NodemailerError;
  // Many servers hold back a refusal of the sender until they have heard the recipient, who may be quoted.
  const aboutUs =
    responseCode === 530 ||
    /sender|relay(ing)? (access )?(denied|not)|to relay|authenticat|not verified|\b5\.1\.[78]\b/i.test(
      response.replace(/\S*@\S*/g, ''),
    );
  return responseCode >= 500 && !aboutUs && (command === 'RCPT TO' || command === 'DATA');
}

function envelop({ id, to, ...content }: Message, from: Sender): SendMailOptions {
  return {
    ...content,
    from,
    // An object, so that nothing in it is parsed as a list of addresses.
    to: { name: '', address: to },
    messageId: `<${id}@${from.address.split('@').pop()}>`,
    headers: { 'Auto-Submitted': 'auto-generated' },
  };
}

export function createSmtpMailer(url: string, from: Sender, connections: number): Mailer {
  const transport = createTransport({
    url,
    pool: true,
    maxConnections: connections,
    maxMessages: 1000,
    // The outbox decides on retries; a silent one here could send a message twice.
    maxRequeues: 0,
    connectionTimeout: 10 * SECOND,
    greetingTimeout: 10 * SECOND,
    socketTimeout: 60 * SECOND,
  });
  return {
    send: (message) => transport.sendMail(envelop(message, from)).then(() => undefined),
    probe: () => transport.verify(),
    close: () => transport.close(),
  };
}

export function createFileMailer(folder: string, from: Sender): Mailer {
  const transport = createTransport({ streamTransport: true, newline: 'windows' });
  return {
    async send(message) {
      const path = join(await privateFolder(folder), `${message.id}.eml`);
      const composed = await transport.sendMail(envelop(message, from));
      await writeFile(`${path}.part`, composed.message, { mode: 0o600 });
      await rename(`${path}.part`, path);
      return path;
    },
    close: () => undefined,
  };
}
