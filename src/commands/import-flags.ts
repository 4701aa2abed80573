// The flags of `registro users import`, as the import's options.
import type { Catalogs } from '../core/catalogs/queries.js';
import type { Choice } from '../features/import/columns/columns.js';
import { fieldNamed } from '../features/import/columns/headings.js';
import type { SheetOptions } from '../features/import/columns/layout.js';
import { FIELDS } from '../features/import/fields.js';
import type { Office } from '../features/import/office.js';
import { type Alias, readName } from '../features/import/row/catalog-names.js';
import { Refusal } from '../platform/errors.js';
import { quoted } from '../platform/spreadsheet/causes.js';

export interface ImportFlags {
  dryRun?: boolean;
  dayFirst?: boolean;
  monthFirst?: boolean;
  encoding?: string;
  sheet?: string;
  column?: string[];
  department?: string;
  map?: string[];
  invite?: boolean;
  withoutPasswords?: boolean;
  update?: boolean;
  listWins?: boolean;
  enableReturning?: boolean;
  disableAbsent?: boolean;
  allowRestrictedRoles?: boolean;
  allSheets?: boolean;
  keepOtherColumns?: boolean;
  hold?: string[];
  lostZeros?: boolean;
  samePerson?: string[];
  newPerson?: string[];
  forget?: boolean;
  maxCost: string;
}

export function readMaxCost(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 4 && Number(text) <= 31) return Number(text);
  throw new Refusal('--max-cost must be an integer from 4 to 31');
}

const sidesOf = (text: string): string[] =>
  /^(.+)=(.*)$/s
    .exec(text)
    ?.slice(1)
    .map((side) => side.trim()) ?? [];

/** "Heading=field", "Heading=" to leave it out, or "#3=field" for the third column. */
function readChoice(text: string, office: Office): Choice {
  const [heading, name] = sidesOf(text);
  if (!heading)
    throw new Refusal('--column must be like "Heading=field", or "Heading=" to leave a column out');
  const meaning = name ? fieldNamed(name, office) : { field: null };
  if (!meaning)
    throw new Refusal(
      `--column names no field in "${text}". The fields are ${FIELDS.join(', ')}, and a paper's name`,
    );
  return { column: /^#\d+$/.test(heading) ? Number(heading.slice(1)) - 1 : heading, ...meaning };
}

function idNamed(name: string, entries: Catalogs['departamentos']): number | undefined {
  const reading = readName(name, entries);
  return reading && 'value' in reading ? reading.value : entries.find(({ id }) => String(id) === name)?.id;
}

function readDepartment(name: string, { departamentos }: Catalogs): number {
  const id = idNamed(name, departamentos);
  if (id !== undefined) return id;
  throw new Refusal(`--department ${quoted(name)} is not the name or the id of one department`);
}

/** "Xela=Quetzaltenango", "Moto=M" for a type of license, or "Chofer=Piloto" for a job. */
function readAlias(pair: string, { catalogs: { departamentos, tipos_licencia }, jobs }: Office): Alias {
  const [text, name = ''] = sidesOf(pair);
  const [department, type] = [idNamed(name, departamentos), idNamed(name, tipos_licencia)];
  if (text && department !== undefined) return { field: 'departamentoId', text, id: department };
  if (text && type !== undefined) return { field: 'licenciaTipo', text, id: type };
  const job = idNamed(name, jobs);
  if (text && job !== undefined) return { field: 'puesto', text, id: job };
  throw new Refusal(
    `--map must be like "Xela=Quetzaltenango", and end in a department or a type of license, or in a job: ${pair}`,
  );
}

export function readIdentities({ samePerson = [], newPerson = [] }: ImportFlags): Map<number, boolean> {
  const answers = [...samePerson, ...newPerson].map((line, at): [number, boolean] => [
    Number(line),
    at < samePerson.length,
  ]);
  if (answers.every(([line]) => Number.isInteger(line) && line > 0)) return new Map(answers);
  throw new Refusal('--same-person and --new-person take the number that the report gives');
}

export const sheetOptionsOf = (flags: ImportFlags, office: Office): SheetOptions => ({
  update: flags.update,
  passwordless: flags.invite ?? flags.withoutPasswords,
  encoding: flags.encoding,
  sheetName: flags.sheet,
  allSheets: flags.allSheets,
  choices: flags.column?.map((pair) => readChoice(pair, office)),
  aliases: flags.map?.map((pair) => readAlias(pair, office)),
  holds: flags.hold,
  dateOrder: flags.dayFirst ? 'day-first' : flags.monthFirst ? 'month-first' : undefined,
  department: flags.department === undefined ? undefined : readDepartment(flags.department, office.catalogs),
  keepsOthers: flags.keepOtherColumns,
  lostZeros: flags.lostZeros,
  recall: flags.forget ? 'nothing' : 'adds',
});
