import { OpenAPIRouter, type Document } from 'openapi-backend';
import { contract, METHODS, operations } from '../contract/document.js';
import { ApiError } from '../contract/errors.js';
import type { Handlers } from '../core/access/request.js';
import type { ApiServices } from '../core/services.js';
import { runOperation, type Route } from './run-operation.js';
import type { Middleware } from './state.js';
import { createUploads } from './uploads.js';

const noRoute = (): ApiError => new ApiError(404, 'Ruta no encontrada');

export const wrongMethod = (allowed: string[]): ApiError =>
  new ApiError(405, 'Método no permitido', {
    headers: { Allow: [...allowed, ...(allowed.includes('GET') ? ['HEAD'] : [])].join(', ') },
  });

/** The library's router would rebuild its list of operations at every request, so this one builds it once. */
class RememberingRouter extends OpenAPIRouter {
  private routes?: ReturnType<OpenAPIRouter['getOperations']>;

  override getOperations(): ReturnType<OpenAPIRouter['getOperations']> {
    return (this.routes ??= super.getOperations());
  }
}

/**
 * openapi-backend is used only for routing. Its validation knows only OpenAPI 3.0, and its security check would report
 * a database outage as a bad token.
 */
export function createRouter(services: ApiServices, handlers: Handlers): Middleware {
  const router = new RememberingRouter({ definition: contract as unknown as Document });
  const uploads = createUploads();

  function route(method: string, path: string): Route {
    try {
      decodeURIComponent(path);
    } catch {
      throw noRoute();
    }
    const request = { method, path, headers: {} };
    const match = router.matchOperation(request);
    const operation = operations.find(({ id }) => id === match?.operationId);
    if (operation)
      return { operation, pathParams: router.parseRequest(request, match).params as Route['pathParams'] };
    const allowed = METHODS.filter((other) => router.matchOperation({ ...request, method: other }));
    throw allowed.length > 0 ? wrongMethod(allowed) : noRoute();
  }

  // Paths without parameters are matched once, here, instead of at every request.
  const fixed = new Map(
    operations
      .filter(({ path }) => !path.includes('{'))
      .map(({ method, path }) => [method + path, route(method, path)]),
  );

  return (ctx) => {
    const method = ctx.method === 'HEAD' ? 'GET' : ctx.method;
    const found = fixed.get(method + ctx.path) ?? route(method, ctx.path);
    ctx.state.operation = found.operation;
    return runOperation(services, handlers, uploads, ctx, found);
  };
}
