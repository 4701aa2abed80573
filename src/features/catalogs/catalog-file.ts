import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { deeperThan } from '../../contract/formats.js';
import { isObject } from '../../contract/tidy.js';
import { CATALOG_NAMES } from '../../core/catalogs/queries.js';
import { decodeText } from '../../platform/decode-text.js';
import { messageOf, Refusal } from '../../platform/errors.js';
import { hasGarbledAccents } from './garbled.js';

const MAX_BYTES = 2_000_000;
const MAX_DEPTH = 32;
const MAX_ENTRIES = 10_000;

function checkEntries(name: string, entries: unknown[]): void {
  if (entries.length > MAX_ENTRIES) throw new Refusal(`${name} has over ${MAX_ENTRIES} entries`);
  for (const [at, entry] of entries.entries()) {
    const garbled = ['nombre', 'descripcion'].find((key) => {
      const text = isObject(entry) && entry[key];
      return typeof text === 'string' && hasGarbledAccents(text);
    });
    if (!garbled) continue;
    throw new Refusal(
      `${name}.${at}.${garbled} has garbled accents, as a Windows shell leaves them: mend them, or start again from "registro catalogs export FILE", without ">"`,
    );
  }
}

async function readJson(file: string): Promise<unknown> {
  try {
    const bytes = await buffer(createReadStream(file, { end: MAX_BYTES }));
    if (bytes.length > MAX_BYTES) throw new Error(`it is over the limit of ${MAX_BYTES / 1e6} MB`);
    // What is not Unicode was saved by a Windows editor as "ANSI".
    return JSON.parse(decodeText(bytes, 'windows-1252') ?? '');
  } catch (error) {
    throw new Refusal(`Cannot read ${file} as JSON: ${messageOf(error)}`);
  }
}

/** The file's content, within limits and with its accents whole. The contract judges it after. */
export async function readCatalogFile(file: string): Promise<unknown> {
  const content = await readJson(file);
  if (deeperThan(content, MAX_DEPTH)) throw new Refusal(`${file} is nested over ${MAX_DEPTH} levels deep`);
  for (const name of CATALOG_NAMES) {
    const entries = isObject(content) && content[name];
    if (Array.isArray(entries)) checkEntries(name, entries);
  }
  return content;
}
