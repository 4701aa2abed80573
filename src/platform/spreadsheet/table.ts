// What a CSV file and a workbook's sheet have in common, limits included.
import { BadFile } from './causes.js';

export interface TableRow {
  /** Where it starts in the file. A quoted cell can span lines. */
  line: number;
  cells: string[];
  /** The row is hidden, by hand or by a filter. */
  hidden?: true;
  /** The columns whose whole text is struck through. Struck text beside other text is left out of its cell. */
  struck?: number[];
  /** The columns whose value a formula gave. */
  formulas?: number[];
}

export interface Table {
  /** A workbook's sheet has a name, and a CSV file a delimiter. */
  name?: string;
  delimiter?: string;
  /** The cells of the rows among which the header is sought. */
  top: string[][];
  /** The columns that formulas fill in most of those rows. */
  computed?: number[];
  /** Reads the file anew. */
  rows(): AsyncGenerator<TableRow>;
}

export const TOP_ROWS = 50;
export const MEGABYTE = 1_000_000;
export const MAX_ROW_LENGTH = 1 * MEGABYTE;
/** Excel has this many columns. */
export const MAX_CELLS = 16_384;
const MAX_LINES = 2_000_000;

export const isFilled = (cell: string): boolean => cell.trim() !== '';

export const tooManyCells = (line: number): BadFile =>
  new BadFile(
    `The row on line ${line} has over ${MAX_CELLS} cells`,
    `La fila ${line} tiene más de ${MAX_CELLS} celdas`,
  );

export function checkSize({ line, cells }: TableRow): void {
  if (cells.length > MAX_CELLS) throw tooManyCells(line);
  if (line > MAX_LINES) {
    throw new BadFile(
      `The file has over ${MAX_LINES} lines: split it`,
      `El archivo tiene más de ${MAX_LINES} filas: divídalo`,
    );
  }
}
