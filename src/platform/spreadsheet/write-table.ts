/** A string is always a user's text, and is never read as anything else. */
export type Cell = string | number | { day: string } | { instant: string } | null | undefined;

/** What the CSV and workbook writers take. Rows come in pages, so that a long table is never held whole. */
export interface Table {
  headings: string[];
  pages: AsyncIterable<Cell[][]> | Iterable<Cell[][]>;
}
