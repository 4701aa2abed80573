import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { sha256 } from '../platform/text.js';
import { allowInlineStyles, dropPageHeaders } from './browser-headers.js';
import { wrongMethod } from './router.js';
import { siteFiles } from './site-files.js';
import type { Middleware } from './state.js';

/** Brotli's output is an eighth smaller than gzip's, but it takes seconds to compress a file over this size. */
const MOST_FOR_BROTLI = 200_000;

interface Content {
  etag: string;
  /** By encoding, the smallest first. */
  compressed: Map<string, Buffer>;
}

async function load(file: string): Promise<Content> {
  const [bytes, compressed] = [await readFile(file), new Map<string, Buffer>()];
  if (bytes.length <= MOST_FOR_BROTLI) compressed.set('br', await promisify(brotliCompress)(bytes));
  compressed.set('gzip', await promisify(gzip)(bytes));
  return { etag: `W/"${sha256(bytes)}"`, compressed };
}

export function serveSite(webApp: boolean): Middleware {
  const files = siteFiles(webApp);
  // The targets are relative, so that they also work behind a proxy that adds a path prefix.
  const redirects = new Map([
    ['/', webApp ? 'app' : 'docs'],
    ['/docs/', '../docs'],
  ]);
  if (webApp) redirects.set('/app/', '../app');
  const loaded = new Map<string, Content>();

  return async (ctx, next) => {
    const [file, target] = [files.get(ctx.path), redirects.get(ctx.path)];
    if (!file && !target) return void (await next());
    ctx.state.page = ctx.path;
    if (ctx.method !== 'GET' && ctx.method !== 'HEAD') throw wrongMethod(['GET']);
    if (!file) return ctx.redirect(target ?? '');

    const content = loaded.get(file) ?? (await load(file));
    loaded.set(file, content);
    if (ctx.path === '/docs') allowInlineStyles(ctx);
    if (/\.(js|css)$/.test(file)) dropPageHeaders(ctx);
    // The page that a link in mail opens keeps the default, `no-store`. Other files may be cached and revalidated.
    if (!file.endsWith('account.html')) ctx.set('Cache-Control', 'no-cache');
    ctx.type = file.endsWith('.yaml') ? 'text/yaml; charset=utf-8' : extname(file);
    ctx.etag = content.etag;
    ctx.vary('Accept-Encoding');
    ctx.status = 200;
    if (ctx.fresh) return void (ctx.status = 304);
    const chosen = [...content.compressed].find(([encoding]) => ctx.acceptsEncodings(encoding) === encoding);
    ctx.body = chosen?.[1] ?? (await readFile(file));
    if (chosen) ctx.set('Content-Encoding', chosen[0]);
  };
}
