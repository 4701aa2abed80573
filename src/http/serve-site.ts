import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { sha256 } from '../platform/text.js';
import { SITE_FILES } from './site-files.js';
import { wrongMethod } from './router.js';
import type { Middleware } from './state.js';

// Relative, so that they hold behind a proxy that adds a path prefix.
const REDIRECTS = new Map([
  ['/', 'docs'],
  ['/docs/', '../docs'],
]);

export function serveSite(): Middleware {
  const loaded = new Map<string, { bytes: Buffer; etag: string }>();

  return async (ctx, next) => {
    const [file, target] = [SITE_FILES.get(ctx.path), REDIRECTS.get(ctx.path)];
    if (!file && !target) return void (await next());
    ctx.state.page = ctx.path;
    if (ctx.method !== 'GET' && ctx.method !== 'HEAD') throw wrongMethod(['GET']);
    if (!file) return ctx.redirect(target ?? '');

    let content = loaded.get(file);
    if (!content) {
      const bytes = await readFile(file);
      loaded.set(file, (content = { bytes, etag: sha256(bytes) }));
    }
    ctx.type = file.endsWith('.yaml') ? 'text/yaml; charset=utf-8' : extname(file);
    ctx.etag = content.etag;
    ctx.body = content.bytes;
    if (!ctx.path.startsWith('/account/')) ctx.set('Cache-Control', 'no-cache');
    if (ctx.fresh) ctx.status = 304;
  };
}
