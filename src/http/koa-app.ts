import type { RequestListener } from 'node:http';
import Koa from 'koa';
import type { Log } from '../platform/log.js';
import type { Metrics } from '../platform/metrics.js';
import { answerErrors } from './answer-errors.js';
import { crossOrigin, securityHeaders } from './browser-headers.js';
import { observe } from './observe.js';
import { createRouter, type Routing } from './router.js';
import { serveSite } from './serve-site.js';
import type { State } from './state.js';

export async function createKoaApp(
  needs: Routing & { log: Log; metrics: Metrics; corsOrigins: string[] },
): Promise<RequestListener> {
  const { log, metrics, corsOrigins } = needs;
  const koa = new Koa<State>()
    .use(observe(log, metrics))
    .use(answerErrors)
    .use(securityHeaders)
    .use(crossOrigin(corsOrigins))
    .use(serveSite())
    .use(await createRouter(needs));
  // All that is left to arrive here: a client that hung up, or a download that broke off.
  koa.on('error', (err: unknown) => log.info({ err }, 'An answer was cut short'));
  const handle = koa.callback();
  return (request, response) => void handle(request, response);
}
