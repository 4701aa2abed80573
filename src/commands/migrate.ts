import { databaseUrlOf } from '../app/database-url.js';
import { migrate } from '../platform/postgres/migrate.js';
import { withSetting } from './run.js';

export function runMigrations(): Promise<void> {
  return withSetting('command', async (setting) => {
    const applied = await migrate(await databaseUrlOf(setting, true));
    console.log(applied.length > 0 ? `Applied ${applied.join(', ')}` : 'The database is up to date');
  });
}
