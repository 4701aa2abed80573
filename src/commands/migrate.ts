import { databaseOptionsOf } from '../app/database-options.js';
import { migrateDatabase } from '../app/start-database.js';
import { withRuntime } from './run.js';

export function runMigrations(): Promise<void> {
  return withRuntime('command', async (runtime) => {
    const { applied } = await migrateDatabase(runtime, await databaseOptionsOf(runtime, true));
    console.log(applied.length > 0 ? `Applied ${applied.join(', ')}` : 'The database is up to date');
  });
}
