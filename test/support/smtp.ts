import { once } from 'node:events';
import type { Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { freePort } from '../../src/platform/listen.js';

export interface Delivery {
  to: string[];
  raw: Buffer;
}

export interface Smtp {
  url: string;
  deliveries: Delivery[];
  /** The SMTP code with which to refuse a recipient. */
  refusals: Map<string, number>;
  /** Awaited after a message is kept and before the sender is told so. */
  beforeAnswer?: (delivery: Delivery) => Promise<unknown> | undefined;
  /** Drops its connections, as a crash would. */
  stop(): Promise<void>;
  start(): Promise<void>;
}

/** A real SMTP server on loopback, which keeps what it accepts. */
export async function startSmtp(cleanup: Cleanup): Promise<Smtp> {
  const port = await freePort();
  const sockets = new Set<Socket>();
  let server: SMTPServer | undefined;

  const smtp: Smtp = {
    url: `smtp://127.0.0.1:${port}`,
    deliveries: [],
    refusals: new Map(),
    async start() {
      server = new SMTPServer({
        disabledCommands: ['AUTH', 'STARTTLS'],
        disableReverseLookup: true,
        onRcptTo({ address }, _session, done) {
          const responseCode = smtp.refusals.get(address);
          done(responseCode ? Object.assign(new Error('Mailbox unavailable'), { responseCode }) : undefined);
        },
        onData(stream, { envelope }, done) {
          const to = envelope.rcptTo.map(({ address }) => address);
          void buffer(stream)
            .then((raw) => {
              smtp.deliveries.push({ to, raw });
              return smtp.beforeAnswer?.({ to, raw });
            })
            .then(() => done(), done);
        },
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
