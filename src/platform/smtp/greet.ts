import { promisify } from 'node:util';
import type { GetSocketHandler } from 'nodemailer/lib/mailer';
import SMTPConnection, { type SMTPConnectionOptions } from 'nodemailer/lib/smtp-connection';
import { SECOND } from '../timing.js';

export interface Greeting {
  encrypted: boolean;
  /** It takes an address that is not ASCII before the @. */
  utf8: boolean;
}

/** Learns what the server offers, and hangs up without logging in. `proxy` is that of the URL's `?proxy=`. */
export async function greet(options: SMTPConnectionOptions, proxy?: GetSocketHandler): Promise<Greeting> {
  const socket =
    proxy && (await promisify(proxy)({ host: options.host, port: Number(options.port) || undefined }));
  const connection = new SMTPConnection({ ...options, ...socket, socketTimeout: 10 * SECOND });
  await new Promise<void>((resolve, reject) => {
    connection.on('error', reject).on('end', () => reject(new Error('The server closed the connection')));
    connection.connect((error) => (error ? reject(error) : resolve()));
  });
  const utf8 = /^250[ -]SMTPUTF8\b/im.test(connection.lastServerResponse || '');
  connection.quit();
  return { encrypted: connection.secure, utf8 };
}
