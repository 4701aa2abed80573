import { domainToASCII } from 'node:url';
import MimeNode, { type MimeNodeEnvelope } from 'nodemailer/lib/mime-node';
import { encode, wrap } from 'nodemailer/lib/qp';
import type { Config } from '../config/config.js';
import type { Message } from './mailer.js';

export const domainOf = (address: string): string =>
  domainToASCII(address.split('@').pop() ?? '') || 'localhost';

/** Quoted-printable writes `=` as `=3D`, so no text can hold this. */
const BOUNDARY = '=_registro';

const part = (type: string, content: string): string =>
  `--${BOUNDARY}\r\nContent-Type: ${type}; charset=utf-8\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n` +
  `${wrap(encode(content.replace(/\r\n?|\n/g, '\r\n')), 76)}\r\n`;

/**
 * A whole message, as text and HTML. nodemailer encodes the headers and the parts. Its own composer passes them
 * through a dozen streams, which took half of the CPU that a message cost.
 */
export function compose(
  { id, to, subject, text, html }: Message,
  { mailFrom, mailReplyTo }: Config,
): { envelope: MimeNodeEnvelope; raw: Buffer } {
  const head = new MimeNode(`multipart/alternative; boundary="${BOUNDARY}"`).setHeader({
    From: mailFrom,
    // The address is given as an object, so that nothing in it is parsed as a list of addresses.
    To: { name: '', address: to },
    ...(mailReplyTo && { 'Reply-To': mailReplyTo }),
    Subject: subject,
    'Message-ID': `<${id}@${domainOf(mailFrom.address)}>`,
    'Auto-Submitted': 'auto-generated',
  });
  const body = `${part('text/plain', text)}${part('text/html', html)}--${BOUNDARY}--\r\n`;
  return { envelope: head.getEnvelope(), raw: Buffer.from(`${head.buildHeaders()}\r\n\r\n${body}`) };
}
