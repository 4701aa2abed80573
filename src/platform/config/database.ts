// The one reader of DATABASE_URL and the PG* variables. docs/postgres.md says where it differs from libpq.
import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import type { ClientConfig } from 'pg';
import { parse } from 'pg-connection-string';
import { codeOf } from '../errors.js';
import { SECOND } from '../timing.js';
import type { Environment } from './environment.js';

/** Each parameter that is read, and the variable that stands in for it. Those meant for other clients are ignored. */
const VARIABLES = {
  host: 'PGHOST',
  port: 'PGPORT',
  user: 'PGUSER',
  password: 'PGPASSWORD',
  dbname: 'PGDATABASE',
  options: 'PGOPTIONS',
  application_name: 'PGAPPNAME',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  channel_binding: 'PGCHANNELBINDING',
  sslmode: 'PGSSLMODE',
  sslnegotiation: 'PGSSLNEGOTIATION',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
};
type Name = keyof typeof VARIABLES;
type Lookup = (name: Name) => string | undefined;

/** What node-postgres's own `ssl` parameter means. */
const SSL_SWITCH: Record<string, string> = { '0': 'disable', false: 'disable', 'no-verify': 'no-verify' };

const A_URL = 'a URL that starts with postgres:// or postgresql://';

function readAuthority(base: string, query: string): Partial<Record<Name, string | null>> {
  if (!/^postgres(ql)?:\/\//.test(base)) throw new Error(A_URL);
  if (/^\w+:\/\/([^/]*@)?[^/@]*,[^/@]*(\/|$)/.test(base))
    throw new Error('a URL with one host, whose name leads to the primary');
  try {
    // A raw `/`, `?` or `#` ends a password early, and leaves its `@` behind.
    if (/^\w+:\/\/[^@]*[/#].*@|#.*@/.test(base) || /^[^=]*@/.test(query)) throw new Error();
    const { host, port, user, password, database } = parse(base);
    return { host, port, user, password, dbname: database };
  } catch {
    throw new Error(`${A_URL}, with special characters percent-encoded`);
  }
}

function readNumber(get: Lookup, name: Name, most: number): number | undefined {
  const text = get(name);
  if (text === undefined || (/^\d+$/.test(text) && Number(text) <= most)) return Number(text) || undefined;
  throw new Error(`a URL whose ${name} (or ${VARIABLES[name]}) is a whole number up to ${most}`);
}

function readPem(get: Lookup, name: Name): string | undefined {
  const path = get(name);
  try {
    return path && path !== 'system' ? readFileSync(path, 'utf8') : undefined;
  } catch (cause) {
    throw new Error(
      `a URL whose ${name} (or ${VARIABLES[name]}) is a file that can be read: ${codeOf(cause)}`,
      { cause },
    );
  }
}

function readTls(get: Lookup, asLibpq: boolean): ConnectionOptions | false {
  const mode = get('sslmode');
  const implied = get('sslrootcert') || get('sslcert') || get('sslnegotiation') === 'direct';
  if (mode === 'disable' || !(mode ?? implied) || get('host')?.startsWith('/')) return false;

  const files = {
    ca: readPem(get, 'sslrootcert'),
    cert: readPem(get, 'sslcert'),
    key: readPem(get, 'sslkey'),
  };
  const lenient = asLibpq && (mode === 'prefer' || mode === 'require');
  if (mode === 'no-verify' || (lenient && (mode === 'prefer' || !get('sslrootcert'))))
    return { ...files, rejectUnauthorized: false };
  // A public authority signs certificates for anyone, so the server's name is checked unless the operator gives theirs.
  if ((mode === 'verify-ca' || lenient) && files.ca)
    return { ...files, checkServerIdentity: () => undefined };
  return files;
}

/** Like those in readers.ts, it throws an error that says what the URL must be, and never repeats the URL. */
export function readDatabaseUrl(url: string, env: Environment = {}): ClientConfig {
  const [base = '', query = ''] = url.split(/\?(.*)/s);
  const authority = readAuthority(base, query);
  const params = Object.fromEntries(new URLSearchParams(query));
  if (params.ssl) params.sslmode ||= SSL_SWITCH[params.ssl] ?? 'verify-full';
  const get: Lookup = (name) => params[name] || authority[name] || env[VARIABLES[name]] || undefined;

  const ssl = readTls(get, params.uselibpqcompat === 'true');
  return {
    host: get('host') ?? 'localhost',
    port: readNumber(get, 'port', 65_535) ?? 5432,
    user: get('user'),
    password: get('password'),
    database: get('dbname'),
    options: get('options'),
    application_name: get('application_name') ?? 'registro',
    connectionTimeoutMillis: (readNumber(get, 'connect_timeout', 3600) ?? 10) * SECOND,
    ssl,
    sslnegotiation: ssl && get('sslnegotiation') === 'direct' ? 'direct' : 'postgres',
    enableChannelBinding: get('channel_binding') === 'require',
    // Keeps a firewall from forgetting an idle connection.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10 * SECOND,
  };
}
