import { readFile } from 'node:fs/promises';
import { importCatalogs } from '../features/catalogs/import-catalogs.js';
import { CATALOG_NAMES, readCatalogs } from '../core/catalogs/queries.js';
import { decodeText } from '../platform/decode-text.js';
import { messageOf, Refusal } from '../platform/errors.js';
import { withServices } from './run.js';

export function exportCatalogs(): Promise<void> {
  return withServices(async ({ db }) => console.log(JSON.stringify(await readCatalogs(db), null, 2)));
}

async function readJson(file: string): Promise<unknown> {
  try {
    // What is not Unicode was saved by a Windows editor as "ANSI".
    return JSON.parse(decodeText(await readFile(file), 'windows-1252') ?? '');
  } catch (error) {
    throw new Refusal(`Cannot read ${file} as JSON: ${messageOf(error)}`);
  }
}

export async function importCatalogFile(file: string): Promise<void> {
  const content = await readJson(file);
  await withServices(async ({ db, checker }) => {
    const catalogs = await checker.check('Catalogs', content);
    await importCatalogs(db, catalogs);
    console.log(`Imported ${CATALOG_NAMES.map((name) => `${catalogs[name].length} ${name}`).join(', ')}`);
  });
}
