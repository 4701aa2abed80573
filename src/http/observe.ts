import { randomUUID } from 'node:crypto';
import type { Log } from '../platform/log.js';
import type { Metrics } from '../platform/metrics.js';
import type { Middleware } from './state.js';

/** Logs and measures each request. It records no URL, header or body, because those may hold secrets. */
export function observe(log: Log, metrics: Metrics | undefined): Middleware {
  return async (ctx, next) => {
    const started = performance.now();
    const requestId = randomUUID();
    ctx.set('X-Request-Id', requestId);
    await next();

    const { status, method, state } = ctx;
    const operation = state.operation?.id ?? (state.page ? 'site' : 'none');
    const ms = Math.round((performance.now() - started) * 10) / 10;
    metrics?.requests.observe({ operation, status }, ms / 1000);
    const isProbe = state.operation?.path.startsWith('/health/') && status === 200;
    const level = status === 500 ? 'error' : isProbe ? 'debug' : 'info';
    log[level](
      { requestId, operation, status, ms, ...state.failure },
      `${method} ${state.operation?.path ?? state.page ?? '(no route)'} ${status}`,
    );
  };
}
