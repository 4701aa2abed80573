import type { Page } from '../../contract/page.js';
import type { Cell, Table } from '../../platform/spreadsheet/write-table.js';
import type { Turns } from './download-turns.js';

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
/** Small, because no other request is served while a page is being formatted. */
export const FILE_PAGE = 100;

/** For each heading, how to get its cell from a row. */
export type Columns<Row> = Record<string, (row: Row) => Cell>;

export const yesOrNo = (value: boolean): string => (value ? 'sí' : 'no');

export const cellsOf = <Row>(columns: Columns<Row>, rows: Row[]): Cell[][] =>
  rows.map((row) => Object.values(columns).map((cell) => cell(row)));

/** The first page is read before the answer starts, so that a failure can still get its status. */
export async function readTable<Row, Cursor>(
  columns: Columns<Row>,
  pageAfter: (cursor: Cursor | undefined, size: number) => Promise<Page<Row, Cursor>>,
  turns: Turns,
): Promise<Table> {
  let page = await turns.first(() => pageAfter(undefined, FILE_PAGE));
  async function* pages(): AsyncIterable<Cell[][]> {
    yield cellsOf(columns, page.rows);
    while (page.next) {
      page = await turns.next(() => pageAfter(page.next ?? undefined, FILE_PAGE));
      yield cellsOf(columns, page.rows);
    }
  }
  return { headings: Object.keys(columns), pages: pages() };
}
