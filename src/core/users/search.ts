import { type FragmentSqlToken, sql } from 'slonik';
import { searchKey } from '../../platform/text.js';

const LEAST_NUMBER_LENGTH = 4;

/** What `text` would be as a phone or a document's number, if it can be one. */
function numberIn(text: string): string | undefined {
  // Guatemala's prefix is dropped, since a phone may be stored with it or without.
  const compact = text.replace(/[\s()./-]/g, '').replace(/^(\+502|(00)?502(?=\d{8}$)|\+)/, '');
  return compact.length >= LEAST_NUMBER_LENGTH && /^[a-z]*\d[a-z\d]*$/.test(compact) ? compact : undefined;
}

/** A condition on the row `u` of `users`. */
export function matching(text: string): FragmentSqlToken {
  const key = searchKey(text).trim();
  const words = [...new Set(key.split(/\s+/))].map(
    (word) => sql.fragment`u.search_text LIKE ${`%${word.replace(/[\\%_]/g, '\\$&')}%`}`,
  );
  const byWords = sql.join(words, sql.fragment` AND `);
  const number = numberIn(key);
  if (!number) return sql.fragment`${byWords}`;
  // As an array, so that each of the three can use its index.
  return sql.fragment`(${byWords}
    OR fn_compact(u.phone) || ' ' || fn_compact(u.dpi) LIKE ${`%${number}%`}
    OR u.id = ANY (ARRAY(SELECT user_id FROM licenses WHERE fn_compact(number) LIKE ${`%${number}%`})))`;
}

/** Keeps the rows of `table` that are in one of `departments`, or all of them if that is undefined. */
export function inDepartments(table: string, departments: number[] | undefined): FragmentSqlToken {
  if (!departments) return sql.fragment`true`;
  const [column, [only, ...others]] = [sql.identifier([table, 'department_id']), departments];
  // Only an equality lets the index give the rows in order.
  if (only !== undefined && others.length === 0) return sql.fragment`${column} = ${only}`;
  return sql.fragment`${column} = ANY (${sql.array(departments, 'int4')})`;
}
