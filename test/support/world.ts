import { randomBytes } from 'node:crypto';
import { afterAll, afterEach, beforeAll, beforeEach } from '@jest/globals';
import { simpleParser } from 'mailparser';
import pg from 'pg';
import { startApp } from '../../src/app/start.js';
import { Cleanup } from '../../src/platform/cleanup.js';
import { readConfig } from '../../src/platform/config/config.js';
import { createLog } from '../../src/platform/log.js';
import { sha256 } from '../../src/platform/text.js';
import { cheapenArgon2, useRealArgon2 } from './argon2.js';
import { createClient } from './client.js';
import { clock } from './clock.js';
import { databaseName, newDatabaseUrl } from './postgres.js';
import { runRegistro, startRegistro } from './registro.js';
import { runHere } from './run-here.js';
import { temporaryFolder } from './scratch.js';
import { startSmtp } from './smtp.js';
import { until } from './until.js';

export const JWT_SECRET = 'a secret for tests, of 32 bytes or more';
export const POSTGRES = process.env.TEST_POSTGRES_URL;
const CLI = process.env.TEST_CLI;

// Tests poll their database, and a connection costs far more than a query.
const openPool = (connectionString) =>
  new pg.Pool({ connectionString, allowExitOnIdle: true }).on('error', () => undefined);
const server = openPool(POSTGRES);

async function copyTemplate(cleanup) {
  const url = newDatabaseUrl(POSTGRES);
  const name = databaseName(url);
  await server.query(
    `CREATE DATABASE ${name} TEMPLATE ${databaseName(process.env.TEST_TEMPLATE_URL)} STRATEGY FILE_COPY`,
  );
  cleanup.add(() => server.query(`DROP DATABASE ${name} WITH (FORCE)`));
  return url;
}

const parsed = new WeakMap();
/** Once for each message, however often a test looks at the inbox. */
function parse(delivery) {
  if (!parsed.has(delivery)) parsed.set(delivery, simpleParser(delivery.raw));
  return parsed.get(delivery);
}

/** A migrated database, an SMTP server and a folder, on which any number of copies of the service can run. */
async function createWorld(cleanup, settings) {
  const databaseUrl = await copyTemplate(cleanup);
  const [folder, smtp] = [await temporaryFolder(cleanup), await startSmtp(cleanup)];
  const env = {
    PORT: '0',
    DATA_DIR: folder,
    DATABASE_URL: databaseUrl,
    SMTP_URL: smtp.url,
    JWT_SECRET,
    RATE_LIMIT: 'off',
    ...settings,
  };
  const pool = openPool(databaseUrl);
  cleanup.add(() => void pool.end());
  const sql = async (text, values) => (await pool.query(text, values)).rows;

  async function inbox(address, subject = /./) {
    const received = smtp.deliveries.filter(({ to }) => to.includes(address));
    return (await Promise.all(received.map(parse))).filter((mail) => subject.test(mail.subject));
  }

  /** Waits for the `nth` message to `address` with such a subject. */
  const mail = (address, subject, nth = 1) =>
    until(
      `message ${nth} to ${address} about ${subject}`,
      async () => (await inbox(address, subject))[nth - 1],
    );

  return {
    cleanup,
    env,
    folder,
    smtp,
    sql,
    inbox,
    count: async (from, values) => Number((await sql(`SELECT count(*) FROM ${from}`, values))[0].count),
    mail,
    linkToken: async (...which) => /#token=(\S+)/.exec((await mail(...which)).text)[1],

    /** A copy in this process, on the clock that tests can set. */
    async start(overrides = {}, roles = { api: true, worker: true }) {
      const [appCleanup, logs] = [new Cleanup(), []];
      cleanup.add(() => appCleanup.run());
      const log = await createLog('debug', { write: (line) => logs.push(JSON.parse(line)) });
      const app = await startApp(
        { config: readConfig({ ...env, ...overrides }), log, cleanup: appCleanup },
        roles,
      );
      return { ...app, ...createClient(app.url), logs, stop: () => appCleanup.run() };
    },

    /** A copy in a process of its own. */
    async spawn(args, overrides = {}) {
      const running = await startRegistro(cleanup, args, {
        cli: CLI,
        cwd: folder,
        env: { ...env, ...overrides },
      });
      return { ...running, ...createClient(running.url) };
    },

    /** A command in this process, on the clock that tests can set. One runs at a time. */
    command: (args, { input, env: overrides } = {}) =>
      runHere(args, { cwd: folder, env: { ...env, ...overrides }, input }),

    /** A command in a process of its own, on the real clock. */
    commandApart: (args, { input, env: overrides } = {}) =>
      runRegistro(args, { cli: CLI, cwd: folder, env: { ...env, ...overrides }, input }),

    /** Moves the clock, and spares the wait for the next poll. */
    async pass(milliseconds) {
      clock.advance(milliseconds);
      await sql(
        `NOTIFY registro, 'mail'; NOTIFY registro, 'whatsapp'; NOTIFY registro, 'webhooks'; NOTIFY registro, 'reminders'`,
      );
    },

    /** Passwords are hashed at bcrypt's lowest cost, unless a test asks for the migrations' own function. */
    useRealBcrypt: () => sql(process.env.TEST_REAL_BCRYPT),

    async makeApiKey(writes) {
      const [name, token] = [`key${randomBytes(4).toString('hex')}`, `rk_${randomBytes(32).toString('hex')}`];
      await sql('INSERT INTO api_keys (name, key_digest, writes, created_at) VALUES ($1, $2, $3, now())', [
        name,
        sha256(token),
        writes,
      ]);
      return { name, token };
    },

    /** The tables that hold `text`, in any column. */
    async tablesWith(text) {
      const tables = await sql(`SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`);
      const found = tables.map(
        ({ tablename: name }) =>
          `SELECT '${name}' AS name FROM ${name} t WHERE strpos(lower(t::text), lower($1)) > 0`,
      );
      return (await sql(found.join(' UNION '), [text])).map(({ name }) => name).sort();
    },

    async makeSupervisor(user, ...departments) {
      await sql('INSERT INTO supervisors SELECT $1, unnest($2::int[])', [user.id, departments]);
      return user;
    },

    async makeAdministrator(user) {
      await sql('UPDATE users SET role_id = 100 WHERE id = $1', [user.id]);
      return user;
    },
  };
}

function use([before, after], settings, setArgon2, prepare) {
  const [world, cleanup] = [{}, new Cleanup()];
  before(async () => {
    setArgon2();
    Object.assign(world, await createWorld(cleanup, settings));
    await prepare?.(world);
  });
  after(() => cleanup.run());
  afterEach(() => clock.reset());
  afterEach(setArgon2);
  return world;
}

/** A new world for each test, with nothing running in it yet. Argon2 keeps its cost, as these tests race workers. */
export const useWorld = (settings) => use([beforeEach, afterEach], settings, useRealArgon2);

/** One world and one running service for the whole file or `describe`. */
export const useService = (settings) =>
  use([beforeAll, afterAll], settings, cheapenArgon2, async (world) =>
    Object.assign(world, await world.start()),
  );
