import { once } from 'node:events';
import { createReadStream, existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import Koa from 'koa';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { freePort } from '../../../src/platform/listen.js';

const PREFIX = '/project/';

/** Serves `folder` below a path, as hosts of project pages do, so that an absolute link breaks. */
export async function startStaticHost(cleanup: Cleanup, folder: string): Promise<string> {
  const port = await freePort();
  const server = new Koa()
    .use((ctx) => {
      const file = join(folder, ctx.URL.pathname.slice(PREFIX.length) || 'index.html');
      if (!ctx.path.startsWith(PREFIX) || !existsSync(file)) return;
      ctx.type = extname(file);
      ctx.body = createReadStream(file);
    })
    .listen(port, '127.0.0.1');
  cleanup.add(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${port}${PREFIX}`;
}
