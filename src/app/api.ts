import { accountHandlers } from '../accounts/handlers.js';
import { adminHandlers } from '../admin/handlers.js';
import { catalogHandlers } from '../catalogs/handlers.js';
import type { Handlers } from '../contract/types.js';
import { healthHandlers } from '../health/handlers.js';
import { createKoaApp } from '../http/koa-app.js';
import { type HttpServer, startServer } from '../http/server.js';
import { licenseHandlers } from '../licenses/handlers.js';
import { keptSecret } from '../platform/data-dir.js';
import type { Mailer } from '../platform/mailer.js';
import { MINUTE, repeat, SECOND } from '../platform/timing.js';
import { registrationHandlers } from '../registration/handlers.js';
import { reminderHandlers } from '../reminders/handlers.js';
import { createTokens } from '../users/tokens.js';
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
