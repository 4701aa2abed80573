import { linkTo, SHORT_LINK_PATHS } from '../core/links/page-link.js';
import { wrongMethod } from './router.js';
import { PAPERS_PAGE, RENEW_PAGE } from './site-files.js';
import type { Middleware } from './state.js';

/**
 * A WhatsApp button's address must end in its one variable and may lose a `#`, so the token comes in the path. This
 * redirects to the page with the token in the fragment, where the page expects it.
 */
export function serveShortLinks(renewalPage: string | undefined): Middleware {
  // The targets are relative, so that they also work behind a proxy that adds a path prefix.
  const pages = new Map([
    [SHORT_LINK_PATHS.renewal, renewalPage ?? `..${RENEW_PAGE}`],
    [SHORT_LINK_PATHS.papers, `..${PAPERS_PAGE}`],
  ]);
  return async (ctx, next) => {
    const path = ctx.path.slice(0, ctx.path.lastIndexOf('/') + 1);
    const [page, token] = [pages.get(path), ctx.path.slice(path.length)];
    if (!page || !token) return void (await next());
    // The log must not hold the token.
    ctx.state.page = path;
    if (ctx.method !== 'GET' && ctx.method !== 'HEAD') throw wrongMethod(['GET']);
    ctx.redirect(linkTo(page, token));
  };
}
