import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';

const isObject = (value) => typeof value === 'object' && value !== null;

/** `now`, without the fields that `before` lacks. A list keeps all its items. */
function releasedPart(now, before) {
  if (!isObject(now) || !isObject(before)) return now;
  if (Array.isArray(now)) return now.map((item, index) => releasedPart(item, before[index]));
  return Object.fromEntries(Object.keys(before).map((key) => [key, releasedPart(now[key], before[key])]));
}

/** Keyed by position, so a column may be added only at the end. */
const rowsOf = (csv) => parse(csv, { bom: true }).map((cells) => ({ ...cells }));

/** An answer may gain fields. Every field that it had must read the same. */
export function assertSameAnswer(now, before) {
  if (typeof before === 'string') return assertSameAnswer(rowsOf(now), rowsOf(before));
  assert.deepEqual(releasedPart(now, before), before);
}
