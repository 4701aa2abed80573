import { oldestOverdueSeconds } from '../core/outbox/health.js';
import type { Runtime, Services } from '../core/services.js';
import { serveMetrics } from '../http/serve-metrics.js';
import { startServer } from '../http/server.js';
import type { Config } from '../platform/config/config.js';
import { httpUrl, localUrl } from '../platform/listen.js';
import { announceWorker } from '../platform/postgres/workers.js';
import { mailFolderOf } from '../platform/smtp/file-mailer.js';
import { openMailer } from '../platform/smtp/open-mailer.js';
import { SECOND } from '../platform/timing.js';
import { reseal } from './sealed-columns.js';
import { openServices } from './services.js';

export interface Roles {
  api: boolean;
  worker: boolean;
}

export interface App {
  url: string | undefined;
  metricsUrl: string | undefined;
}

async function startMetrics({ config, cleanup, metrics, db }: Services): Promise<string | undefined> {
  if (config.metricsPort === undefined) return undefined;
  metrics.watchOverdue(() => oldestOverdueSeconds(db));
  const address = { host: config.metricsHost, port: config.metricsPort, settingPrefix: 'METRICS_' };
  const server = await startServer(serveMetrics(metrics), address, config.requestSeconds * SECOND);
  cleanup.add(() => server.stop());
  return `${httpUrl(address.host, server.port)}/metrics`;
}

function warningsFor(
  { publicUrl, mailFrom, managersNeedTotp }: Config,
  { api, worker }: Roles,
  ownUrl: string,
): string[] {
  return [
    worker && !publicUrl && `PUBLIC_URL is not set, so links in mail lead to ${ownUrl}`,
    worker &&
      /[@.]localhost$/i.test(mailFrom.address) &&
      'MAIL_FROM is at localhost, which mail servers refuse: set it to your own address',
    api &&
      !managersNeedTotp &&
      "REQUIRE_TOTP is off, so a manager's password alone opens everyone's data: set it to managers",
  ].filter((warning) => typeof warning === 'string');
}

/** Starts the service. `runtime.cleanup` stops it. A role's code is loaded only if it runs. */
export async function startApp(runtime: Runtime, roles: Roles): Promise<App> {
  const { config, log, cleanup } = runtime;
  const services = await openServices(runtime, { share: !roles.api });
  await reseal(services);
  const mailer = openMailer(config, log);
  cleanup.add(() => mailer.close());
  const metricsUrl = await startMetrics(services);

  // The API and the worker stop at the same time, since systemd or Docker allows only some seconds for both.
  const stops: (() => Promise<unknown>)[] = [];
  cleanup.add(() => Promise.all(stops.map((stop) => stop())));

  const server = roles.api ? await (await import('./api.js')).startApi(services, mailer) : undefined;
  if (server) stops.push(() => server.stop());
  const ownUrl = localUrl(config.host, server?.port ?? config.port);
  if (roles.worker) {
    stops.push(await (await import('./worker.js')).startWorker(services, mailer, config.publicUrl ?? ownUrl));
    stops.push(announceWorker(services.db, log, config.smtpUrl !== undefined));
  }

  const url = server && httpUrl(config.host, server.port);
  const mail = !roles.worker
    ? 'no worker in this process'
    : config.smtpUrl
      ? 'mail by SMTP'
      : `mail as files in ${mailFolderOf(config)}`;
  // This line is shown at any LOG_LEVEL, because people and scripts wait for it.
  log
    .child({}, { level: 'info' })
    .info(
      { url, metricsUrl },
      `${url ? `Listening on ${url}` : 'Worker started'} (Agenda jobs in ${services.jobs.name}; ${mail})`,
    );
  if (config.production) for (const warning of warningsFor(config, roles, ownUrl)) log.warn(warning);
  return { url, metricsUrl };
}
