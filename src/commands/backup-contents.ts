import { type Manifest, rowsIn } from '../platform/backup/manifest.js';
import { counted } from '../platform/text.js';
import { formatOf } from '../platform/version.js';

/** What a backup holds, in the words that `backup` and `restore` both print. */
export function describeContents(manifest: Manifest): string {
  const { tables, migrations, takenAt } = manifest;
  const rows = tables.reduce((sum, table) => sum + table.rows, 0);
  const main = [
    counted(rowsIn(manifest, 'users'), 'user'),
    counted(rowsIn(manifest, 'licenses'), 'license'),
    counted(rowsIn(manifest, 'photos'), 'photo'),
  ];
  return `It holds format ${formatOf(migrations)} as of ${takenAt}: ${main.join(', ')}; ${rows} rows of ${tables.length} tables in all.`;
}
