import type { NodemailerError } from 'nodemailer';
import { ChannelFailure } from '../channel.js';
import { messageOf } from '../errors.js';
import { type Cause, CAUSES } from './causes.js';
import { readReply } from './reply.js';

/** Why mail did not leave. */
export class SendFailure extends ChannelFailure<Cause> {
  constructor(reason: Cause, detail: string) {
    super(reason, CAUSES[reason], detail);
  }
}

/** The cause of a refused recipient or message, by its enhanced status code. The first pattern that fits decides. */
const BY_STATUS: [RegExp, Cause][] = [
  [/^5\.(1\.(1|2|3|6|10)|2\.1)$/, 'no_mailbox'],
  [/^5\.6\.7$/, 'address_not_ascii'],
  [/^5\.(3\.4|6\.\d+)$/, 'content'],
  [/^.\.4\.5$/, 'quota'],
  // Microsoft 365 answers 5.2.252 to a From address that the login may not use.
  [/^(.\.1\.[78]|5\.2\.252)$/, 'sender'],
  [/^4\.3\.2$/, 'busy'],
];

function causeOf(error: NodemailerError): Cause {
  const { code, command, response = '' } = error;
  const reply = readReply(response);
  if (code === 'EAUTH') {
    // RFC 4954: a 4xx says nothing against the password.
    if (reply && reply.code < 500) return 'busy';
    return command === 'AUTH XOAUTH2' && reply?.status === '5.7.3' ? 'mailbox_access' : 'login';
  }
  if (code === 'ENOAUTH' || reply?.code === 530) return 'login';
  if (reply?.code === 421) return 'busy';
  if (!reply) {
    // nodemailer overwrites the code of Node's TLS errors, so only their text tells them apart.
    if (/certificate/i.test(messageOf(error))) return 'certificate';
    return code === 'ETLS' || /SSL|TLS/.test(messageOf(error)) ? 'tls' : 'connection';
  }
  const coded = BY_STATUS.find(([status]) => status.test(reply.status ?? ''))?.[1];
  // The server has not heard the recipient yet, so even 5.1.1 is about us.
  if (command === 'MAIL FROM') return coded === 'quota' || coded === 'busy' ? coded : 'sender';
  if (command !== 'RCPT TO' && command !== 'DATA') return code === 'ETLS' ? 'tls' : 'connection';
  if (coded) return coded;
  if (/^.\.([37]\.\d+|2\.0)$/.test(reply.status ?? '')) return 'policy';
  return command === 'RCPT TO' ? 'recipient_refused' : 'message_refused';
}

export function failureOf(error: unknown): SendFailure {
  if (error instanceof SendFailure) return error;
  const thrown = error as NodemailerError;
  return new SendFailure(causeOf(thrown), thrown.response ?? messageOf(thrown));
}
