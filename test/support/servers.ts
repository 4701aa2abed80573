import { bundleCli } from './bundle-cli.js';
import { findMongod, startMongod } from './mongod.js';
import { cheapenBcrypt, createDatabase, query, startPostgres } from './postgres.js';
import { temporaryFolder } from './scratch.js';
import { Cleanup } from '../../src/platform/cleanup.js';
import { migrate } from '../../src/platform/postgres/migrate.js';

const NO_MONGOD = 'No mongod was found in MONGOD_BIN or on the PATH';

/** No test here cuts the power or fills a table, and several run at once. */
const POSTGRES_SETTINGS = {
  fsync: 'off',
  full_page_writes: 'off',
  wal_level: 'minimal',
  max_wal_senders: 0,
  autovacuum: 'off',
  jit: 'off',
  max_connections: 400,
};

async function ownPostgres(cleanup) {
  const { url } = await startPostgres(cleanup, POSTGRES_SETTINGS);
  // Or each of the thousands of connections would stretch the password 4,096 times.
  await query(url, `SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD '${new URL(url).password}'`);
  return url;
}

async function preparePostgres(cleanup) {
  process.env.TEST_POSTGRES_URL ||= await ownPostgres(cleanup);
  process.env.TEST_TEMPLATE_URL = await createDatabase(process.env.TEST_POSTGRES_URL);
  await migrate(process.env.TEST_TEMPLATE_URL);
  process.env.TEST_REAL_BCRYPT = await cheapenBcrypt(process.env.TEST_TEMPLATE_URL);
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
