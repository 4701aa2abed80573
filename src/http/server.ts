import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { codeOf } from '../platform/errors.js';
import { listen } from '../platform/listen.js';
import { SECOND } from '../platform/timing.js';

const GRACE = 7 * SECOND;

const BROKEN_REQUESTS: Record<string, [number, string]> = {
  ERR_HTTP_REQUEST_TIMEOUT: [408, 'La solicitud tardó demasiado en llegar'],
  HPE_HEADER_OVERFLOW: [431, 'Los encabezados de la solicitud son demasiado grandes'],
};

/** Node refuses some requests before Koa sees them. Those get an answer in JSON too. */
function answerBrokenRequest(error: Error, socket: Duplex): void {
  const [status, message] = BROKEN_REQUESTS[codeOf(error) ?? ''] ?? [400, 'La solicitud no es HTTP válido'];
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

export interface Address {
  host: string;
  port: number;
  /** Such as `METRICS_`, so that a failure to listen names the right HOST and PORT settings. */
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
    // Longer than a load balancer's usual 60 idle seconds, so that it is never handed a closing connection.
    {
      requestTimeout,
      headersTimeout: requestTimeout,
      connectionsCheckingInterval: SECOND / 2,
      keepAliveTimeout: 65 * SECOND,
    },
    (request, response) => {
      if (!server.listening) response.shouldKeepAlive = false;
      inFlight.add(response.once('close', () => inFlight.delete(response)));
      listener(request, response);
    },
  ).on('clientError', answerBrokenRequest);

  return {
    port: await listen(server, host, port, settingPrefix),
    async stop() {
      for (const response of inFlight) response.shouldKeepAlive = false;
      const closed = once(server.close(), 'close');
      // Once no request is in flight, the connections that remain have not sent one.
      const started = performance.now();
      const sweep = setInterval(() => {
        if (inFlight.size === 0 || performance.now() - started > GRACE) server.closeAllConnections();
      }, 100);
      await closed.finally(() => clearInterval(sweep));
    },
  };
}
