import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { freePort } from '../../src/platform/listen.js';

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Receiver {
  url: string;
  requests: Received[];
  answer: (response: ServerResponse, request: Received) => unknown;
  /** Drops its connections, as a crash would. */
  stop(): Promise<void>;
  start(): Promise<void>;
}

/** An HTTP server on loopback, which keeps what it is sent. */
export async function startReceiver(cleanup: Cleanup): Promise<Receiver> {
  const port = await freePort();
  const server = createServer((request, response) => {
    text(request).then(
      (body) => {
        const received = { path: request.url ?? '', headers: request.headers, body };
        receiver.requests.push(received);
        receiver.answer(response, received);
      },
      () => undefined,
    );
  });
  const receiver: Receiver = {
    url: `http://127.0.0.1:${port}`,
    requests: [],
    answer: (response) => response.writeHead(204).end(),
    start: async () => void (await once(server.listen(port, '127.0.0.1'), 'listening')),
    async stop() {
      if (!server.listening) return;
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
  cleanup.add(() => receiver.stop());
  await receiver.start();
  return receiver;
}
