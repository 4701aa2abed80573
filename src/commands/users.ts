import { randomBytes, randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { FieldContext } from '../contract/field-rules.js';
import { readCatalogs } from '../core/catalogs/queries.js';
import { readWay } from '../core/outbox/channels.js';
import type { Services } from '../core/services.js';
import { settleAbsent } from '../features/import/absent.js';
import { assumptionsOf } from '../features/import/columns/assumptions.js';
import { type Choice, hasField, nameOf } from '../features/import/columns/columns.js';
import { fieldNamed, FIT } from '../features/import/columns/headings.js';
import { openSheet, readLayout, type Sheet, type SheetOptions } from '../features/import/columns/sheet.js';
import { FIELDS, FULL_NAMES } from '../features/import/fields.js';
import { type ImportOptions, importUsers } from '../features/import/import-users.js';
import { forgetRun } from '../features/import/person/memory.js';
import { recordImport } from '../features/import/record-import.js';
import { type Alias, readName } from '../features/import/row/catalog-names.js';
import { addUp, NO_TOTALS, type Totals, type Verdict } from '../features/import/verdict.js';
import { messageOf, Refusal } from '../platform/errors.js';
import { quoted } from '../platform/spreadsheet/causes.js';
import { fileSource } from '../platform/spreadsheet/source.js';
import { counted } from '../platform/text.js';
import { createProgress } from './progress.js';
import { withServices } from './run.js';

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
  maxCost: string;
}

type Catalogs = FieldContext['catalogs'];

const RESUME = 'What was imported stays; run the same command again for the rest';

function readMaxCost(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 4 && Number(text) <= 31) return Number(text);
  throw new Refusal('--max-cost must be an integer from 4 to 31');
}

const sidesOf = (text: string): string[] =>
  /^(.+)=(.*)$/s
    .exec(text)
    ?.slice(1)
    .map((side) => side.trim()) ?? [];

/** "Heading=field", "Heading=" to leave it out, or "#3=field" for the third column. */
function readChoice(text: string): Choice {
  const [heading, name] = sidesOf(text);
  if (!heading)
    throw new Refusal('--column must be like "Heading=field", or "Heading=" to leave a column out');
  const field = name ? fieldNamed(name) : null;
  if (field === undefined)
    throw new Refusal(`--column names no field in "${text}". The fields are ${FIELDS.join(', ')}`);
  return { column: /^#\d+$/.test(heading) ? Number(heading.slice(1)) - 1 : heading, field };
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

/** "Xela=Quetzaltenango", or "Moto=M" for a type of license. */
function readAlias(pair: string, { departamentos, tipos_licencia }: Catalogs): Alias {
  const [text, name = ''] = sidesOf(pair);
  const [department, type] = [idNamed(name, departamentos), idNamed(name, tipos_licencia)];
  if (text && department !== undefined) return { field: 'departamentoId', text, id: department };
  if (text && type !== undefined) return { field: 'licenciaTipo', text, id: type };
  throw new Refusal(
    `--map must be like "Xela=Quetzaltenango", and end in a department or a type of license: ${pair}`,
  );
}

function printReading(sheet: Sheet, options: SheetOptions): void {
  const taken = sheet.columns.filter(({ field }) => field);
  // Headings that are the fields' own names leave nothing to check.
  if (taken.some(({ fit }) => fit !== FIT.exact))
    for (const column of taken) console.log(`column ${nameOf(column)} is ${column.field}`);
  for (const { en } of assumptionsOf(sheet, options)) console.log(en);
  const ignored = sheet.columns
    .filter(({ field, fit }) => !field && fit !== FIT.chosen)
    .map(
      (column) =>
        nameOf(column) +
        (column.candidates[0] ? ` (may be ${column.candidates.join(' or ')}: say so with --column)` : ''),
    );
  if (ignored.length > 0) console.error(`Warning: ignoring unknown columns: ${ignored.join(', ')}`);
}

/** Undefined for a row of which there is nothing to say. */
function lineOf({ row, outcome, causes, notes }: Verdict, showsSplit: boolean): string | undefined {
  const { usuarioNombre: given = '', usuarioApellido: surnames = '' } = row.form;
  const split =
    showsSplit && outcome === 'imported' ? [`name ${quoted(given)}, surname ${quoted(surnames)}`] : [];
  const said = [...split, ...[...causes, ...notes].map(({ en }) => en)];
  return said.length > 0 ? `line ${row.line} ${outcome}: ${said.join('; ')}` : undefined;
}

const reconciles = (flags: ImportFlags): boolean =>
  Boolean(flags.update ?? flags.enableReturning ?? flags.disableAbsent);

function printTotals(totals: Totals, flags: ImportFlags): void {
  const { dryRun, update, invite, withoutPasswords } = flags;
  const { people } = totals;
  for (const { field, text, rows } of totals.unknown)
    console.log(
      `Unknown ${field} ${quoted(text)} in ${counted(rows, 'row')}: say what it is with --map "${text}=NAME"`,
    );
  if (reconciles(flags))
    console.log(
      `People: ${people.new} new, ${people.changed} changed, ${people.unchanged} unchanged, ${people.leaving} leaving, ` +
        `${people.returning} returning, ${people.absent} absent from the file` +
        (people.unaccepted > 0 ? `, ${people.unaccepted} not accepted` : ''),
    );
  if (update ?? invite ?? withoutPasswords)
    console.log(
      `Mail ${dryRun ? 'that would leave' : 'to leave'} at once: ${counted(totals.invitations, 'invitation')}, ${counted(totals.reminders, 'reminder')}`,
    );
  const outcomes = (['imported', 'updated', 'skipped', 'refused'] as const).filter(
    (outcome) => reconciles(flags) || outcome !== 'updated',
  );
  console.log(
    `${dryRun ? 'Dry run, nothing stored: ' : ''}${outcomes.map((outcome) => `${totals[outcome]} ${outcome}`).join(', ')}`,
  );
}

/** Until a worker has run, this command's own settings are the best guess. */
async function warnOfFiles({ db, config }: Services): Promise<void> {
  const way = await readWay(db, 'mail');
  if (way === 'files' || (way === 'off' && !config.smtpUrl))
    console.error(
      'Warning: with no SMTP_URL, mail only goes to files. Once it is set, "registro mail retry" sends it.',
    );
}

/** Prints each verdict that has a cause, and the totals, also when it is cut short. */
async function runAndReport(
  services: Services,
  file: string,
  sheet: Sheet,
  options: ImportOptions,
  flags: ImportFlags,
): Promise<void> {
  const { dryRun, disableAbsent = false } = flags;
  const progress = createProgress(sheet.rowCount);
  const showsSplit = hasField(sheet.columns, ...FULL_NAMES);
  let totals = structuredClone(NO_TOTALS);
  // The batch in hand is finished, so that the totals are true and an embedded Postgres gets stopped.
  const stop = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stop.abort(new Refusal(name)));
  try {
    for await (const verdicts of importUsers(services, sheet, { ...options, signal: stop.signal })) {
      const lines = verdicts.flatMap((verdict) => lineOf(verdict, showsSplit) ?? []);
      progress.clear();
      if (lines.length > 0) console.log(lines.join('\n'));
      totals = addUp(totals, verdicts);
      progress.show(totals.rows);
    }
    progress.clear();
    const departments = reconciles(flags) ? totals.departments : [];
    for await (const people of settleAbsent(services, {
      ...options,
      departments,
      disable: disableAbsent && !dryRun,
    })) {
      totals.people.absent += people.length;
      for (const { id, name } of disableAbsent ? people : [])
        console.log(`absent from the file, so disabled: ${quoted(name)} (usuario_id ${id})`);
      stop.signal.throwIfAborted();
    }
  } catch (error) {
    throw new Refusal(
      `Stopped after ${totals.rows} of ${sheet.rowCount} rows (${messageOf(error)})${dryRun ? '' : `. ${RESUME}`}`,
    );
  } finally {
    progress.clear();
    printTotals(totals, flags);
    // If Postgres is what failed, that is the error to show. The notes then expire by themselves.
    const closing = [forgetRun(services.db, options.run.id)];
    if (!dryRun) closing.push(recordImport(services.db, options.by, basename(file), totals));
    await Promise.allSettled(closing);
  }
  if (totals.invitations + totals.reminders > 0) await warnOfFiles(services);
  if (totals.refused > 0) process.exitCode = 1;
}

export async function importUserFile(file: string, flags: ImportFlags): Promise<void> {
  const { dryRun, invite, update, listWins, enableReturning, allowRestrictedRoles, encoding } = flags;
  const maxCost = readMaxCost(flags.maxCost);
  const needs = { update, passwordless: invite ?? flags.withoutPasswords };
  const reading: SheetOptions = {
    ...needs,
    encoding,
    sheetName: flags.sheet,
    choices: flags.column?.map(readChoice),
    dateOrder: flags.dayFirst ? 'day-first' : flags.monthFirst ? 'month-first' : undefined,
    hasDepartment: flags.department !== undefined,
  };
  const sheet = await openSheet(await readLayout(await fileSource(file), reading), reading);
  printReading(sheet, reading);

  await withServices(async (services) => {
    const catalogs = await readCatalogs(services.db);
    const options: ImportOptions = {
      ...needs,
      department: flags.department === undefined ? undefined : readDepartment(flags.department, catalogs),
      aliases: flags.map?.map((pair) => readAlias(pair, catalogs)),
      run: { id: randomUUID(), secret: randomBytes(32) },
      by: { actorKind: 'import' },
      ...{ dryRun, invite, listWins, enableReturning, allowRestrictedRoles, maxCost },
    };
    await runAndReport(services, file, sheet, options, flags);
  });
}
