// No library writes the workbook, because those that stream one ignore a slow reader and hold the rest in memory.
import escapeHtml from 'escape-html';
import { type Zip, ZipDeflate } from 'fflate';
import { daysBetween } from '../calendar.js';
import { heightOf, isToned, MAIN, STYLE, STYLES, widthsOf } from './workbook-look.js';
import { type Cell, type Table, TONES } from './write-table.js';
import { SIZES_FOLLOW, startZip } from './write-zip.js';

/** A sheet holds 1,048,576 rows; the rest go on to the next. */
const SHEET_ROWS = 1_000_000;
const CELL_CHARACTERS = 32_767;
const OOXML = 'http://schemas.openxmlformats.org';
const RELATION = `${OOXML}/officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const PAGE = `<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.5" header="0.3" footer="0.3"/>
<pageSetup orientation="landscape" fitToHeight="0"/>`;

// XML has no place for some characters, and Excel reads _x0041_ as an escape of its own.
const escaped = (text: string): string =>
  escapeHtml(
    text
      .slice(0, CELL_CHARACTERS)
      .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ')
      .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'),
  );

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function cellXml(cell: Cell, place: string, textStyle: number, dayOf: (instant: string) => string): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  if (isToned(cell)) return cellXml(cell.text, place, STYLE.firstTone + TONES.indexOf(cell.tone), dayOf);
  const text = typeof cell === 'string' ? cell : 'day' in cell ? cell.day : dayOf(cell.instant);
  // Excel miscounts the days before March 1900, so those are written as text.
  if (typeof cell !== 'string' && text >= '1900-03-01')
    return `<c r="${place}" s="${STYLE.date}"><v>${daysBetween('1899-12-30', text)}</v></c>`;
  return `<c r="${place}" s="${textStyle}" t="inlineStr"><is><t>${escaped(text)}</t></is></c>`;
}

function sheetStart(widths: number[], prints: boolean): string {
  const columns = widths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  return `<worksheet ${MAIN}>${prints ? '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' : ''}<sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${columns.join('')}</cols><sheetData>`;
}

/** The parts that list the sheets, by path. `lastCells` has the column and row at which each sheet ends. */
function indexParts(name: string, lastCells: [string, number][], prints: boolean): Record<string, string> {
  const sheets = lastCells.length;
  const nameOf = (n: number): string => escapeHtml(n > 1 ? `${name} ${n}` : name);
  // Excel expects this hidden name beside each autoFilter, and a workbookView for the sheets' views to refer to.
  const filters = lastCells.map(
    ([column, row], index) =>
      `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">'${nameOf(index + 1)}'!$A$1:$${column}$${row}</definedName>`,
  );
  const titles = lastCells.map(
    (_, index) =>
      `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">'${nameOf(index + 1)}'!$1:$1</definedName>`,
  );
  const each = (xml: (n: number) => string): string =>
    Array.from({ length: sheets }, (_, i) => xml(i + 1)).join('');
  const relations = (xml: string): string =>
    `<Relationships xmlns="${OOXML}/package/2006/relationships">${xml}</Relationships>`;
  const relation = (id: number, type: string, target: string): string =>
    `<Relationship Id="rId${id}" Type="${RELATION}/${type}" Target="${target}"/>`;
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${MEDIA}.${type}+xml"/>`;
  return {
    'xl/styles.xml': STYLES,
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>${each(
      (n) => `<sheet name="${nameOf(n)}" sheetId="${n}" r:id="rId${n}"/>`,
    )}</sheets><definedNames>${[...filters, ...(prints ? titles : [])].join('')}</definedNames></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      each((n) => relation(n, 'worksheet', `worksheets/sheet${n}.xml`)) +
        relation(sheets + 1, 'styles', 'styles.xml'),
    ),
    '_rels/.rels': relations(relation(1, 'officeDocument', 'xl/workbook.xml')),
    '[Content_Types].xml': `<Types xmlns="${OOXML}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${override('workbook', 'sheet.main')}${override('styles', 'styles')}
${each((n) => override(`worksheets/sheet${n}`, 'worksheet'))}</Types>`,
  };
}

interface WorkbookOptions {
  /** The sheet's name: the service's own words, of at most 28 characters and with no punctuation. */
  name: string;
  /** The day on which an instant falls. By default, in UTC. */
  dayOf?: (instant: string) => string;
  sheetRows?: number;
  /** Lays the sheet out for printing: landscape, one page wide, with wrapped headings repeated on each page. */
  prints?: boolean;
}

/** Starts a file in the zip, and returns the function that writes to it. */
function openPart(zip: Zip, path: string): (xml: string, last?: boolean) => void {
  const part = new ZipDeflate(path, { level: 1 });
  part.flag |= SIZES_FOLLOW;
  zip.add(part);
  part.push(Buffer.from('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
  return (xml, last) => part.push(Buffer.from(xml), last);
}

/** Streams an .xlsx file, with one page of rows in memory at a time. */
export async function* asWorkbook(
  { headings, pages }: Table,
  {
    name,
    dayOf = (instant) => instant.slice(0, 10),
    sheetRows = SHEET_ROWS,
    prints = false,
  }: WorkbookOptions,
): AsyncIterable<Uint8Array> {
  const { zip, ready } = startZip();
  const lastColumn = columnName(headings.length - 1);
  const lastCells: [string, number][] = [];
  let [line, widths]: [number, number[]] = [0, []];

  function rowXml(cells: Cell[], textStyle: number): string {
    line += 1;
    const height = prints ? ` ht="${heightOf(cells, widths)}" customHeight="1"` : '';
    return `<row r="${line}"${height}>${cells.map((cell, index) => cellXml(cell, columnName(index) + line, textStyle, dayOf)).join('')}</row>`;
  }
  function startSheet(sample: Cell[][]): ReturnType<typeof openPart> {
    const write = openPart(zip, `xl/worksheets/sheet${lastCells.length + 1}.xml`);
    [line, widths] = [0, widthsOf(headings, sample, prints)];
    write(sheetStart(widths, prints) + rowXml(headings, prints ? STYLE.wrappedHeading : STYLE.heading));
    return write;
  }
  function endSheet(write: ReturnType<typeof openPart>): void {
    write(`</sheetData><autoFilter ref="A1:${lastColumn}${line}"/>${prints ? PAGE : ''}</worksheet>`, true);
    lastCells.push([lastColumn, line]);
  }

  let sheet: ReturnType<typeof openPart> | undefined;
  for await (const rows of pages) {
    if (sheet && line + rows.length > sheetRows + 1) {
      endSheet(sheet);
      sheet = undefined;
    }
    sheet ??= startSheet(rows);
    sheet(rows.map((row) => rowXml(row, STYLE.text)).join(''));
    yield* ready.splice(0);
  }
  endSheet(sheet ?? startSheet([]));
  for (const [path, xml] of Object.entries(indexParts(name, lastCells, prints)))
    openPart(zip, path)(xml, true);
  zip.end();
  yield* ready;
}
