import { databaseUrlOf } from '../app/database-url.js';
import { migrate } from '../platform/postgres/migrate.js';
import { withRuntime } from './run.js';

export function runMigrations(): Promise<void> {
  return withRuntime('command', async (runtime) => {
    const applied = await migrate(await databaseUrlOf(runtime, true));
    console.log(applied.length > 0 ? `Applied ${applied.join(', ')}` : 'The database is up to date');
  });
}
