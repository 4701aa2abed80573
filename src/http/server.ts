import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type ServerResponse,
  STATUS_CODES,
} from 'node:http';
import type { Duplex } from 'node:stream';
import { codeOf } from '../platform/errors.js';
import { listen } from '../platform/listen.js';
import { SECOND } from '../platform/timing.js';
import { CHECK_EVERY, watchPace } from './pace.js';

const GRACE = 7 * SECOND;

type Answer = [status: number, error: string];

const TOO_SLOW: Answer = [408, 'La solicitud tardó demasiado en llegar'];
const NOT_HTTP: Answer = [400, 'La solicitud no es HTTP válido'];
const BROKEN_REQUESTS: Record<string, Answer> = {
  ERR_HTTP_REQUEST_TIMEOUT: TOO_SLOW,
  HPE_HEADER_OVERFLOW: [431, 'Los encabezados de la solicitud son demasiado grandes'],
};

/** Some requests are refused outside Koa. Those get an answer in JSON too. */
function answerAndHangUp(socket: Duplex, [status, message]: Answer): void {
  const body = JSON.stringify({ error: message });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Content-Type: application/json; charset=utf-8',
    `Content-Length: ${Buffer.byteLength(body)}`,
    `X-Request-Id: ${randomUUID()}`,
    'Connection: close',
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}

/**
 * After a connection's last answer, Node closes it with `destroySoon`. A client that is still sending would then get a
 * reset in place of that answer, so this ends our side and lets the body finish first.
 */
function closeAfterBody(request: IncomingMessage): void {
  const { socket } = request;
  const close = socket.destroySoon.bind(socket);
  socket.destroySoon = () => {
    if (request.complete) return close();
    socket.end();
    request.once('end', close);
  };
}

function watchBody(request: IncomingMessage, response: ServerResponse, timeout: number): void {
  const { headers, socket } = request;
  if (!headers['content-length'] && !headers['transfer-encoding']) return;
  watchPace(request, timeout, () =>
    response.headersSent ? socket.destroy() : answerAndHangUp(socket, TOO_SLOW),
  );
  if (!response.shouldKeepAlive) closeAfterBody(request);
}

export interface Address {
  host: string;
  port: number;
  /** The prefix of this server's HOST and PORT settings, such as `METRICS_`, so that a failure names the right ones. */
  settingPrefix?: string;
}

export interface HttpServer {
  port: number;
  /** Finishes the requests in flight. */
  stop(): Promise<void>;
}

export async function startServer(
  listener: RequestListener,
  { host, port, settingPrefix }: Address,
  requestTimeout: number,
): Promise<HttpServer> {
  const inFlight = new Set<ServerResponse>();
  const server = createServer(
    {
      // Node's own limit would also cut off a large body that is arriving steadily. `watchBody` takes its place.
      requestTimeout: 0,
      headersTimeout: requestTimeout,
      connectionsCheckingInterval: CHECK_EVERY,
      // Longer than a load balancer's usual 60 idle seconds, so that it is never handed a closing connection.
      keepAliveTimeout: 65 * SECOND,
    },
    (request, response) => {
      if (!server.listening) response.shouldKeepAlive = false;
      inFlight.add(response.once('close', () => inFlight.delete(response)));
      watchBody(request, response, requestTimeout);
      listener(request, response);
    },
  ).on('clientError', (error, socket) =>
    answerAndHangUp(socket, BROKEN_REQUESTS[codeOf(error) ?? ''] ?? NOT_HTTP),
  );

  return {
    port: await listen(server, host, port, settingPrefix),
    async stop() {
      for (const response of inFlight) response.shouldKeepAlive = false;
      const closed = once(server.close(), 'close');
      // Once no request is in flight, the connections that remain are idle and can be closed.
      const started = performance.now();
      const sweep = setInterval(() => {
        if (inFlight.size === 0 || performance.now() - started > GRACE) server.closeAllConnections();
      }, 100);
      await closed.finally(() => clearInterval(sweep));
    },
  };
}
