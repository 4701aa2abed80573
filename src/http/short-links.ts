import { linkTo, SHORT_LINK_PATH } from '../core/links/page-link.js';
import { wrongMethod } from './router.js';
import { RENEW_PAGE } from './site-files.js';
import type { Middleware } from './state.js';

/**
 * A WhatsApp button's address ends in its one variable, and may not keep a `#`. This moves the token into the
 * fragment, where the renewal page expects it.
 */
export function serveShortLinks(renewalPage: string | undefined): Middleware {
  return async (ctx, next) => {
    const token = ctx.path.startsWith(SHORT_LINK_PATH) && ctx.path.slice(SHORT_LINK_PATH.length);
    if (!token || token.includes('/')) return void (await next());
    // The log must not hold the token.
    ctx.state.page = SHORT_LINK_PATH;
    if (ctx.method !== 'GET' && ctx.method !== 'HEAD') throw wrongMethod(['GET']);
    // Relative, so that it holds behind a proxy that adds a path prefix.
    ctx.redirect(linkTo(renewalPage ?? `..${RENEW_PAGE}`, token));
  };
}
