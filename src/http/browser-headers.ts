import cors from '@koa/cors';
import helmet from 'helmet';
import { METHODS, operations } from '../contract/document.js';
import type { Context, Middleware } from './state.js';

const setSecurityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      // The docs renderer draws its icons from data: URLs.
      imgSrc: ["'self'", 'data:'],
      // The app shows a PDF that it has fetched in the browser's own viewer.
      frameSrc: ['blob:'],
      baseUri: ["'none'"],
      formAction: ["'none'"],
      frameAncestors: ["'none'"],
      objectSrc: ["'none'"],
    },
  },
  // The operator's other subdomains are not ours to decide on.
  strictTransportSecurity: { includeSubDomains: false },
  xFrameOptions: { action: 'deny' },
  // Only Flash and Internet Explorer read these headers, and they would add bytes to every answer.
  xDownloadOptions: false,
  xPermittedCrossDomainPolicies: false,
  xXssProtection: false,
});

export const securityHeaders: Middleware = (ctx, next) => {
  setSecurityHeaders(ctx.req, ctx.res, () => undefined);
  // Nothing is cached by default, so that a new route cannot leak through a cache. The site's files override this.
  ctx.set('Cache-Control', 'no-store');
  return next();
};

const FOR_PAGES = [
  ...['Content-Security-Policy', 'Cross-Origin-Opener-Policy', 'Origin-Agent-Cluster'],
  ...['X-DNS-Prefetch-Control', 'X-Frame-Options'],
];

/** A script or a style sheet runs under the headers of its page, so it need not carry these. */
export function dropPageHeaders(ctx: Context): void {
  for (const name of FOR_PAGES) ctx.remove(name);
}

/** Only the docs renderer needs inline styles. Inline scripts stay forbidden. */
export function allowInlineStyles(ctx: Context): void {
  const policy = ctx.response.get('Content-Security-Policy');
  ctx.set('Content-Security-Policy', `${policy};style-src 'self' 'unsafe-inline'`);
}

export function crossOrigin(origins: string[]): Middleware {
  if (origins.length === 0) return (ctx, next) => (ctx.set('Vary', 'Origin'), next());
  const parameters = operations.flatMap((operation) => operation.parameters);
  return cors({
    origin: (ctx) =>
      origins.includes('*') ? '*' : origins.includes(ctx.get('Origin')) ? ctx.get('Origin') : '',
    allowMethods: METHODS,
    allowHeaders: [
      'Authorization',
      'Content-Type',
      'Prefer',
      ...new Set(parameters.filter((p) => p.in === 'header').map(({ name }) => name)),
    ],
    exposeHeaders: ['X-Request-Id', 'Retry-After', 'Content-Disposition', 'ETag', 'X-Expected-Bytes'],
    maxAge: 600,
  });
}
