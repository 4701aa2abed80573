import type { RequestListener } from 'node:http';
import Koa from 'koa';
import type { Handlers } from '../core/access/request.js';
import type { ApiServices } from '../core/services.js';
import { answerErrors } from './answer-errors.js';
import { crossOrigin, securityHeaders } from './browser-headers.js';
import { observe } from './observe.js';
import { createRouter } from './router.js';
import { serveSite } from './serve-site.js';
import { serveShortLinks } from './short-links.js';
import type { State } from './state.js';

export function createKoaApp(services: ApiServices, handlers: Handlers): RequestListener {
  const { log, metrics, config } = services;
  const koa = new Koa<State>()
    .use(observe(log, config.metricsPort === undefined ? undefined : metrics))
    .use(answerErrors)
    .use(securityHeaders)
    .use(crossOrigin(config.corsOrigins))
    .use(serveSite(config.webApp))
    .use(serveShortLinks(config.renewLicenseUrl))
    .use(createRouter(services, handlers));
  // `answerErrors` handles all other errors, so these come from a client that hung up or a download that broke off.
  koa.on('error', (err: unknown) => log.info({ err }, 'An answer was cut short'));
  const handle = koa.callback();
  return (request, response) => void handle(request, response);
}
