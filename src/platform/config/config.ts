import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { messageOf, Refusal } from '../errors.js';
import { readDatabaseUrl } from './database.js';
import type { Environment } from './environment.js';
import { certificateFile, readSmtpOAuth } from './mail.js';
import * as read from './readers.js';
import { readWhatsapp } from './whatsapp.js';

export type Config = ReturnType<typeof readSettings>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Config` is inferred from it
function readSettings(env: Environment) {
  function parse<T>(name: string, reader: read.Reader<T>, value: string): T {
    try {
      return reader(value);
    } catch (error) {
      throw new Refusal(`${name} must be ${messageOf(error)}`);
    }
  }
  const setting = <T>(name: string, reader: read.Reader<T>, fallback: string | number): T =>
    parse(name, reader, env[name]?.trim() || String(fallback));
  const optional = <T>(name: string, reader: read.Reader<T>): T | undefined =>
    env[name]?.trim() ? setting(name, reader, '') : undefined;

  return {
    production: env.NODE_ENV === 'production',
    host: setting('HOST', read.text, '127.0.0.1'),
    port: setting('PORT', read.integer(0, 65_535), 3000),
    publicUrl: optional('PUBLIC_URL', read.baseUrl)?.replace(/\/+$/, ''),
    dataDir: resolve(setting('DATA_DIR', read.text, '.data')),
    logLevel: setting(
      'LOG_LEVEL',
      read.oneOf('trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'),
      'info',
    ),
    metricsHost: setting('METRICS_HOST', read.text, '127.0.0.1'),
    metricsPort: optional('METRICS_PORT', read.integer(0, 65_535)),

    database: optional('DATABASE_URL', (url) => readDatabaseUrl(url, env)),
    databasePool: setting('DATABASE_POOL', read.integer(1, 500), 8),
    databaseQueue: setting('DATABASE_QUEUE', read.integer(0, 100_000), 500),
    mongodbUrl: optional('MONGODB_URL', read.url('mongodb', 'mongodb+srv')),

    jwtSecret: optional('JWT_SECRET', read.text),
    jwtSecretPrevious: optional('JWT_SECRET_PREVIOUS', read.text),
    jwtAlgorithm: setting('JWT_ALGORITHM', read.oneOf('HS256', 'ES256'), 'HS256'),
    jwtSeconds: setting('JWT_EXPIRES', read.seconds, '8h'),
    passwordHash: setting('PASSWORD_HASH', read.oneOf('bcrypt', 'argon2id'), 'bcrypt'),
    passwordMinLength: optional('PASSWORD_MIN_LENGTH', read.integer(1, 128)) ?? 0,
    refuseCommonPasswords: setting('PASSWORD_CHECK', read.oneOf('off', 'common'), 'off') === 'common',
    managersNeedTotp: setting('REQUIRE_TOTP', read.oneOf('off', 'managers'), 'off') === 'managers',
    openRegistration: setting('REGISTRATION', read.oneOf('open', 'invite'), 'open') === 'open',
    selfErasure: setting('SELF_ERASURE', read.oneOf('on', 'off'), 'on') === 'on',
    registrationDomains: optional('REGISTRATION_DOMAINS', read.listOf(read.domain)) ?? [],
    // More hashes at once than there are cores would be no faster, and would make other requests wait for the CPU.
    hashConcurrency: setting('HASH_CONCURRENCY', read.integer(1, 256), Math.min(availableParallelism(), 4)),
    hashQueue: setting('HASH_QUEUE', read.integer(0, 100_000), 150),
    auditDays: setting('AUDIT_DAYS', read.integer(1, 36_500), 365),

    smtpUrl: optional('SMTP_URL', read.url('smtp', 'smtps')),
    smtpConnections: setting('SMTP_CONNECTIONS', read.integer(1, 50), 4),
    smtpAuthority: optional('SMTP_CA_FILE', certificateFile),
    smtpOAuth: readSmtpOAuth(optional),
    mailFrom: setting('MAIL_FROM', read.sender, 'Registro <no-reply@localhost>'),
    mailReplyTo: optional('MAIL_REPLY_TO', read.sender),
    whatsapp: readWhatsapp(optional),
    organizationName: optional('ORGANIZATION_NAME', read.text),
    renewLicenseUrl: optional('RENEW_LICENSE_URL', read.pageUrl),
    verifyEmailUrl: optional('VERIFY_EMAIL_URL', read.pageUrl),
    resetPasswordUrl: optional('RESET_PASSWORD_URL', read.pageUrl),

    reminderDays: setting('REMINDER_DAYS', read.listOf(read.integer(0, 3650)), '30,15,7,1,0'),
    reminderHour: setting('REMINDER_HOUR', read.integer(0, 23), 8),
    followUpWeeks: setting('FOLLOW_UP_WEEKS', read.integer(0, 104), 8),
    timeZone: setting('TIME_ZONE', read.timeZone, 'America/Guatemala'),
    reconcileSeconds: setting('RECONCILE_EVERY', read.seconds, '5m'),

    webApp: setting('WEB_APP', read.oneOf('on', 'off'), 'on') === 'on',
    corsOrigins: optional('CORS_ORIGINS', read.listOf(read.origin)) ?? [],
    trustProxy: setting('TRUST_PROXY', read.proxies, 0),
    requestSeconds: setting('REQUEST_TIMEOUT', read.seconds, '15s'),
    rateLimit: setting('RATE_LIMIT', read.oneOf('on', 'off'), 'on') === 'on',
    registrationsPerMinute: setting('REGISTRATIONS_PER_MINUTE', read.integer(1, 1_000_000), 120),
  };
}

export const organizationOf = ({ organizationName, mailFrom }: Config): string =>
  organizationName ?? (mailFrom.name || 'Registro');

/** Checks every setting, and refuses the first bad one by name. */
export function readConfig(env: Environment): Config {
  const config = readSettings(env);
  if (config.production) {
    if (!config.database) throw new Refusal('DATABASE_URL is required when NODE_ENV=production');
    if (!config.smtpUrl) throw new Refusal('SMTP_URL is required when NODE_ENV=production');
    if (Buffer.byteLength(config.jwtSecret ?? '') < 32) {
      throw new Refusal('JWT_SECRET must have 32 bytes or more when NODE_ENV=production');
    }
  }
  return config;
}
