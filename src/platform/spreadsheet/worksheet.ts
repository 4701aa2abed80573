import { BadFile } from './causes.js';
import { general, type Style } from './formats.js';
import { columnOf, mergeFiller, type Merges, readMerges } from './merges.js';
import { checkSize, MAX_CELLS, MAX_ROW_LENGTH, type Table, type TableRow, tooManyCells } from './table.js';
import { shownText, type Text, textGatherer, unescaped } from './texts.js';
import { type Attributes, readXml, textOf } from './xml.js';
import { damagedWorkbook, type Part } from './zip.js';

/** What a workbook's sheets have in common. */
export interface Shared {
  strings: Text[];
  styles: Style[];
}

function cellText({ t: type, s: style }: Attributes, value: string, { strings, styles }: Shared): Text {
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'e') return '#N/A';
  if (type === 'b') return String(value === '1' || value === 'true');
  if ((type ?? 'n') !== 'n' || !Number.isFinite(Number(value))) return unescaped(value);
  return (styles[Number(style ?? 0)]?.format ?? general)(Number(value));
}

/** A numbered row whose cells hold only formats. Formatting whole columns can leave a million of them. */
const EMPTY_ROW =
  /<(?:\w+:)?row(?=[^<>]*\sr="\d{1,7}")[^<>]*>(?:(?<=\/>)|(?:\s*<(?:\w+:)?c\s[^<>]*>(?:(?<=\/>)|<\/(?:\w+:)?c>))*\s*<\/(?:\w+:)?row>)/g;

/** Removes the empty rows before parsing. One that straddles two pieces stays, which does no harm. */
async function* withoutEmptyRows(sheet: Part): AsyncGenerator<string> {
  for await (const text of textOf(sheet)) yield text.replace(EMPTY_ROW, '');
}

function readRows(sheet: Part, shared: Shared, merges: Merges): AsyncGenerator<TableRow> {
  const fillMerged = mergeFiller(merges);
  let [line, column, length] = [0, -1, 0];
  let cells: string[] = [];
  let marks: Pick<TableRow, 'struck' | 'formulas'> = {};
  let [value, inlineLength, hasFormula] = ['', 0, false];
  const texts = textGatherer();

  function endCell(attributes: Attributes): void {
    column = attributes.r ? columnOf(attributes.r) : column + 1;
    if (column < 0) throw damagedWorkbook();
    if (column >= MAX_CELLS) throw tooManyCells(line + 1);
    const inline = texts.take();
    // A formula that no program has worked out is an error, and not an empty cell.
    const unworked = hasFormula && !value && !inline && attributes.t !== 'str';
    const { text, isStruck } = shownText(
      unworked ? '#N/A' : inline || cellText(attributes, value, shared),
      shared.styles[Number(attributes.s ?? 0)]?.isStruck ?? false,
    );
    if (text) cells[column] = text;
    if (text && isStruck) (marks.struck ??= []).push(column);
    if (text && hasFormula) (marks.formulas ??= []).push(column);
    length += text.length;
    [value, inlineLength, hasFormula] = ['', 0, false];
  }

  function endRow({ r, hidden }: Attributes): TableRow | undefined {
    line = Math.max(Math.floor(Number(r)) || 0, line + 1);
    if (cells.length > 0) fillMerged(line, cells, marks);
    const row: TableRow = {
      line,
      cells: Array.from(cells, (cell: string | undefined) => cell ?? ''),
      ...marks,
    };
    if (hidden === '1' || hidden === 'true') row.hidden = true;
    checkSize(row);
    [cells, marks, column, length] = [[], {}, -1, 0];
    return row.cells.length > 0 ? row : undefined;
  }

  return readXml(withoutEmptyRows(sheet), (element) => {
    const { name, parent, attributes, text } = element;
    inlineLength += texts.add(element);
    if (name === 'v') value += text;
    else if (name === 'f' && parent === 'c') hasFormula = true;
    else if (name === 'c') endCell(attributes);
    if (length + value.length + inlineLength > MAX_ROW_LENGTH)
      throw new BadFile(
        `The row on line ${line + 1} is over 1 MB long`,
        `La fila ${line + 1} ocupa más de 1 MB`,
      );
    return name === 'row' && parent === 'sheetData' ? endRow(attributes) : undefined;
  });
}

/**
 * Gives the function that reads a sheet's filled rows. Once it has read them all, it knows the last one, and later
 * readings stop there.
 */
export async function openWorksheet(sheet: Part, shared: Shared): Promise<Table['rows']> {
  const merges = await readMerges(sheet);
  let lastLine: number | undefined;
  return async function* rows() {
    let line = 0;
    for await (const row of readRows(sheet, shared, merges)) {
      yield row;
      if ((line = row.line) === lastLine) return;
    }
    lastLine = line;
  };
}
