// The file's columns are the fields of a registration, as the contract has them today, and a hash.
import { inputSchemas } from '../../contract/document.js';
import type { Schema } from '../../contract/schema.js';
import type { Schemas } from '../../contract/types.js';
import { Refusal } from '../../platform/errors.js';
import { searchKey } from '../../platform/text.js';

export type Form = Schemas['RegisterRequest'];

export const FORM = 'RegisterRequest' satisfies keyof Schemas;
export const PASSWORD = 'usuarioPassword' satisfies keyof Form;
export const HAS_LICENSE = 'poseeLicencia' satisfies keyof Form;
export const HASH = 'usuarioPasswordHash';

const form = inputSchemas.get(FORM);
export const REQUIRED = form?.required ?? [];
export const LICENSE_FIELDS = Object.keys(form?.then?.properties ?? {});

export interface Column {
  field: string;
  schema: Schema;
  index: number;
}

/** The contract spells "año" as "anio". */
const keyOf = (name: string): string =>
  searchKey(name.normalize('NFC').replace(/ñ/gi, 'ni')).replace(/[^\p{L}\p{N}]/gu, '');

const schemas: Record<string, Schema> = {
  ...form?.properties,
  ...form?.then?.properties,
  [HASH]: { type: 'string', format: 'password' },
};
const known = new Map(Object.entries(schemas).map(([field, schema]) => [keyOf(field), { field, schema }]));

/** The cells of `header` that name a field, whatever their case, accents, spaces and underscores. */
export function columnsOf(header: string[]): Column[] {
  return header.flatMap((name, index) => {
    const found = known.get(keyOf(name));
    return found ? [{ ...found, index }] : [];
  });
}

export function ignoredColumns(header: string[], columns: Column[]): string[] {
  return header.flatMap((name, at) => {
    if (columns.some(({ index }) => index === at)) return [];
    return name.trim() ? JSON.stringify(name.trim()) : `column ${at + 1} (no name)`;
  });
}

/** Refuses a header that lacks a required column, or has one twice. */
export function checkHeader(header: string[], columns: Column[]): void {
  const fields = columns.map(({ field }) => field);
  const doubled = new Set(fields.filter((field, at) => fields.indexOf(field) !== at));
  if (doubled.size > 0)
    throw new Refusal(`The header has more than one column for ${[...doubled].join(', ')}`);

  const missing = REQUIRED.filter(
    (field) => !fields.includes(field) && !(field === PASSWORD && fields.includes(HASH)),
  ).map((field) => (field === PASSWORD ? `${HASH} (or ${PASSWORD})` : field));
  if (missing.length === 0) return;
  const ignored = ignoredColumns(header, columns);
  const hint = ignored.length > 0 ? `. Not recognized: ${ignored.join(', ')}` : '';
  throw new Refusal(`The header lacks ${missing.join(', ')}${hint}`);
}
