import { Transform } from 'node:stream';
import { createTransport } from 'nodemailer';
import { parseConnectionUrl } from 'nodemailer/lib/shared';
import type { SMTPPoolOptions } from 'nodemailer/lib/smtp-pool';
import wellKnown from 'nodemailer/lib/well-known';
import type { Config } from '../config/config.js';
import type { Log } from '../log.js';
import { MINUTE, SECOND } from '../timing.js';
import { failureOf, SendFailure } from './failure.js';
import { greet } from './greet.js';
import { envelop, type Mailer } from './mailer.js';
import { provideTokens } from './oauth.js';

function optionsOf(url: string, { smtpConnections, smtpAuthority, smtpOAuth }: Config): SMTPPoolOptions {
  const { auth, tls, ...given } = parseConnectionUrl(url);
  return {
    maxConnections: smtpConnections,
    maxMessages: 1000,
    // Only for a connection that the server closed before any of the message was written.
    maxRequeues: 1,
    connectionTimeout: 10 * SECOND,
    greetingTimeout: 10 * SECOND,
    // RFC 5321, 4.5.3.2.6: the server is delivering meanwhile, so giving up sooner sends the message twice.
    socketTimeout: 10 * MINUTE,
    ...given,
    ...(given.service && wellKnown(given.service)),
    tls: { ...tls, ...(smtpAuthority && { ca: smtpAuthority }) },
    auth: smtpOAuth
      ? { type: 'OAuth2', user: auth?.user, provisionCallback: provideTokens(smtpOAuth) }
      : auth,
  };
}

/** Each header and each few lines would otherwise be a write to the socket, and a packet. */
function inOneChunk(): Transform {
  const chunks: Buffer[] = [];
  return new Transform({
    transform: (chunk: Buffer, _encoding, done) => (chunks.push(chunk), done()),
    flush: (done) => done(null, Buffer.concat(chunks)),
  });
}

/** A domain has an ASCII form. What stands before the @ has none. */
const needsUtf8 = (address = ''): boolean => /\P{ASCII}.*@/u.test(address);

export function createSmtpMailer(url: string, config: Config, log: Log): Mailer {
  const options = optionsOf(url, config);
  const transport = createTransport({ ...options, pool: true });
  transport.use('stream', ({ message }, done) => {
    // A function, since a message that is tried on a second connection is read again.
    message.transform(inOneChunk);
    done();
  });
  const proxy = transport.getSocket || undefined;
  const probe = (): ReturnType<typeof greet> => greet(options, proxy);

  let warned = false;
  async function logIn(): Promise<void> {
    if (!warned && !(await probe()).encrypted) {
      warned = true;
      log.warn(
        `The SMTP ${config.smtpOAuth ? 'access token' : 'password'} is about to travel without TLS. ` +
          'Use smtps:// in SMTP_URL, or add ?requireTLS=true to refuse such a server',
      );
    }
    await transport.verify();
  }

  async function checkAlphabet(to: string): Promise<void> {
    const ours = [config.mailFrom, config.mailReplyTo].some((sender) => needsUtf8(sender?.address));
    if (!(ours || needsUtf8(to)) || (await probe()).utf8) return;
    throw ours
      ? new SendFailure('sender', 'MAIL_FROM or MAIL_REPLY_TO needs SMTPUTF8, which the server lacks')
      : new SendFailure('address_not_ascii', 'SMTPUTF8');
  }

  // Shared, so that a wrong password costs one login however many messages are waiting.
  let loggedIn: Promise<void> | undefined;
  return {
    async send(message, signal) {
      try {
        if (options.auth) {
          await (loggedIn ??= logIn().catch((error: unknown) => {
            loggedIn = undefined;
            throw error;
          }));
        }
        await checkAlphabet(message.to);
        await transport.sendMail({ ...envelop(message, config), signal });
        return undefined;
      } catch (error) {
        const failure = failureOf(error);
        if (failure.reason === 'login') loggedIn = undefined;
        throw failure;
      }
    },
    probe,
    close: () => transport.close(),
  };
}
