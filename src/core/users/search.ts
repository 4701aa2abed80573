import { type FragmentSqlToken, sql } from 'slonik';
import { searchForm, withoutPunctuation } from './keys.js';

const LEAST_NUMBER_LENGTH = 4;
/** The index cannot serve a shorter text. */
const TRIGRAM = 3;

/** A run of digit groups, such as "+502 5555-0142", or else anything up to a space or a comma. */
const TERM = /[+(]*\d[\d\s()./-]*(?![^\s,;])|[^\s,;]+/g;

/** Punctuation separates words, except for the marks that only a login or an address would have. */
const BETWEEN_WORDS = /(?:(?![_%\\])[\s\p{P}])+/u;

/** What the ids of one company tend to share: "piloto000" of piloto0001234, or "3000000" of 3000000123456. */
const SHARED_START = /^.*00(?=\d{5})|^\p{L}+(?=\d{5})/u;

const all = (conditions: FragmentSqlToken[]): FragmentSqlToken =>
  sql.fragment`(${sql.join(conditions, sql.fragment` AND `)})`;

/**
 * The trigram index serves LIKE, at a cost that grows with the rows that have any trigram of the pattern. So it is
 * given only the telling part of an id, and strpos checks the whole on the few rows that it finds.
 */
function contains(column: FragmentSqlToken, text: string): FragmentSqlToken {
  const telling = text.replace(SHARED_START, '');
  const like = sql.fragment`${column} LIKE ${`%${telling.replace(/[\\%_]/g, '\\$&')}%`}`;
  return telling === text ? like : all([like, sql.fragment`strpos(${column}, ${text}) > 0`]);
}

/** What `text` would be as a phone or a document's number, if it can be one. */
function numberIn(text: string): string | undefined {
  // Guatemala's prefix is dropped, since a phone may be stored with it or without.
  const compact = text.replace(/[\s()./-]/g, '').replace(/^(\+502|(00)?502(?=\d{8}$)|\+)/, '');
  return compact.length >= LEAST_NUMBER_LENGTH && /^[a-z]*\d[a-z\d]*$/.test(compact) ? compact : undefined;
}

const inOwnFields = (compact: string): FragmentSqlToken =>
  sql.fragment`u.id = ANY (ARRAY(SELECT user_id FROM office_notes n WHERE ${contains(sql.fragment`n.search_text`, compact)}))`;

/** Widens `condition` to those whose phone, DPI, license number or own field has `text`, if it can be such a number. */
function orByNumber(condition: FragmentSqlToken, text: string): FragmentSqlToken {
  const number = numberIn(text);
  if (!number) return condition;
  // As an array, so that each of them can use its index.
  return sql.fragment`(${condition}
    OR ${contains(sql.fragment`fn_compact(u.phone) || ' ' || fn_compact(u.dpi)`, number)}
    OR u.id = ANY (ARRAY(SELECT user_id FROM licenses WHERE ${contains(sql.fragment`fn_compact(number)`, number)}))
    OR ${inOwnFields(number)})`;
}

const hasWords = (words: string[]): FragmentSqlToken =>
  all(words.map((word) => contains(sql.fragment`u.search_text`, word)));

const wordsOf = (term: string): string[] =>
  term.includes('@') ? [term.replace(/^[<("]+|[>)".]+$/g, '')] : term.split(BETWEEN_WORDS).filter(Boolean);

/**
 * A condition on the row `u` of `users`: each term of `text` is in their names, or is one of their numbers. Or else one
 * own field has the whole text. By terms, "Juan Coy" would find every Juan whose next of kin is a Coy.
 */
export function matching(text: string): FragmentSqlToken {
  const query = searchForm(text).trim();
  const terms = [...new Set(query.match(TERM))].filter((term) => wordsOf(term).length > 0);
  // Punctuation alone is looked for as it is, so that it does not find everyone.
  if (terms.length === 0) return hasWords([query || text]);
  const byTerms = all(terms.map((term) => orByNumber(hasWords(wordsOf(term)), term)));
  // A license number may have letters and spaces, as in "GT 77-1205".
  const found = terms.length > 1 ? orByNumber(byTerms, query) : byTerms;
  const compact = withoutPunctuation(query);
  const isAsked = compact.length >= TRIGRAM && compact !== numberIn(query);
  return isAsked ? sql.fragment`(${found} OR ${inOwnFields(compact)})` : found;
}

/** What the rows `u` of `users` are ordered by, written as the index has it. */
export const SURNAME = sql.fragment`fn_name_order(u.last_name, u.first_name) COLLATE "C"`;

/** Keeps the rows of `table` that are in one of `departments`, or all of them if that is undefined. */
export function inDepartments(table: string, departments: number[] | undefined): FragmentSqlToken {
  if (!departments) return sql.fragment`true`;
  const [column, [only, ...others]] = [sql.identifier([table, 'department_id']), departments];
  // Only an equality lets the index give the rows in order.
  if (only !== undefined && others.length === 0) return sql.fragment`${column} = ${only}`;
  return sql.fragment`${column} = ANY (${sql.array(departments, 'int4')})`;
}

/** Keeps the rows `u` of `users` that have ever been in one of `departments`, by the office's word or by their own. */
export const everInDepartments = (departments: number[]): FragmentSqlToken =>
  sql.fragment`(${inDepartments('u', departments)}
    OR u.id IN (SELECT user_id FROM former_placements p WHERE ${inDepartments('p', departments)})
    OR u.id IN (SELECT user_id FROM reviews WHERE former_department_id = ANY (${sql.array(departments, 'int4')})))`;

/** Of the row `u` of `users`. A license that he has only claimed counts. */
export const HAS_NO_LICENSE = sql.fragment`NOT EXISTS (SELECT FROM licenses WHERE user_id = u.id)`;
