import { type Context as Match, type Document, OpenAPIBackend, OpenAPIRouter } from 'openapi-backend';
import { contract, operations } from '../contract/document.js';
import { ApiError } from '../contract/errors.js';
import type { Claims } from '../contract/types.js';
import { badToken, noToken } from '../core/access/errors.js';
import type { Handlers } from '../core/access/request.js';
import type { ApiServices } from '../core/services.js';
import { runOperation } from './run-operation.js';
import type { Context, Middleware } from './state.js';

/** The library's router builds this list from the document at every request. */
class RememberingRouter extends OpenAPIRouter {
  private routes?: ReturnType<OpenAPIRouter['getOperations']>;

  override getOperations(): ReturnType<OpenAPIRouter['getOperations']> {
    return (this.routes ??= super.getOperations());
  }
}

class Backend extends OpenAPIBackend {
  override async init(): Promise<this> {
    await super.init();
    this.router = new RememberingRouter({ definition: this.definition });
    return this;
  }
}

const noRoute = (): ApiError => new ApiError(404, 'Ruta no encontrada');

export const wrongMethod = (allowed: string[]): ApiError =>
  new ApiError(405, 'Método no permitido', {
    headers: { Allow: [...allowed, ...(allowed.includes('GET') ? ['HEAD'] : [])].join(', ') },
  });

const bearerOf = (ctx: Context): string | undefined => /^Bearer +(.+)$/i.exec(ctx.get('Authorization'))?.[1];

export async function createRouter(services: ApiServices, handlers: Handlers): Promise<Middleware> {
  // Its own checks know OpenAPI 3.0 alone, and with them it serves no route of a 3.1 document.
  const api = new Backend({
    definition: structuredClone(contract) as unknown as Document,
    quick: true,
    strict: true,
    validate: false,
  });

  // No I/O here: openapi-backend would report a database outage as a bad token.
  api.registerSecurityHandler('bearerAuth', (_, ctx: Context) => {
    const token = bearerOf(ctx);
    return token === undefined ? undefined : services.tokens.verify(token);
  });
  api.register({
    notFound: () => Promise.reject(noRoute()),
    unauthorizedHandler: (_, ctx: Context) => Promise.reject(bearerOf(ctx) ? badToken() : noToken()),
    postRoutingHandler(match: Match, ctx: Context) {
      ctx.state.operation = operations.find(
        ({ id }) => id === (match.operation as Match['operation'] | undefined)?.operationId,
      );
    },
    methodNotAllowed(_, { path }: Context) {
      const methods = [...new Set(operations.map(({ method }) => method))];
      throw wrongMethod(methods.filter((method) => api.matchOperation({ method, path, headers: {} })));
    },
  });
  await api.init();
  for (const operation of operations) {
    api.register(operation.id, ({ request, security }: Match, ctx: Context) =>
      runOperation(services, handlers, ctx, {
        operation,
        pathParams: request.params as Record<string, unknown>,
        claims: security.bearerAuth as Claims | undefined,
      }),
    );
  }

  return async (ctx) => {
    try {
      decodeURIComponent(ctx.path);
    } catch {
      throw noRoute();
    }
    await api.handleRequest(
      { method: ctx.method === 'HEAD' ? 'GET' : ctx.method, path: ctx.path, headers: {} },
      ctx,
    );
  };
}
