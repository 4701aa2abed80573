// Written here because the libraries that stream a workbook ignore a slow reader, and hold the rest in memory.
import escapeHtml from 'escape-html';
import { Zip, ZipDeflate } from 'fflate';
import { daysBetween } from '../../platform/calendar.js';
import type { Cell, Table } from './table.js';

/** A sheet holds 1,048,576 rows; the rest go on to the next. */
const SHEET_ROWS = 1_000_000;
const OOXML = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OOXML}/spreadsheetml/2006/main"`;
const RELATION = `${OOXML}/officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Places in `cellXfs`, below. */
const STYLE = { heading: 1, text: 2, date: 3 };
const STYLES = `<styleSheet ${MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="dd/mm/yyyy"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="4"><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="164" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

// XML has no place for some characters, and Excel reads _x0041_ as an escape of its own.
const escaped = (text: string): string =>
  escapeHtml(text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ').replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function cellXml(cell: Cell, place: string, textStyle: number, dayOf: (instant: string) => string): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  const text = typeof cell === 'string' ? cell : 'day' in cell ? cell.day : dayOf(cell.instant);
  // Excel's days are right from March 1900 on.
  if (typeof cell !== 'string' && text >= '1900-03-01')
    return `<c r="${place}" s="${STYLE.date}"><v>${daysBetween('1899-12-30', text)}</v></c>`;
  return `<c r="${place}" s="${textStyle}" t="inlineStr"><is><t>${escaped(text)}</t></is></c>`;
}

function sheetStart(headings: string[], sample: Cell[][]): string {
  const columns = headings.map((heading, index) => {
    const lengths = sample.map((row) => (typeof row[index] === 'string' ? row[index].length : 10));
    const width = Math.min(Math.max(heading.length + 2, ...lengths), 45) + 2;
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${columns.join('')}</cols><sheetData>`;
}

/** The parts that list the sheets, by path. */
function indexParts(sheets: number): Record<string, string> {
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
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${each(
      (n) => `<sheet name="Licencias${n > 1 ? ` ${n}` : ''}" sheetId="${n}" r:id="rId${n}"/>`,
    )}</sheets></workbook>`,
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

/** An .xlsx file, a page at a time. `dayOf` gives an instant's local day. */
export async function* asWorkbook(
  { headings, pages }: Table,
  dayOf: (instant: string) => string,
  sheetRows: number = SHEET_ROWS,
): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  function open(path: string): (xml: string, last?: boolean) => void {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    part.push(Buffer.from('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    return (xml, last) => part.push(Buffer.from(xml), last);
  }

  let [sheets, line] = [0, 0];
  let write: ReturnType<typeof open> | undefined;
  function rowXml(cells: Cell[], textStyle: number): string {
    line += 1;
    return `<row r="${line}">${cells.map((cell, index) => cellXml(cell, columnName(index) + line, textStyle, dayOf)).join('')}</row>`;
  }
  const endSheet = (): void =>
    write?.(`</sheetData><autoFilter ref="A1:${columnName(headings.length - 1)}${line}"/></worksheet>`, true);

  for await (const rows of pages) {
    if (!write || line + rows.length > sheetRows + 1) {
      endSheet();
      [write, line] = [open(`xl/worksheets/sheet${++sheets}.xml`), 0];
      write(sheetStart(headings, rows) + rowXml(headings, STYLE.heading));
    }
    write(rows.map((row) => rowXml(row, STYLE.text)).join(''));
    yield* ready.splice(0);
  }
  endSheet();
  for (const [path, xml] of Object.entries(indexParts(sheets))) open(path)(xml, true);
  zip.end();
  yield* ready;
}
