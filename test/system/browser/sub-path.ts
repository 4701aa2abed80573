import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { freePort } from '../../../src/platform/listen.js';

const PREFIX = '/flota';

/** A proxy that serves the service on `port` below a path, and nothing outside it. Resolves to that address. */
export async function startSubPathProxy(cleanup: Cleanup, port: number): Promise<string> {
  const own = await freePort();
  const server = createServer((asked, answer) => {
    const { url = '', method, headers } = asked;
    if (!url.startsWith(`${PREFIX}/`)) return void answer.writeHead(404).end();
    const onward = request(
      { host: '127.0.0.1', port, method, headers, path: url.slice(PREFIX.length) },
      (got) => got.pipe(answer.writeHead(got.statusCode ?? 502, got.headers)),
    );
    asked.pipe(onward.on('error', () => answer.destroy()));
  }).listen(own, '127.0.0.1');
  cleanup.add(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${own}${PREFIX}`;
}
