// Which row of a table is its header.
import { looksLikeDate } from '../../../platform/spreadsheet/dates.js';
import { isFilled, type Table } from '../../../platform/spreadsheet/table.js';
import type { Answers, Office } from '../office.js';
import { columnsOf } from './by-cells.js';
import { holdsAnAddress, holdsData, MAX_COLUMNS } from './check-columns.js';
import { type Choice, type Column, giveFields, readHeadings } from './columns.js';
import { meaningOf } from './headings.js';

export interface Header {
  table: Table;
  /** How many rows, such as a title, stand above its last one. */
  above: number;
  /** How many rows it takes: one or two. */
  height: number;
  /** The columns up to the last one that has a heading. */
  columns: Column[];
  /** Higher for a row that names more fields. Among rows that name none, the widest scores best. */
  score: number;
}

const guess = (cells: string[], office: Office, choices: Choice[] = []): Column[] =>
  giveFields(readHeadings(cells.slice(0, MAX_COLUMNS), choices, office));

function scoreOf(cells: string[], office: Office, choices: Choice[]): number {
  const known = guess(cells, office, choices).filter(({ field, candidates }) => field ?? candidates[0]);
  if (holdsAnAddress(cells)) return known.length > 3 ? known.length * MAX_COLUMNS : 0;
  return (
    (known.length > 1 ? known.length * MAX_COLUMNS : 0) +
    Math.min(cells.filter(isFilled).length, MAX_COLUMNS - 1)
  );
}

/**
 * The headings of a header on two rows, where "Licencia" may stand over "Tipo", "Número" and "Vence". Undefined
 * if either row looks like a person, or the upper one adds nothing.
 */
function joinRows(upper: string[], lower: string[], office: Office): string[] | undefined {
  const fitOf = (heading: string): number => meaningOf(heading, office)?.fit ?? -1;
  const named = lower
    .slice(0, MAX_COLUMNS)
    .filter((cell) => fitOf(cell) >= 0 || /^n[uú]m|^no\.$/i.test(cell));
  if (upper.filter(isFilled).length < 2 || named.length < 2 || holdsData([...upper, ...lower]))
    return undefined;
  let group = '';
  const joined = Array.from(
    { length: Math.min(Math.max(upper.length, lower.length), MAX_COLUMNS) },
    (_, index) => {
      const [over = '', under = ''] = [upper[index]?.trim(), lower[index]?.trim()];
      group = over || (under && group);
      if (!under || under === group) return group;
      const both = `${group} ${under}`.trim();
      return fitOf(under) > fitOf(both) && fitOf(both) <= 0 ? under : both;
    },
  );
  const fieldsIn = (cells: string[]): number => guess(cells, office).filter(({ field }) => field).length;
  return fieldsIn(joined) > fieldsIn(lower) ? joined : undefined;
}

/** The row, or pair of rows, that names the most fields. */
export function headerOf(table: Table, answers: Answers, office: Office): Header | undefined {
  // A choice made by a column's position fits every row alike, so it cannot help to find the header.
  const byHeading = answers.choices?.filter(({ column }) => typeof column === 'string') ?? [];
  const withoutKinds = { ...office, kinds: [] };
  const candidates = table.top.flatMap((cells, above) => {
    if (!cells.some(isFilled)) return [];
    // Matching kinds is slow, and a row with a date in it names none.
    const known = cells.some(looksLikeDate) ? withoutKinds : office;
    const single = { above, height: 1, cells, score: scoreOf(cells, known, byHeading) };
    const pair = joinRows(table.top[above - 1] ?? [], cells, known);
    // Half a point more, since the lower row of a pair must not be left to pass for a person.
    return pair
      ? [single, { above, height: 2, cells: pair, score: scoreOf(pair, known, byHeading) + 0.5 }]
      : single;
  });
  const [best] = candidates.sort((a, b) => b.score - a.score);
  if (!best) return undefined;
  const { cells, ...header } = best;
  const headings = cells.slice(0, Math.min(cells.findLastIndex(isFilled) + 1, MAX_COLUMNS));
  return { ...header, table, columns: columnsOf(headings, table, header.above, answers, office) };
}
