// How a workbook looks: its styles, and the sizes of its columns and rows.
import { type Cell, TONES, type TonedText } from './write-table.js';

export const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';

/** The colors are pale, so that black text can be read on them, also when printed in gray. */
const FILLS = { good: 'D5F0DC', warn: 'FFEEB8', bad: 'F8C9C6', plain: 'FFFFFF' };

/** Places in `cellXfs`, below. The tones come last, in their order. */
export const STYLE = { heading: 1, text: 2, date: 3, wrappedHeading: 4, firstTone: 5 };
const TONE_FILLS = TONES.map(
  (tone) => `<fill><patternFill patternType="solid"><fgColor rgb="FF${FILLS[tone]}"/></patternFill></fill>`,
);
const TONE_STYLES = TONES.map(
  (_, at) =>
    `<xf numFmtId="49" fillId="${2 + at}" borderId="1" applyNumberFormat="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`,
);
const EDGES = ['left', 'right', 'top', 'bottom'].map(
  (edge) => `<${edge} style="thin"><color rgb="FFBFBFBF"/></${edge}>`,
);
export const STYLES = `<styleSheet ${MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="dd/mm/yyyy"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="${2 + TONES.length}"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${TONE_FILLS.join('')}</fills>
<borders count="2"><border/><border>${EDGES.join('')}</border></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="${STYLE.firstTone + TONES.length}"><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="164" applyNumberFormat="1"/><xf fontId="1" applyFont="1" applyAlignment="1"><alignment wrapText="1"/></xf>${TONE_STYLES.join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const POINTS_A_LINE = 15;

export const isToned = (cell: Cell): cell is TonedText =>
  typeof cell === 'object' && cell !== null && 'text' in cell;

/** A width that fits the text's longest word, and the whole text in three lines. */
const wrappedWidth = (text: string): number =>
  Math.max(Math.ceil(text.length / 3), ...text.split(' ').map((word) => word.length));

const widthOf = (cell: Cell): number =>
  typeof cell === 'string' ? cell.length : isToned(cell) ? wrappedWidth(cell.text) : 10;

/** The columns' widths in characters, judged by a sample of the rows. A heading needs room for its filter's button. */
export const widthsOf = (headings: string[], sample: Cell[][], wraps: boolean): number[] =>
  headings.map((heading, index) => {
    const widths = [
      (wraps ? wrappedWidth(heading) : heading.length) + 2,
      ...sample.map((row) => widthOf(row[index])),
    ];
    return Math.min(Math.max(...widths), wraps ? 24 : 45) + 2;
  });

function linesOf(text: string, width: number): number {
  let [lines, used] = [1, -1];
  for (const { length } of text.split(' ')) {
    if (used >= 0 && used + 1 + length > width) [lines, used] = [lines + 1, -1];
    used += 1 + length;
    for (; used > width; used -= width) lines++;
  }
  return lines;
}

/** The height in points of a row whose text wraps. Some programs do not work it out, and would overlap the rows. */
export function heightOf(cells: Cell[], widths: number[]): number {
  const texts = cells.map((cell) => (isToned(cell) ? cell.text : typeof cell === 'string' ? cell : ''));
  // Excel takes no more than 409.
  return Math.min(
    409,
    POINTS_A_LINE * Math.max(...texts.map((text, at) => linesOf(text, (widths[at] ?? 10) - 1))),
  );
}
