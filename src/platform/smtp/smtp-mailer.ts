import { isIP } from 'node:net';
import { Readable } from 'node:stream';
import { createTransport, type SendMailOptions, type Transporter } from 'nodemailer';
import { parseConnectionUrl } from 'nodemailer/lib/shared';
import type { SMTPPoolOptions } from 'nodemailer/lib/smtp-pool';
import wellKnown from 'nodemailer/lib/well-known';
import type { Config } from '../config/config.js';
import type { Log } from '../log.js';
import { MINUTE, SECOND } from '../timing.js';
import { compose, domainOf } from './compose.js';
import { failureOf, SendFailure } from './failure.js';
import { greet } from './greet.js';
import type { Mailer, Message } from './mailer.js';
import { provideTokens } from './oauth.js';

/** The time for all steps until a message is written whole. Until then, giving up cannot cause it to be sent twice. */
const TIME_TO_WRITE = 50 * SECOND;

/** Left to itself, nodemailer greets as [127.0.0.1] from a host with no dot in its name, and relays refuse that. */
function greetingName({ publicUrl, mailFrom }: Config): string | undefined {
  return [publicUrl && new URL(publicUrl).hostname, domainOf(mailFrom.address)].find(
    (host) => host?.includes('.') && !isIP(host) && !host.endsWith('.localhost'),
  );
}

function optionsOf(url: string, config: Config): SMTPPoolOptions {
  const { smtpConnections, smtpAuthority, smtpOAuth } = config;
  const { auth, tls, ...given } = parseConnectionUrl(url);
  return {
    name: greetingName(config),
    maxConnections: smtpConnections,
    maxMessages: 1000,
    // nodemailer tries again only if the server closed the connection before any of the message was written.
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

interface Outgoing extends SendMailOptions {
  raw: Buffer;
  /** Called once the server has been sent the whole message. */
  onWritten: () => void;
}

function openPool(options: SMTPPoolOptions): Transporter {
  return createTransport({ ...options, pool: true }).use('stream', ({ data, message }, done) => {
    const { raw, onWritten } = data as Outgoing;
    // One chunk is one write to the socket. A message that is tried on a second connection is read again.
    message.createReadStream = () => Readable.from([raw], { objectMode: false }).once('end', onWritten);
    done();
  });
}

/** A domain can always be written in ASCII, so only the part before the @ can need SMTPUTF8. */
const needsUtf8 = (address = ''): boolean => /\P{ASCII}.*@/u.test(address);

export function createSmtpMailer(url: string, config: Config, log: Log): Mailer {
  const options = optionsOf(url, config);
  let pool = openPool(options);
  const proxy = pool.getSocket || undefined;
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
    await createTransport({ ...options, socketTimeout: TIME_TO_WRITE }).verify();
  }

  async function checkSmtpUtf8(to: string): Promise<void> {
    const ours = [config.mailFrom, config.mailReplyTo].some((sender) => needsUtf8(sender?.address));
    if (!(ours || needsUtf8(to)) || (await probe()).utf8) return;
    throw ours
      ? new SendFailure('sender', 'MAIL_FROM or MAIL_REPLY_TO needs SMTPUTF8, which the server lacks')
      : new SendFailure('address_not_ascii', 'SMTPUTF8');
  }

  /**
   * nodemailer has one time limit for all steps, and the last step needs ten minutes. So a timer of ours limits the
   * earlier ones.
   */
  async function transmit(message: Message, signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const [used, limit] = [pool, new AbortController()];
    const giveUp = (): void => limit.abort();
    const timer = setTimeout(giveUp, TIME_TO_WRITE);
    signal?.addEventListener('abort', giveUp);
    try {
      const mail: Outgoing = {
        ...compose(message, config),
        signal: limit.signal,
        onWritten: () => clearTimeout(timer),
      };
      await used.sendMail(mail);
    } catch (error) {
      if (!limit.signal.aborted) throw error;
      // Other connections may be stuck where no message can time out, such as at the RSET after a refusal.
      if (pool === used) {
        used.close();
        pool = openPool(options);
      }
      throw new SendFailure('silent', `No answer within ${TIME_TO_WRITE / SECOND} seconds`);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
    }
  }

  // All messages share one trial login, so that a wrong password costs one attempt however many are waiting.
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
        await checkSmtpUtf8(message.to);
        await transmit(message, signal);
        return undefined;
      } catch (error) {
        const failure = failureOf(error);
        if (failure.reason === 'login') loggedIn = undefined;
        throw failure;
      }
    },
    probe,
    close: () => pool.close(),
  };
}
