import type { Middleware as KoaMiddleware, ParameterizedContext } from 'koa';
import type { Operation } from '../contract/schema.js';

export interface State {
  operation?: Operation;
  /** The path of a page or file of the site. */
  page?: string;
  /** Added to the request's log line. */
  failure?: { reason?: string; err?: unknown };
}

export type Context = ParameterizedContext<State>;
export type Middleware = KoaMiddleware<State>;
