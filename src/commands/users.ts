import { basename } from 'node:path';
import { readWay } from '../core/outbox/channels.js';
import type { Services } from '../core/services.js';
import { settleAbsent } from '../features/import/absent.js';
import { assumptionsOf } from '../features/import/columns/assumptions.js';
import { type Column, hasField, nameOf } from '../features/import/columns/columns.js';
import { SHEET_NAME } from '../features/import/columns/headings.js';
import { readLayout, type SheetOptions, toRemember } from '../features/import/columns/layout.js';
import { typedFields } from '../features/import/columns/paper-headings.js';
import { openSheet, type Sheet } from '../features/import/columns/sheet.js';
import { FIT } from '../features/import/columns/vocabulary.js';
import { FULL_NAMES } from '../features/import/fields.js';
import { type ImportOptions, importUsers } from '../features/import/import-users.js';
import { readOffice, remember } from '../features/import/office.js';
import { recordImport } from '../features/import/record-import.js';
import { isSameStatus } from '../features/import/row/status.js';
import { addUp, NO_TOTALS, type Totals, type Verdict } from '../features/import/verdict.js';
import { lineName } from '../features/import/wording.js';
import { messageOf, Refusal } from '../platform/errors.js';
import { quoted } from '../platform/spreadsheet/causes.js';
import { fileSource } from '../platform/spreadsheet/source.js';
import { counted } from '../platform/text.js';
import { type ImportFlags, readIdentities, readMaxCost, sheetOptionsOf } from './import-flags.js';
import { createProgress } from './progress.js';
import { STOP_SIGNALS, withServices } from './run.js';

const RESUME = 'What was imported stays; run the same command again for the rest';

function printColumns(sheet: Sheet, options: SheetOptions): void {
  const taken = sheet.columns.filter(({ field }) => field);
  const meaningOf = ({ field, typeId }: Column): string | undefined =>
    typedFields(sheet.office).find((one) => one.field === field && one.typeId === typeId)?.name ?? field;
  // When every heading is a field's exact name, the operator has no guess to check.
  if (taken.some(({ fit }) => fit !== FIT.exact))
    for (const column of taken) console.log(`column ${nameOf(column)} is ${meaningOf(column)}`);
  for (const { en } of assumptionsOf(sheet, options)) console.log(en);
  const ignored = sheet.columns
    .filter(({ field, fit, heading }) => !field && fit < FIT.exact && heading !== SHEET_NAME)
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
  return said.length > 0 ? `line ${lineName(row.line).en} ${outcome}: ${said.join('; ')}` : undefined;
}

const reconciles = (flags: ImportFlags): boolean =>
  Boolean(flags.update ?? flags.enableReturning ?? flags.disableAbsent);

function printTotals(totals: Totals, { answers }: Sheet, flags: ImportFlags): void {
  const { dryRun, update, invite, withoutPasswords } = flags;
  const { people } = totals;
  for (const { field, text, rows } of totals.unknown)
    console.log(
      `Unknown ${field} ${quoted(text)} in ${counted(rows, 'row')}: say what it is with --map "${text}=NAME"`,
    );
  for (const { text, rows } of totals.statuses)
    if (!answers.holds?.some((hold) => isSameStatus(hold, text)))
      console.log(
        `The status ${quoted(text)} in ${counted(rows, 'row')} bars nobody: make it a hold with --hold ${quoted(text)}`,
      );
  for (const { text, rows } of totals.newJobs)
    console.log(
      `New job ${quoted(text)} in ${counted(rows, 'row')}: if it is one of ours, say which with --map "${text}=NAME"`,
    );
  if (totals.paperMessages > 0)
    console.log(
      `One message about their papers, within a week: ${counted(totals.paperMessages, 'person', 'people')}`,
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

/** Warns if mail goes to files. Until a worker has recorded that, this command's own settings are the best guess. */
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
): Promise<Totals> {
  const { dryRun, disableAbsent = false } = flags;
  const progress = createProgress(sheet.rowCount);
  const showsSplit = hasField(sheet.columns, ...FULL_NAMES);
  const seen = new Set<number>();
  let totals = structuredClone(NO_TOTALS);
  // A signal lets the current batch finish, so that the totals are true and an embedded Postgres gets stopped.
  const stop = new AbortController();
  for (const name of STOP_SIGNALS) process.on(name, () => stop.abort(new Refusal(name)));
  try {
    for await (const verdicts of importUsers(services, sheet, { ...options, seen, signal: stop.signal })) {
      const lines = verdicts.flatMap((verdict) => lineOf(verdict, showsSplit) ?? []);
      progress.clear();
      if (lines.length > 0) console.log(lines.join('\n'));
      totals = addUp(totals, verdicts);
      progress.show(totals.rows);
    }
    progress.clear();
    const departments = reconciles(flags) && !sheet.isPartial ? totals.departments : [];
    for await (const people of settleAbsent(services, {
      by: options.by,
      seen,
      departments,
      disable: disableAbsent && !dryRun,
    })) {
      totals.people.absent += people.filter(({ isManager }) => !isManager).length;
      for (const { id, name, isManager } of disableAbsent ? people : [])
        console.log(
          `absent from the file, ${isManager ? 'but a manager, so left enabled' : 'so disabled'}: ${quoted(name)} (usuario_id ${id})`,
        );
      stop.signal.throwIfAborted();
    }
  } catch (error) {
    throw new Refusal(
      `Stopped after ${totals.rows} of ${sheet.rowCount} rows (${messageOf(error)})${dryRun ? '' : `. ${RESUME}`}`,
    );
  } finally {
    progress.clear();
    printTotals(totals, sheet, flags);
    // If Postgres has failed, so will this, and its error must not hide the first one.
    if (!dryRun) await recordImport(services.db, options.by, basename(file), totals).catch(() => undefined);
  }
  if (totals.invitations + totals.reminders > 0) await warnOfFiles(services);
  if (totals.refused > 0) process.exitCode = 1;
  return totals;
}

export async function importUserFile(file: string, flags: ImportFlags): Promise<void> {
  const { dryRun, invite, listWins, enableReturning, allowRestrictedRoles } = flags;
  const [maxCost, identities] = [readMaxCost(flags.maxCost), readIdentities(flags)];
  await withServices(async (services) => {
    const office = await readOffice(services);
    const sheetOptions = sheetOptionsOf(flags, office);
    const layout = await readLayout(await fileSource(file), sheetOptions, office);
    const sheet = await openSheet(layout, sheetOptions);
    printColumns(sheet, sheetOptions);
    const { update, passwordless } = sheetOptions;
    const options: ImportOptions = {
      ...{ update, passwordless, by: { actorKind: 'import' } },
      ...{ dryRun, invite, listWins, enableReturning, allowRestrictedRoles, maxCost, identities },
    };
    const { refused, rows } = await runAndReport(services, file, sheet, options, flags);
    if (!dryRun && refused < rows) await remember(services.db, sheet.digest, toRemember(sheet, sheetOptions));
  });
}
