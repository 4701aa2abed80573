import { withoutInvisibles } from '../platform/text.js';
import type { Schema } from './schema.js';

// Text copied from a chat or a web page carries zero-width spaces and direction marks at its ends.
const PADDING = String.raw`[\s\u200B\u200E\u200F\u202A-\u202E\u2060]`;
// The look-behind keeps a long run of inner spaces from costing quadratic time.
const ENDS = new RegExp(`^${PADDING}+|(?<!${PADDING})${PADDING}+$`, 'g');

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const isNullable = (schema: Schema): boolean => Array.isArray(schema.type) && schema.type.includes('null');

/** What Go and .NET send for a date that was not set. */
const ZERO_DAY = /^0001-01-01($|[Tt ])/;

function tidyText(schema: Schema, text: string): string | null | undefined {
  if (schema.format === 'password' || schema.format === 'byte') return text;
  const isAddress = (schema.then ?? schema).format === 'email';
  const trimmed = (isAddress ? withoutInvisibles(text) : text).replace(ENDS, '').normalize('NFC');
  if (schema.format === 'calendar-day' && ZERO_DAY.test(trimmed)) return undefined;
  return trimmed === '' && isNullable(schema) && schema.type?.includes('string') ? null : trimmed;
}

type Fields = [string, Schema][];

function listFields(schema: Schema, withConditional: boolean): Fields {
  const conditional = schema.then?.properties ?? {};
  return [
    ...(schema.allOf ?? []).flatMap((part) => listFields(part, withConditional)),
    ...Object.entries(schema.properties ?? {}).filter(([name]) => !(name in conditional)),
    ...(withConditional ? Object.entries(conditional) : []),
  ];
}

const known = new WeakMap<Schema, [Fields, Fields]>();

/** The fields that count in `input`. Those under a `then` count only while its `if` holds. */
export function fieldsOf(schema: Schema, input: Record<string, unknown>): Fields {
  let lists = known.get(schema);
  if (!lists) known.set(schema, (lists = [listFields(schema, false), listFields(schema, true)]));
  const holds = Object.entries(schema.if?.properties ?? {}).every(
    ([name, rule]) => input[name] === rule.const,
  );
  return lists[holds ? 1 : 0];
}

/** Turns input as people send it into what they meant: trimmed, in NFC, without unknown or empty fields. */
export function tidy(schema: Schema, value: unknown): unknown {
  const { items } = schema;
  if (typeof value === 'string') return tidyText(schema, value);
  // An upload could list a million files. One more than the limit is enough to refuse it, so the rest are dropped.
  if (Array.isArray(value) && schema['x-files']) return value.slice(0, (schema.maxItems ?? 0) + 1) as unknown;
  if (Array.isArray(value) && items) return value.map((item) => tidy(items, item));
  if (!isObject(value) || !(schema.properties ?? schema.allOf)) return value;

  const result: Record<string, unknown> = {};
  for (const [name, field] of fieldsOf(schema, value)) {
    const tidied = tidy(field, value[name]);
    if (tidied !== undefined && (tidied !== null || isNullable(field))) result[name] = tidied;
  }
  return result;
}
