import { readFileSync } from 'node:fs';
import { packageFile } from './package-file.js';

export const { version: VERSION, description: DESCRIPTION } = JSON.parse(
  readFileSync(packageFile('package.json'), 'utf8'),
) as { version: string; description: string };

/** The number of the last migration of each earlier release, from format 1 on. */
const LAST_MIGRATIONS = [5, 15, 24];

/** The format of the data that this release writes. */
export const DATA_FORMAT = LAST_MIGRATIONS.length + 1;

/** The format of a database that has had these migrations. */
export function formatOf(migrations: string[]): number {
  const last = Math.max(...migrations.map((name) => parseInt(name, 10)));
  return LAST_MIGRATIONS.filter((number) => number < last).length + 1;
}
