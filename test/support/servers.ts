import { findMongod, startMongod } from './mongod.js';
import { createDatabase, query, startPostgres } from './postgres.js';
import { Cleanup } from '../../src/platform/cleanup.js';
import { migrate } from '../../src/platform/postgres/migrate.js';

const NO_MONGOD = 'No mongod was found in MONGOD_BIN or on the PATH';

async function ownPostgres(cleanup) {
  const { url } = await startPostgres(cleanup);
  // No test here cuts the power, and cloning a database waits for the disk.
  await query(url, 'ALTER SYSTEM SET fsync = off');
  await query(url, 'SELECT pg_reload_conf()');
  return url;
}

/** The tests find the servers in the environment. Returns the function that stops them. */
export async function startServers() {
  const hasMongod = findMongod();
  if (!hasMongod && process.env.REQUIRE_MONGOD) throw new Error(`${NO_MONGOD}, and REQUIRE_MONGOD is set`);

  const cleanup = new Cleanup();
  try {
    process.env.TEST_POSTGRES_URL ||= await ownPostgres(cleanup);
    process.env.TEST_TEMPLATE_URL = await createDatabase(process.env.TEST_POSTGRES_URL);
    await migrate(process.env.TEST_TEMPLATE_URL);
    process.env.TEST_MONGODB_URL = hasMongod ? (await startMongod(cleanup)).url : '';
  } catch (error) {
    await cleanup.run();
    throw error;
  }
  return async () => {
    await cleanup.run();
    if (!hasMongod) console.warn(`\n${NO_MONGOD}, so the tests of reminder jobs on MongoDB were skipped.`);
  };
}
