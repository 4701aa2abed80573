import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { BadFile } from '../../../src/platform/spreadsheet/causes.js';
import { open, ROSTER } from './files.js';
import { sheetOf, workbook } from './workbooks.js';

const HEADER = sheetOf([ROSTER[0]]);
const styles = `<numFmts><numFmt numFmtId="164" formatCode="[$-100A]d&quot; de &quot;mmmm\\ yyyy"/>
  <numFmt numFmtId="165" formatCode="0000\\ 00000\\ 0000"/><numFmt numFmtId="166" formatCode="[Red]0&quot; days&quot;"/>
  <numFmt numFmtId="167" formatCode="0000000000000;@"/><numFmt numFmtId="168" formatCode="\\0#"/>
  <numFmt numFmtId="169" formatCode="&quot;0&quot;0"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs>${[0, 14, 164, 165, 166, 11, 167, 168, 169].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`;
const strings =
  '<si><t>a</t></si><si><r><t>Mu</t></r><r><t>ñoz &amp;_x0020_Cía</t></r><rPh><t>x</t></rPh></si>';

async function rowsOf(bytes, options) {
  const rows = [];
  for await (const row of (await open(bytes, { passwordless: true, ...options })).rows()) rows.push(row);
  return rows;
}

test.each([
  ['<c t="s"><v>1</v></c>', 'Muñoz & Cía'],
  ['<c s="5"><v>2.012457890101E+12</v></c>', '2012457890101'],
  ['<c><v>12345678901234500</v></c>', '1.23457e+16'],
  ['<c s="3"><v>12457890101</v></c>', '0012457890101'],
  ['<c s="6"><v>12457890101</v></c>', '0012457890101'],
  ['<c s="7"><v>45</v></c>', '045'],
  ['<c s="8"><v>45</v></c>', '045'],
  ['<c t="inlineStr"><v>0</v><is><t>Jos_x00e9_</t><rPh><t>x</t></rPh></is></c>', 'José'],
  ['<c s="1"><v>47576</v></c>', '2030-04-03'],
  ['<c s="2"><v>47576.99</v></c>', '2030-04-03'],
  ['<c s="1"><v>0</v></c>', '1899-12-31'],
  ['<c s="4"><v>47576</v></c>', '47576'],
  ['<c t="d"><v>2030-04-03T00:00:00</v></c>', '2030-04-03T00:00:00'],
  ['<c t="b"><v>0</v></c>', 'false'],
  ['<c t="str"><f>A1</f><v>Ana</v></c>', 'Ana'],
  ['<c t="e"><v>#SPILL!</v></c>', '#N/A'],
  ['<c><f>A1</f></c>', '#N/A'],
])('the cell %s is %j', async (xml, text) => {
  const bytes = workbook({ Hoja: HEADER + sheetOf([[{ xml }]]) }, { styles, strings });
  const formulas = xml.includes('<f>') ? [0] : undefined;
  expect(await rowsOf(bytes)).toEqual([{ line: 2, cells: [text], formulas }]);
});

test('days count from 1904 where the workbook says so, and cells and rows keep their places', async () => {
  const rows = `${HEADER}<row r="9"><c r="C9" s="1"><v>46114</v></c><c><v>7</v></c></row>`;
  const bytes = workbook({ Hoja: rows }, { styles, properties: '<workbookPr date1904="1"/>', level: 0 });
  expect(await rowsOf(bytes)).toEqual([{ line: 9, cells: ['', '', '2030-04-03', '7'] }]);
});

test('a cell that is merged down holds for each of its filled rows, and no further', async () => {
  const rows = sheetOf([['Elmer', 'Cux', 'B'], ['', '', 'M'], [], ['', '', 'C']]);
  const bytes = workbook({ Hoja: HEADER + rows }, { merges: ['A2:A4', 'B2:B3', 'C5:D5'] });
  expect((await rowsOf(bytes)).map(({ cells }) => cells.join())).toEqual([
    'Elmer,Cux,B',
    'Elmer,Cux,M',
    ',,C',
  ]);
});

test('rows that hold only formats are passed over, and those between them keep their lines', async () => {
  const empty = (from) =>
    Array.from({ length: 3000 }, (_, n) => from + n)
      .map((r) => (r % 2 ? `<row r="${r}"/>` : `<row r="${r}"><c r="A${r}" s="1"/><c r="B${r}"></c></row>`))
      .join('');
  const filled = '<row r="3002"><c r="A3002" s="1"/><c r="B3002"><v>7</v></c></row>';
  expect(await rowsOf(workbook({ Hoja: HEADER + empty(2) + filled + empty(3003) }))).toEqual([
    { line: 3002, cells: ['', '7'] },
  ]);
});

test('the first visible sheet that lists people is read, or the one that is named', async () => {
  const list = (n) => sheetOf([ROSTER[0], ROSTER[n]]);
  const bytes = workbook({
    Portada: sheetOf([['Flota', '2030']]),
    _Vieja: list(1),
    Norte: list(2),
    Sur: list(3),
  });
  const first = async (sheetName) => (await rowsOf(bytes, { sheetName }))[0].cells[0];
  expect([await first(), await first('sur')]).toEqual(['Mario', 'Ingrid']);
  await expect(first('Este')).rejects.toThrow('no sheet "Este", only "Portada", "Norte", "Sur"');
});

/** With another unpacked size stated for its sheet. */
function stating(size, bytes) {
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['would unpack to 4 GB', () => stating(4e9, workbook({ Hoja: HEADER })), /more than the limit of 200 MB/],
  [
    'unpacks to more than it states',
    () => stating(5000, workbook({ Hoja: HEADER + '<row/>'.repeat(1e6) })),
    /damaged/,
  ],
  ['has a text without end', () => workbook({ Hoja: HEADER + ' '.repeat(3e6) }), /damaged/],
  ['nests without end', () => workbook({ Hoja: HEADER + '<a>'.repeat(1e5) }), /damaged/],
  [
    'has a cell far to the right',
    () => workbook({ Hoja: `${HEADER}<row><c r="ZZZZZZ2"/></row>` }),
    /over 16384 cells/,
  ],
  ['has a row far below', () => workbook({ Hoja: `${HEADER}<row r="9999999999"/>` }), /over 2000000 lines/],
  ['uses an entity', () => workbook({ Hoja: `${HEADER}<row><c><v>&own;</v></c></row>` }), /damaged/],
  ['was cut short', () => workbook({ Hoja: HEADER }).subarray(0, 700), /damaged/],
  ['is an .xls, or has a password', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /save it as .xlsx/],
])('a workbook that %s is refused', (_, make, cause) => expect(rowsOf(make())).rejects.toThrow(cause));

test('a workbook with any byte damaged is refused with a cause, or read as it was', async () => {
  for (const level of [0, 6]) {
    const sound = workbook({ Hoja: sheetOf(ROSTER) }, { styles, strings, level });
    const expected = await rowsOf(sound);
    await fc.assert(
      fc.asyncProperty(
        fc.noBias(fc.nat(sound.length - 1)),
        fc.integer({ min: 1, max: 255 }),
        async (at, mask) => {
          const bytes = Buffer.from(sound);
          bytes[at] ^= mask;
          await rowsOf(bytes).then(
            (rows) => expect(rows).toEqual(expected),
            (error) => expect(error).toBeInstanceOf(BadFile),
          );
        },
      ),
      { seed: 11, numRuns: 200 },
    );
  }
});
