import { domainToASCII } from 'node:url';
import type { SendMailOptions } from 'nodemailer';
import type { Config } from '../config/config.js';

export interface Message {
  /** The same at every attempt, so that a mailbox can drop a repeat. */
  id: string;
  to: string;
  subject: string;
  text: string;
  html: string;
}

export interface Mailer {
  /** Rejects with a `SendFailure`. Resolves to the file's path when the message went to a file. */
  send(message: Message, signal?: AbortSignal): Promise<string | undefined>;
  /** Never logs in: a mailbox is locked after a few wrong passwords. */
  probe?: () => Promise<unknown>;
  close(): void;
}

export function envelop({ id, to, ...content }: Message, { mailFrom, mailReplyTo }: Config): SendMailOptions {
  const domain = domainToASCII(mailFrom.address.split('@').pop() ?? '') || 'localhost';
  return {
    ...content,
    from: mailFrom,
    replyTo: mailReplyTo,
    // An object, so that nothing in it is parsed as a list of addresses.
    to: { name: '', address: to },
    messageId: `<${id}@${domain}>`,
    headers: { 'Auto-Submitted': 'auto-generated' },
  };
}
