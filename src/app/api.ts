import type { Handlers } from '../core/access/request.js';
import { createCallerFinder } from '../core/access/caller.js';
import { createTokens } from '../core/access/tokens.js';
import type { LinkKind } from '../core/links/queries.js';
import type { Services } from '../core/services.js';
import { auditHandlers } from '../features/audit/handlers.js';
import { callHandlers } from '../features/calls/handlers.js';
import { catalogHandlers } from '../features/catalogs/handlers.js';
import { jobHandlers } from '../features/catalogs/jobs.js';
import { paperTypeHandlers } from '../features/catalogs/paper-types.js';
import { requirementHandlers } from '../features/catalogs/requirements.js';
import { eligibilityHandlers } from '../features/eligibility/handlers.js';
import { healthHandlers } from '../features/health/handlers.js';
import { importHandlers } from '../features/import/handlers.js';
import { userHandlers } from '../features/manage-users/handlers.js';
import { mergeHandlers } from '../features/merge/handlers.js';
import { messageHandlers } from '../features/messages/handlers.js';
import { monthlyHandlers } from '../features/monthly/handlers.js';
import { accountHandlers } from '../features/my-account/handlers.js';
import { licenseHandlers } from '../features/papers/license-handlers.js';
import { paperHandlers } from '../features/papers/paper-handlers.js';
import { photoHandlers } from '../features/photos/handlers.js';
import { peopleHandlers } from '../features/people/handlers.js';
import { registrationHandlers } from '../features/registration/handlers.js';
import { reminderHandlers } from '../features/reminders/handlers.js';
import { reportHandlers } from '../features/reports/handlers.js';
import { reviewHandlers } from '../features/reviews/handlers.js';
import { rulingHandlers } from '../features/rulings/handlers.js';
import { secondFactorHandlers } from '../features/second-factor/handlers.js';
import { sessionHandlers } from '../features/sessions/handlers.js';
import { settingsHandlers } from '../features/settings/handlers.js';
import { signInHandlers } from '../features/sign-in/handlers.js';
import { todayHandlers } from '../features/today/handlers.js';
import { whatsappHandlers } from '../features/whatsapp/handlers.js';
import { createKoaApp } from '../http/koa-app.js';
import { startServer, type HttpServer } from '../http/server.js';
import { localUrl } from '../platform/listen.js';
import type { Mailer } from '../platform/smtp/mailer.js';
import { MINUTE, repeat, SECOND } from '../platform/timing.js';
import { linkPages } from './link-pages.js';

export async function startApi(services: Services, mailer: Mailer): Promise<HttpServer> {
  const { config, log, cleanup, checker } = services;
  const tokens = await createTokens(services);
  const apiServices = { ...services, tokens, mailer, findCaller: createCallerFinder(services.db) };
  const pageOf = (kind: LinkKind): string =>
    linkPages(config, config.publicUrl ?? localUrl(config.host, server.port))[kind];

  // An operation of the contract that is missing here fails `tsc`.
  const handlers: Handlers = {
    ...registrationHandlers(apiServices),
    ...catalogHandlers(apiServices),
    ...settingsHandlers(apiServices),
    ...signInHandlers(apiServices),
    ...sessionHandlers(apiServices),
    ...secondFactorHandlers(apiServices),
    ...accountHandlers(apiServices),
    ...licenseHandlers(apiServices),
    ...paperHandlers(apiServices),
    ...paperTypeHandlers(apiServices),
    ...jobHandlers(apiServices),
    ...requirementHandlers(apiServices),
    ...rulingHandlers(apiServices),
    ...reminderHandlers(apiServices),
    ...reportHandlers(apiServices),
    ...monthlyHandlers(apiServices),
    ...userHandlers(apiServices),
    ...mergeHandlers(apiServices),
    ...reviewHandlers(apiServices),
    ...photoHandlers(apiServices),
    ...eligibilityHandlers(apiServices),
    ...auditHandlers(apiServices),
    ...peopleHandlers(apiServices),
    ...callHandlers(apiServices),
    ...todayHandlers(apiServices),
    ...importHandlers(apiServices),
    ...messageHandlers(apiServices, pageOf),
    ...whatsappHandlers(apiServices),
    ...healthHandlers(apiServices),
  };

  cleanup.add(repeat(log, 'Reloading the catalogs', MINUTE, () => checker.reloadCatalogs()));
  const app = createKoaApp(apiServices, handlers);
  const server = await startServer(app, config, config.requestSeconds * SECOND);
  return server;
}
