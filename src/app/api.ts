import { accountHandlers } from '../features/my-account/handlers.js';
import { adminHandlers } from '../features/manage-users/handlers.js';
import { catalogHandlers } from '../features/catalogs/handlers.js';
import type { Handlers } from '../contract/types.js';
import { healthHandlers } from '../features/health/handlers.js';
import { createKoaApp } from '../http/koa-app.js';
import { type HttpServer, startServer } from '../http/server.js';
import { licenseHandlers } from '../features/licenses/handlers.js';
import { keptSecret } from '../platform/data-dir.js';
import type { Mailer } from '../platform/smtp/mailer.js';
import { MINUTE, repeat, SECOND } from '../platform/timing.js';
import { registrationHandlers } from '../features/registration/handlers.js';
import { reminderHandlers } from '../features/reminders/handlers.js';
import { createTokens } from '../core/access/tokens.js';
import type { Services } from './services.js';

export async function startApi(services: Services, mailer: Mailer): Promise<HttpServer> {
  const { config, log, cleanup, checker } = services;
  const tokens = createTokens(
    config.jwtSecret ?? (await keptSecret(config.dataDir, 'jwt-secret')),
    config.jwtSeconds,
  );
  const needs = { ...services, tokens, mailer };

  // An operation of the contract that is missing here fails `tsc`.
  const handlers: Handlers = {
    ...registrationHandlers(needs),
    ...catalogHandlers(needs),
    ...accountHandlers(needs),
    ...licenseHandlers(needs),
    ...reminderHandlers(needs),
    ...adminHandlers(needs),
    ...healthHandlers(needs),
  };

  cleanup.add(repeat(log, 'Reloading the catalogs', MINUTE, () => checker.reloadCatalogs()));
  const app = await createKoaApp({
    ...needs,
    handlers,
    trustProxy: config.trustProxy,
    corsOrigins: config.corsOrigins,
  });
  return startServer(app, config, config.requestSeconds * SECOND);
}
