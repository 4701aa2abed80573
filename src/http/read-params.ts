import type { Operation, Schema } from '../contract/schema.js';
import type { Context } from './state.js';

/** A URL has only text, so this is the one place where types are converted. What does not fit fails validation. */
function typed(value: unknown, { type, items = {} }: Schema): unknown {
  if (value === '') return undefined;
  // Some clients repeat a list's parameter, and others join its values with commas.
  if (type === 'array' && (typeof value === 'string' || Array.isArray(value)))
    return String(value)
      .split(',')
      .map((item) => typed(item.trim(), items));
  if (typeof value !== 'string') return value;
  if (type === 'integer' && /^-?\d+$/.test(value)) return Number(value);
  // Case is ignored, because Python writes `True`.
  if (type === 'boolean' && /^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  return value;
}

export function readParams(
  ctx: Context,
  { parameters }: Operation,
  path: Record<string, unknown>,
): Record<string, unknown> {
  return Object.fromEntries(
    parameters.map(({ name, in: place, schema }) => {
      const value = place === 'path' ? path[name] : place === 'query' ? ctx.query[name] : ctx.get(name);
      return [name, typed(value, schema)];
    }),
  );
}
