// The peer: its default sign-up on Node's own server, with rate limits, logs and telemetry off.
import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { betterAuth } from 'better-auth';
import { getMigrations } from 'better-auth/db/migration';
import { toNodeHandler } from 'better-auth/node';
import pg from 'pg';

const [baseURL, connectionString] = process.argv.slice(2);
const options = {
  baseURL,
  secret: randomBytes(32).toString('hex'),
  database: new pg.Pool({ connectionString }),
  emailAndPassword: { enabled: true },
  rateLimit: { enabled: false },
  logger: { disabled: true },
  telemetry: { enabled: false },
};
await (await getMigrations(options)).runMigrations();
createServer(toNodeHandler(betterAuth(options))).listen(new URL(baseURL).port, '127.0.0.1', () =>
  process.send('ready'),
);
