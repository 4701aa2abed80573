export const TONES = ['good', 'warn', 'bad', 'plain'] as const;

/** Text that a workbook colors and wraps. The words must say all that the color does. */
export interface TonedText {
  text: string;
  tone: (typeof TONES)[number];
}

/** A string is always a user's text, and is never read as anything else. */
export type Cell = string | number | { day: string } | { instant: string } | TonedText | null | undefined;

/** What the CSV and workbook writers take. Rows come in pages, so that a long table is never held whole. */
export interface Table {
  headings: string[];
  pages: AsyncIterable<Cell[][]> | Iterable<Cell[][]>;
}
