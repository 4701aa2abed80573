import { posix } from 'node:path';
import { BadFile, quoted, shortened } from './causes.js';
import { readStyles } from './formats.js';
import { readBytes, type Source } from './source.js';
import { MEGABYTE, type Table, TOP_ROWS } from './table.js';
import { readStrings } from './texts.js';
import { openWorksheet } from './worksheet.js';
import { listXml } from './xml.js';
import { damagedWorkbook, openZip, type Part } from './zip.js';

/** The most megabytes once unpacked. A sheet is streamed, but the strings and the other parts are held in memory. */
const LIMITS = { whole: 200, strings: 40, other: 10 };
const MAX_SHEETS = 100;

export interface Workbook {
  /** The names of the sheets that are not hidden. */
  sheetNames: string[];
  /** The sheet of that name, or else each that is not hidden. */
  tables(name?: string): AsyncGenerator<Table>;
}

const otherKind = (): BadFile =>
  new BadFile(
    'This is no .xlsx workbook, or it has a password: save it as .xlsx or as "CSV UTF-8", without one',
    'El archivo no es un libro .xlsx, o tiene contraseña: guárdelo como .xlsx o como «CSV UTF-8», sin ella',
  );

function checkLimit(bytes: number, megabytes: number): void {
  if (bytes <= megabytes * MEGABYTE) return;
  throw new BadFile(
    `The workbook unpacks to more than the limit of ${megabytes} MB: save the list as "CSV UTF-8"`,
    `El libro descomprimido supera el límite de ${megabytes} MB: guarde la lista como «CSV UTF-8»`,
  );
}

/** What a part links to, such as the workbook's sheets. */
function linksOf(
  parts: Map<string, Part>,
  path: string,
): Promise<{ id?: string; type: string; path: string }[]> {
  const { dir, base } = posix.parse(path);
  return listXml(smallPart(parts, posix.join(dir, '_rels', `${base}.rels`)), ({ attributes }) => {
    const { Id: id, Type: type = '', Target: target } = attributes;
    if (!target) return undefined;
    return { id, type: posix.basename(type), path: posix.resolve('/', dir, target).slice(1).toLowerCase() };
  });
}

function smallPart(parts: Map<string, Part>, path = '', megabytes: number = LIMITS.other): Part | undefined {
  const part = parts.get(path);
  checkLimit(part?.size ?? 0, megabytes);
  return part;
}

async function topOf(rows: ReturnType<Table['rows']>): Promise<Pick<Table, 'top' | 'computed'>> {
  const [top, formulas]: [string[][], number[][]] = [[], []];
  for await (const row of rows) {
    formulas.push(row.formulas ?? []);
    if (top.push(row.cells) === TOP_ROWS) break;
  }
  // Half of the filled cells is enough, because one of them is the heading, which is no formula.
  const isComputed = (column: number): boolean =>
    2 * formulas.filter((row) => row.includes(column)).length >= top.filter((cells) => cells[column]).length;
  return { top, computed: [...new Set(formulas.flat())].filter(isComputed) };
}

/** Undefined for a file that is no workbook of any kind. */
export async function openWorkbook(source: Source): Promise<Workbook | undefined> {
  const mark = (await readBytes(source, 0, 4)).toString('hex');
  if (mark === 'd0cf11e0') throw otherKind();
  if (mark !== '504b0304') return undefined;

  const parts = await openZip(source);
  checkLimit(
    [...parts.values()].reduce((sum, { size }) => sum + size, 0),
    LIMITS.whole,
  );
  const main = (await linksOf(parts, '')).find(({ type }) => type === 'officeDocument')?.path ?? '';
  if (!main.endsWith('.xml')) throw otherKind();
  const links = await linksOf(parts, main);
  const linked = (wanted: string, megabytes?: number): Part | undefined =>
    smallPart(parts, links.find(({ type }) => type === wanted)?.path, megabytes);
  const paths = new Map(links.map(({ id, path }) => [id, path]));

  let from1904 = false;
  const sheets = await listXml(smallPart(parts, main), ({ name, attributes }) => {
    if (name === 'workbookPr') from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
    if (name !== 'sheet') return undefined;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const hidden = /hidden/i.test(attributes.state ?? '');
    return { name: shortened(attributes.name ?? ''), hidden, part: parts.get(paths.get(id) ?? '') };
  });
  if (sheets.length === 0) throw otherKind();
  const visible = sheets.filter(({ hidden }) => !hidden).slice(0, MAX_SHEETS);
  const sheetNames = visible.map(({ name }) => name);
  const shared = {
    strings: await readStrings(linked('sharedStrings', LIMITS.strings)),
    styles: await readStyles(linked('styles'), from1904),
  };

  async function* tables(wanted?: string): AsyncGenerator<Table> {
    const named = sheets.find(({ name }) => name.toLowerCase() === wanted?.trim().toLowerCase());
    if (wanted !== undefined && !named) {
      throw new BadFile(
        `The workbook has no sheet ${quoted(wanted)}, only ${sheetNames.map(quoted).join(', ')}`,
        `El libro no tiene la hoja ${quoted(wanted)}`,
      );
    }
    for (const { name, part } of named ? [named] : visible) {
      if (!part) throw damagedWorkbook();
      const rows = await openWorksheet(part, shared);
      yield { name, ...(await topOf(rows())), rows };
    }
  }
  return { sheetNames, tables };
}
