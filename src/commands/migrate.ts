import { databaseOptionsOf } from '../app/database-options.js';
import { migrate } from '../platform/postgres/migrate.js';
import { withRuntime } from './run.js';

export function runMigrations(): Promise<void> {
  return withRuntime('command', async (runtime) => {
    const applied = await migrate(await databaseOptionsOf(runtime, true), undefined, runtime.log);
    console.log(applied.length > 0 ? `Applied ${applied.join(', ')}` : 'The database is up to date');
  });
}
