// A merged value is in its top cell alone, and a sheet lists its merges after its rows.
import { BadFile } from './causes.js';
import type { TableRow } from './table.js';
import { textOf } from './xml.js';
import type { Part } from './zip.js';

/** The cells that are merged downward, by the line on which each merge starts. */
export type Merges = Map<number, { column: number; lastLine: number }[]>;

type Marks = Pick<TableRow, 'struck'>;

const MERGE = /mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;
const MAX_MERGES = 1_000_000;

/** Counts from 0, so C7 is in column 2. */
export const columnOf = (reference: string): number =>
  [...reference.replace(/\d/g, '').toUpperCase()].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

/** Searches the sheet as text, which costs a small part of what parsing it would. */
export async function readMerges(sheet: Part): Promise<Merges> {
  const merges: Merges = new Map();
  let [openTag, count] = ['', 0];
  for await (const piece of textOf(sheet)) {
    const text = openTag + piece;
    const end = text.lastIndexOf('>') + 1;
    openTag = text.slice(end).slice(-100);
    for (const [, letters = '', first, last] of text.slice(0, end).matchAll(MERGE)) {
      if (first === last) continue;
      if (++count > MAX_MERGES)
        throw new BadFile(
          'The sheet has too many merged cells: split it',
          'La hoja tiene demasiadas celdas combinadas: divídala',
        );
      const starting = merges.get(Number(first)) ?? [];
      starting.push({ column: columnOf(letters), lastLine: Number(last) });
      merges.set(Number(first), starting);
    }
  }
  return merges;
}

/** Gives a function that takes each row in turn, and writes into it the values that are merged down to it. */
export function mergeFiller(merges: Merges): (line: number, cells: string[], marks: Marks) => void {
  const open = new Map<number, { text: string; isStruck?: boolean; lastLine: number }>();
  return (line, cells, marks) => {
    for (const [column, { text, isStruck, lastLine }] of open) {
      if (line > lastLine) open.delete(column);
      else {
        cells[column] = text;
        if (isStruck) (marks.struck ??= []).push(column);
      }
    }
    for (const { column, lastLine } of merges.get(line) ?? [])
      if (cells[column])
        open.set(column, { text: cells[column], isStruck: marks.struck?.includes(column), lastLine });
  };
}
