// What the top of a file shows: its sheet, its header and its columns, in the light of what was chosen for it before.
import { shortened } from '../../../platform/spreadsheet/causes.js';
import { csvTables } from '../../../platform/spreadsheet/csv.js';
import { joinTables } from '../../../platform/spreadsheet/join-tables.js';
import type { Source } from '../../../platform/spreadsheet/source.js';
import { openWorkbook } from '../../../platform/spreadsheet/workbook.js';
import { sha256 } from '../../../platform/text.js';
import { EMAIL, FULL_NAMES, MEND_HEADINGS, NAMES } from '../fields.js';
import { type Answers, type FilePrint, isSameFile, type Office } from '../office.js';
import { badFile, say } from '../wording.js';
import { columnsOf } from './by-cells.js';
import { MAX_COLUMNS, type Needs } from './check-columns.js';
import { hasField } from './columns.js';
import { type Header, headerOf } from './header.js';
import { SHEET_NAME } from './headings.js';
import { FIT, keyOf } from './vocabulary.js';

export interface SheetOptions extends Needs, Answers {
  encoding?: string;
  /** A list of answers replaces the remembered one, unless it `adds` to it. */
  recall?: 'adds' | 'nothing';
}

export interface Layout extends Header {
  office: Office;
  sheetNames: string[];
  sheetsRead: string[];
  /** The answers given now, together with the remembered ones. */
  answers: Answers;
  /** Absent if no answer is remembered. */
  remembered?: Answers;
  /** The latest files with headings like these. They are kept even when the answers are forgotten. */
  files: FilePrint[];
  digest: string;
  order: string;
  /** Whether a department was given for this very file. A remembered one does not show whom the file covers. */
  coversDepartment: boolean;
  /** The file has the mended rows of another. */
  isPartial: boolean;
}

/** Two files are alike if they share this part of their headings. A narrower file is counted as having eight. */
const [LIKENESS, LEAST_HEADINGS] = [0.75, 8];
const FILES_REMEMBERED = 12;
const OF_LEAVERS = /\bbajas?\b(?! verapaz)|inactiv|retirad|despedid|\bex\b/i;

const headingsOf = ({ columns }: Header): string[] => columns.map(({ heading }) => heading);
const listsPeople = ({ columns }: Header): boolean => hasField(columns, ...NAMES, ...FULL_NAMES);

const ownHeadings = (header: Header): string[] =>
  headingsOf(header).filter((heading) => keyOf(heading) && ![SHEET_NAME, ...MEND_HEADINGS].includes(heading));
const digestOf = (header: Header): string => sha256(ownHeadings(header).map(keyOf).sort().join(' '));
const orderOf = (header: Header): string => sha256(headingsOf(header).map(keyOf).join(' '));

/** What was said of these headings or, since a sheet gains and renames columns, of nearly the same ones. */
function recalled(header: Header, { remembered }: Office): Answers | undefined {
  const keys = ownHeadings(header).map(keyOf);
  const likeness = ({ headings = [] }: Answers): number =>
    headings.filter((heading) => keys.includes(keyOf(heading))).length /
    Math.max(keys.length, headings.length, LEAST_HEADINGS);
  const [nearest] = Object.values(remembered)
    .filter((old) => likeness(old) >= LIKENESS)
    .sort((a, b) => likeness(b) - likeness(a));
  const old = remembered[digestOf(header)] ?? (nearest && { ...nearest, department: undefined });
  // A choice made by a column's position is dropped once the columns have moved.
  const choices = old?.choices?.filter(
    ({ column }) => typeof column === 'string' || old.order === orderOf(header),
  );
  return old && { ...old, choices: choices?.map((choice) => ({ ...choice, isRemembered: true })) };
}

const hasAnswers = (old: Answers): boolean =>
  old.department === null ||
  Object.values({ ...old, headings: null, order: null, files: null })
    .flat()
    .some(Boolean);

/** An answer that names a department, a type or a job that has since been removed is dropped. */
function withRemembered(options: SheetOptions, old: Answers = {}, { catalogs, jobs }: Office): Answers {
  const listOf = <Item>(before: Item[] = [], now?: Item[]): Item[] =>
    options.recall === 'adds' ? [...before, ...(now ?? [])] : (now ?? before);
  const entries = {
    departamentoId: catalogs.departamentos,
    licenciaTipo: catalogs.tipos_licencia,
    puesto: jobs,
  };
  const department = options.department === undefined ? old.department : options.department;
  return {
    choices: listOf(old.choices, options.choices),
    aliases: listOf(old.aliases, options.aliases).filter(({ field, id }) =>
      entries[field].some((entry) => entry.id === id),
    ),
    holds: [...new Set(listOf(old.holds, options.holds))],
    department: catalogs.departamentos.find(({ id }) => id === department)?.id,
    allSheets: options.allSheets ?? (options.sheetName === undefined && old.allSheets),
    keepsOthers: options.keepsOthers ?? old.keepsOthers,
    lostZeros: options.lostZeros ?? old.lostZeros,
  };
}

/** What to remember once the file is run. A column goes by its heading, since next month's may be in another order. */
export function toRemember(sheet: Layout & { print: FilePrint }, options: SheetOptions): Answers {
  const { columns, answers, print, isPartial, files, order, remembered: old = {} } = sheet;
  const isUnique = (key: string): boolean =>
    key !== '' && columns.filter(({ heading }) => keyOf(heading) === key).length === 1;
  const choices = columns
    .filter(({ fit }) => fit === FIT.chosen)
    .map(({ heading, index, field = null, typeId }) => ({
      column: isUnique(keyOf(heading)) ? heading : index,
      field,
      typeId,
    }));
  const isShared =
    old.department === null ||
    (old.department ?? answers.department) !== (answers.department ?? old.department);
  return {
    ...answers,
    headings: ownHeadings(sheet).map(shortened),
    order,
    // A known file keeps its place in the list, or importing an old one again would make it look like the latest.
    files:
      isPartial || files.some((file) => isSameFile(file, print))
        ? files
        : [...files, print].slice(-FILES_REMEMBERED),
    choices,
    aliases: [
      ...new Map(answers.aliases?.map((alias) => [`${alias.field} ${keyOf(alias.text)}`, alias])).values(),
    ],
    department: isShared ? null : answers.department,
    dateOrder: options.dateOrder ?? old.dateOrder,
    sheetName: options.sheetName ?? old.sheetName,
  };
}

/**
 * Takes the header and the delimiter that together name the most fields, so neither is guessed from data. Of a workbook
 * it takes the sheet that was chosen before, or else the first with addresses, or else the first with names.
 */
export async function readLayout(source: Source, options: SheetOptions, office: Office): Promise<Layout> {
  const workbook = await openWorkbook(source);
  const recall = (header: Header): Answers | undefined =>
    options.recall === 'nothing' ? undefined : recalled(header, office);
  const hasAddresses = ({ score, columns }: Header): boolean =>
    score > MAX_COLUMNS && hasField(columns, EMAIL);
  const headers: Header[] = [];
  for await (const table of workbook?.tables(options.allSheets ? undefined : options.sheetName) ??
    csvTables(source, options.encoding)) {
    const header = headerOf(table, options, office);
    if (header) headers.push(header);
    if (
      workbook &&
      header &&
      hasAddresses(header) &&
      !options.allSheets &&
      !Object.values(office.remembered).some(({ sheetName, allSheets }) => sheetName ?? allSheets)
    )
      break;
  }
  const sheets = workbook ? headers : [];
  const first =
    sheets.find((header) => recall(header)?.sheetName === header.table.name) ??
    sheets.find(hasAddresses) ??
    sheets.find(listsPeople) ??
    headers.toSorted((a, b) => b.score - a.score)[0];
  if (!first) throw badFile(say('noRows'));

  const [old, sheetNames] = [recalled(first, office), workbook?.sheetNames ?? []];
  const remembered = old && options.recall !== 'nothing' && hasAnswers(old) ? old : undefined;
  const answers = withRemembered(options, remembered, office);
  const isPartial = MEND_HEADINGS.every((heading) => headingsOf(first).includes(heading));
  const parts = (answers.allSheets && !isPartial ? sheets : [])
    .filter(
      (header) =>
        (listsPeople(header) || digestOf(header) === digestOf(first)) &&
        !OF_LEAVERS.test(header.table.name ?? ''),
    )
    .map((header) => ({
      ...header,
      place: sheetNames.indexOf(header.table.name ?? ''),
      skip: header.above + 1,
      headings: headingsOf(header),
    }));
  const header =
    parts.length > 0 ? { ...first, table: joinTables(parts, keyOf, SHEET_NAME), above: 0, height: 1 } : first;
  const headings = parts.length > 0 ? (header.table.top[0] ?? []) : headingsOf(first);
  return {
    ...header,
    office,
    sheetNames,
    answers,
    remembered,
    digest: digestOf(first),
    order: orderOf(first),
    files: old?.files ?? [],
    columns: columnsOf(headings, header.table, header.above, answers, office),
    sheetsRead: (parts.length > 0 ? parts : [first]).flatMap(({ table }) => table.name ?? []),
    coversDepartment: options.department !== undefined,
    isPartial,
  };
}
