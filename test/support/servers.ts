import pg from 'pg';
import { bundleCli } from './bundle-cli.js';
import { findMongod, startMongod } from './mongod.js';
import { cheapenBcrypt, createDatabase, startQuickPostgres } from './postgres.js';
import { temporaryFolder } from './scratch.js';
import { Cleanup } from '../../src/platform/cleanup.js';
import { createPostgresStore } from '../../src/platform/jobs/postgres-store.js';
import { migrate } from '../../src/platform/postgres/migrate.js';

const NO_MONGOD = 'No mongod was found in MONGOD_BIN or on the PATH';

async function preparePostgres(cleanup) {
  process.env.TEST_POSTGRES_URL ||= await startQuickPostgres(cleanup);
  const url = (process.env.TEST_TEMPLATE_URL = await createDatabase(process.env.TEST_POSTGRES_URL));
  await migrate(url);
  // Otherwise each of the hundreds of starts would make Agenda's table.
  const jobs = createPostgresStore({ options: { connectionString: url }, Client: pg.Client });
  await jobs.prepare().finally(() => jobs.close());
  process.env.TEST_REAL_BCRYPT = await cheapenBcrypt(url);
}

/** The tests find the servers and the command in the environment. Returns the function that stops them. */
export async function startServers() {
  const hasMongod = findMongod();
  if (!hasMongod && process.env.REQUIRE_MONGOD) throw new Error(`${NO_MONGOD}, and REQUIRE_MONGOD is set`);

  const cleanup = new Cleanup();
  const outcomes = await Promise.allSettled([
    preparePostgres(cleanup),
    hasMongod && startMongod(cleanup).then(({ url }) => (process.env.TEST_MONGODB_URL = url)),
    temporaryFolder(cleanup)
      .then(bundleCli)
      .then((cli) => (process.env.TEST_CLI = cli)),
  ]);
  const failure = outcomes.find(({ status }) => status === 'rejected');
  if (failure) {
    await cleanup.run();
    throw failure.reason;
  }
  return async () => {
    await cleanup.run();
    if (!hasMongod) console.warn(`\n${NO_MONGOD}, so the tests of reminder jobs on MongoDB were skipped.`);
  };
}
