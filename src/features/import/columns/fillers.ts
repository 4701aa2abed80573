// The rows below a header that are no people.
import { isFilled } from '../../../platform/spreadsheet/table.js';
import { searchKey } from '../../../platform/text.js';
import { DEPARTMENT, type Field, HAS_LICENSE, STATUS_FIELDS } from '../fields.js';
import type { Column } from './columns.js';
import type { Header } from './header.js';
import { keyOf } from './headings.js';

/** A template's spare rows may have these filled in ahead, by hand or by a formula. */
const PREFILLED: Field[] = [DEPARTMENT, HAS_LICENSE, ...STATUS_FIELDS];
const NOTHING = /^[\s0–—-]*$/;
const FOOTER =
  /^((sub|gran )?total(es)?|suma|(elaborado|revisado|autorizado) por|firma|fuente|notas?:|observaciones|vo\.? ?bo)(?!\p{L})/u;
/** An address, a phone, a DPI or a date. */
const OF_A_PERSON = /@|(\d[ /.-]?){8}/;

function isFooter(cells: string[], personal: Column[]): boolean {
  const start = searchKey(cells.find(isFilled)?.trim().slice(0, 30) ?? '');
  // A row of totals may add up any column, that of the DPI too.
  const telling = /^total(es)?:?$/.test(start) ? /@/ : OF_A_PERSON;
  return FOOTER.test(start) && !personal.some(({ index }) => telling.test(cells[index] ?? ''));
}

/** Gives the test for an empty or spare row, a total, a signature, and a header that joined files repeat. */
export function fillerTest({ columns, table, above, height }: Header): (cells: string[]) => boolean {
  const read = columns.filter(({ field }) => field);
  const personal = read.filter(({ field }) => field && !PREFILLED.includes(field));
  const headers = table.top
    .slice(above + 1 - height, above + 1)
    .map((cells) => read.map(({ index }) => ({ index, key: keyOf(cells[index] ?? '') })));
  return (cells) =>
    personal.every(({ index }) => NOTHING.test(cells[index] ?? '')) ||
    headers.some((keys) => keys.every(({ index, key }) => keyOf(cells[index] ?? '') === key)) ||
    isFooter(cells, personal);
}
