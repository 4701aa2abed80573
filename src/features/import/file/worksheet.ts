import { BadFile } from '../causes.js';
import { type Format, general } from './formats.js';
import { checkSize, MAX_CELLS, MAX_ROW_LENGTH, type TableRow, tooManyCells } from './table.js';
import { type Attributes, type Element, listXml, readXml } from './xml.js';
import { damagedWorkbook, type Part } from './zip.js';

/** What a workbook's sheets have in common. */
export interface Shared {
  strings: string[];
  formats: Format[];
}

/** A run of a text, as against a guide to its pronunciation. */
const isText = ({ name, parent }: Element): boolean => name === 't' && parent !== 'rPh';

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export function readStrings(part: Part | undefined): Promise<string[]> {
  let text = '';
  return listXml(part, (element) => {
    if (isText(element) && (text += element.text).length > MAX_ROW_LENGTH) throw damagedWorkbook();
    if (element.name !== 'si') return undefined;
    // A copy: a slice of the XML would keep all of it in memory.
    const whole = Buffer.from(unescaped(text)).toString();
    text = '';
    return whole;
  });
}

function textOf({ t: type, s: style }: Attributes, value: string, { strings, formats }: Shared): string {
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'e') return '#N/A';
  if (type === 'b') return String(value === '1' || value === 'true');
  if ((type ?? 'n') !== 'n' || !Number.isFinite(Number(value))) return unescaped(value);
  return (formats[Number(style ?? 0)] ?? general)(Number(value));
}

/** C7 is in column 2. */
const columnOf = (reference: string): number =>
  [...reference.replace(/\d/g, '').toUpperCase()].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

export function readRows(sheet: Part, shared: Shared): AsyncGenerator<TableRow> {
  let [line, column, length] = [0, -1, 0];
  let cells: string[] = [];
  let value: string | undefined;
  let hasFormula = false;

  function endCell(attributes: Attributes): void {
    column = attributes.r ? columnOf(attributes.r) : column + 1;
    if (column < 0) throw damagedWorkbook();
    if (column >= MAX_CELLS) throw tooManyCells(line + 1);
    // A formula that no program has worked out is an error, and not an empty cell.
    const unworked = hasFormula && !value && attributes.t !== 'str';
    const text = unworked ? '#N/A' : textOf(attributes, value ?? '', shared);
    if (text) cells[column] = text;
    length += text.length;
    [value, hasFormula] = [undefined, false];
  }

  function endRow({ r }: Attributes): TableRow {
    line = Math.max(Math.floor(Number(r)) || 0, line + 1);
    const row = { line, cells: Array.from(cells, (cell: string | undefined) => cell ?? '') };
    checkSize(row);
    [cells, column, length] = [[], -1, 0];
    return row;
  }

  return readXml(sheet, (element) => {
    const { name, parent, attributes, text } = element;
    if (name === 'v' || isText(element)) value = (value ?? '') + text;
    else if (name === 'f' && parent === 'c') hasFormula = true;
    else if (name === 'c') endCell(attributes);
    if (length + (value?.length ?? 0) > MAX_ROW_LENGTH)
      throw new BadFile(
        `The row on line ${line + 1} is over 1 MB long`,
        `La fila ${line + 1} ocupa más de 1 MB`,
      );
    return name === 'row' && parent === 'sheetData' ? endRow(attributes) : undefined;
  });
}
