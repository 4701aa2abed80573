import { searchKey } from '../../../platform/text.js';
import type { Reading } from '../../../platform/spreadsheet/dates.js';
import type { Field } from '../fields.js';
import { say } from '../wording.js';

/** Someone's word that a text of the file, such as "Xela", means an entry of a field's catalog. */
export interface Alias {
  field: 'departamentoId' | 'licenciaTipo' | 'puesto';
  text: string;
  id: number;
}

interface Entry {
  id: number;
  nombre: string;
  descripcion?: string | null;
}

export const plain = (name: string): string =>
  searchKey(name)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
/** "Tipo C" is C, and "El Petén" is Petén. */
const bare = (name: string): string =>
  plain(name).replace(/^((licencia|tipo|clase|categoria|departamento|depto|dpto|de|del|el|la) )+/, '');

export const isSameName = (a: string, b: string): boolean => plain(a) === plain(b);

export const readAlias = (text: string, field: Field, aliases: Alias[] = []): number | undefined =>
  aliases.findLast((alias) => alias.field === field && isSameName(alias.text, text))?.id;

const indexes = new WeakMap<Entry[], Map<string, number[]>>();

function indexOf(entries: Entry[]): Map<string, number[]> {
  const index = indexes.get(entries) ?? new Map<string, number[]>();
  if (indexes.has(entries)) return index;
  for (const { id, nombre, descripcion } of entries) {
    const keys = [`=${nombre}`, `~${plain(nombre)}`, bare(nombre), descripcion && bare(descripcion)];
    for (const key of new Set(keys)) if (key) index.set(key, [...(index.get(key) ?? []), id]);
  }
  indexes.set(entries, index);
  return index;
}

/** The id of the entry that `name` means, by the closest spelling that finds any. */
export function readName(name: string, entries: Entry[]): Reading<number> | undefined {
  const index = indexOf(entries);
  const ids = index.get(`=${name}`) ?? index.get(`~${plain(name)}`) ?? index.get(bare(name));
  if (!ids) return undefined;
  return ids.length === 1
    ? { value: ids[0] }
    : { problem: say('severalEntries', { ids: ids.slice(0, 10).join(', ') }) };
}
