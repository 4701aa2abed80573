import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';

export const idRow = z.object({ id: z.int() });

/** SQL's NULL, not JSON's, stands for a value that is absent. */
export const jsonb = (value: object | null | undefined): FragmentSqlToken =>
  sql.fragment`${value ? JSON.stringify(value) : null}::jsonb`;

/** Joins the conditions that are there, so that a caller can write `filter && condition`. */
export function allOf(...conditions: (FragmentSqlToken | false | 0 | '' | undefined)[]): FragmentSqlToken {
  const present = conditions.filter((condition) => typeof condition === 'object');
  return sql.fragment`${sql.join([sql.fragment`true`, ...present], sql.fragment` AND `)}`;
}
