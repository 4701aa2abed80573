import { once } from 'node:events';
import type { Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { freePort } from '../../src/platform/listen.js';

export interface Delivery {
  to: string[];
  raw: Buffer;
}

export interface Smtp {
  url: string;
  deliveries: Delivery[];
  /** The recipient of each message that was begun. */
  tried: string[];
  /** The reply with which to refuse a recipient. The number 550 stands for `550 5.1.1`. */
  refusals: Map<string, number | string>;
  /** The reply with which to refuse every message, and when. */
  refuseAll?: { at: 'MAIL' | 'RCPT' | 'END'; reply: string };
  /** Awaited after a message is kept and before the sender is told so. */
  beforeAnswer?: (delivery: Delivery) => Promise<unknown> | undefined;
  /** Drops its connections, as a crash would. */
  stop(): Promise<void>;
  start(): Promise<void>;
}

function refusal(reply: number | string | undefined): Error | undefined {
  if (reply === undefined) return undefined;
  const text =
    typeof reply === 'string' ? reply : `${reply} ${reply === 550 ? '5.1.1 ' : ''}Mailbox unavailable`;
  return Object.assign(new Error(text.slice(4)), { responseCode: parseInt(text) });
}

/** A real SMTP server on loopback, which keeps what it accepts. */
export async function startSmtp(cleanup: Cleanup, options: SMTPServerOptions = {}): Promise<Smtp> {
  const port = await freePort();
  const sockets = new Set<Socket>();
  let server: SMTPServer | undefined;
  const refusalAt = (step: string): Error | undefined =>
    refusal(smtp.refuseAll?.at === step ? smtp.refuseAll.reply : undefined);

  const smtp: Smtp = {
    url: `smtp://127.0.0.1:${port}`,
    deliveries: [],
    tried: [],
    refusals: new Map(),
    async start() {
      server = new SMTPServer({
        disabledCommands: ['AUTH', 'STARTTLS'],
        disableReverseLookup: true,
        onMailFrom: (_address, _session, done) => done(refusalAt('MAIL')),
        onRcptTo({ address }, _session, done) {
          smtp.tried.push(address);
          done(refusalAt('RCPT') ?? refusal(smtp.refusals.get(address)));
        },
        onData(stream, { envelope }, done) {
          const to = envelope.rcptTo.map(({ address }) => address);
          void buffer(stream)
            .then((raw) => {
              const refused = refusalAt('END');
              if (refused) throw refused;
              smtp.deliveries.push({ to, raw });
              return smtp.beforeAnswer?.({ to, raw });
            })
            .then(() => done(), done);
        },
        ...options,
      }).on('error', () => undefined);
      server.server.on('connection', (socket) =>
        sockets.add(socket.once('close', () => sockets.delete(socket))),
      );
      await once(server.listen(port, '127.0.0.1'), 'listening');
    },
    async stop() {
      if (!server?.server.listening) return;
      const closed = once(server.server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
  cleanup.add(() => smtp.stop());
  await smtp.start();
  return smtp;
}
