import { writeFile } from 'node:fs/promises';
import { CATALOG_NAMES, readCatalogs } from '../core/catalogs/queries.js';
import { readCatalogFile } from '../features/catalogs/catalog-file.js';
import { importCatalogs } from '../features/catalogs/import-catalogs.js';
import { messageOf, Refusal } from '../platform/errors.js';
import { withServices } from './run.js';

export function exportCatalogs(file: string | undefined): Promise<void> {
  return withServices(async ({ db }) => {
    const json = JSON.stringify(await readCatalogs(db), null, 2);
    if (file === undefined) return console.log(json);
    await writeFile(file, `${json}\n`).catch((error: unknown) => {
      throw new Refusal(`Cannot write ${file}: ${messageOf(error)}`);
    });
    console.log(`Wrote ${file}`);
  });
}

export async function importCatalogFile(file: string): Promise<void> {
  const content = await readCatalogFile(file);
  await withServices(async ({ db, checker }) => {
    const catalogs = await checker.check('Catalogs', content);
    await importCatalogs(db, catalogs);
    console.log(`Imported ${CATALOG_NAMES.map((name) => `${catalogs[name].length} ${name}`).join(', ')}`);
  });
}
