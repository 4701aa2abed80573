import { randomBytes, randomUUID } from 'node:crypto';
import { type Choice, nameOf } from '../features/import/columns.js';
import { assumptionsOf } from '../features/import/describe-sheet.js';
import { FIELDS } from '../features/import/fields.js';
import { fileSource } from '../platform/spreadsheet/source.js';
import { fieldNamed, FIT } from '../features/import/headings.js';
import { importUsers } from '../features/import/import-users.js';
import { deleteClaims } from '../features/import/queries.js';
import { openSheet, readLayout, type Sheet, type SheetOptions } from '../features/import/sheet.js';
import { addUp, NO_TOTALS, type Totals, type Verdict } from '../features/import/verdict.js';
import { messageOf, Refusal } from '../platform/errors.js';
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
  invite?: boolean;
  withoutPasswords?: boolean;
  update?: boolean;
  allowRestrictedRoles?: boolean;
  maxCost: string;
}

const RESUME = 'What was imported stays; run the same command again for the rest';

function readMaxCost(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 4 && Number(text) <= 31) return Number(text);
  throw new Refusal('--max-cost must be an integer from 4 to 31');
}

/** "Heading=field", "Heading=" to leave it out, or "#3=field" for the third column. */
function readChoice(text: string): Choice {
  const [, heading, name] = /^(.+)=(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  if (!heading)
    throw new Refusal('--column must be like "Heading=field", or "Heading=" to leave a column out');
  const field = name ? fieldNamed(name) : null;
  if (field === undefined)
    throw new Refusal(`--column names no field in "${text}". The fields are ${FIELDS.join(', ')}`);
  return { column: /^#\d+$/.test(heading) ? Number(heading.slice(1)) - 1 : heading, field };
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

function printTotals(totals: Totals, { dryRun, update, invite, withoutPasswords }: ImportFlags): void {
  if (update ?? invite ?? withoutPasswords)
    console.log(
      `Mail ${dryRun ? 'that would leave' : 'to leave'} at once: ${counted(totals.invitations, 'invitation')}, ${counted(totals.reminders, 'reminder')}`,
    );
  const outcomes = (['imported', 'updated', 'skipped', 'refused'] as const).filter(
    (outcome) => update ?? outcome !== 'updated',
  );
  console.log(
    `${dryRun ? 'Dry run, nothing stored: ' : ''}${outcomes.map((outcome) => `${totals[outcome]} ${outcome}`).join(', ')}`,
  );
}

/** Prints each verdict that has a cause, and the totals, also when it is cut short. */
async function report(
  batches: AsyncIterable<Verdict[]>,
  rowCount: number,
  flags: ImportFlags,
): Promise<void> {
  const progress = createProgress(rowCount);
  let totals = NO_TOTALS;
  let signal: string | undefined;
  // The batch in hand is finished, so that the totals are true and an embedded Postgres gets stopped.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => (signal = name));
  try {
    for await (const verdicts of batches) {
      for (const { line, outcome, causes } of verdicts) {
        if (causes.length === 0) continue;
        progress.clear();
        console.log(`line ${line} ${outcome}: ${causes.map(({ en }) => en).join('; ')}`);
      }
      totals = addUp(totals, verdicts);
      progress.show(totals.rows);
      if (signal && totals.rows < rowCount) throw new Refusal(signal);
    }
  } catch (error) {
    throw new Refusal(
      `Stopped after ${totals.rows} of ${rowCount} rows (${messageOf(error)})${flags.dryRun ? '' : `. ${RESUME}`}`,
    );
  } finally {
    progress.clear();
    printTotals(totals, flags);
  }
  if (totals.refused > 0) process.exitCode = 1;
}

export async function importUserFile(file: string, flags: ImportFlags): Promise<void> {
  const { dryRun, invite, update, allowRestrictedRoles, encoding } = flags;
  const maxCost = readMaxCost(flags.maxCost);
  const needs = { update, passwordless: invite ?? flags.withoutPasswords };
  const reading: SheetOptions = {
    ...needs,
    encoding,
    sheetName: flags.sheet,
    choices: flags.column?.map(readChoice),
    dateOrder: flags.dayFirst ? 'day-first' : flags.monthFirst ? 'month-first' : undefined,
  };
  const sheet = await openSheet(await readLayout(await fileSource(file), reading), reading);
  printReading(sheet, reading);

  const run = { id: randomUUID(), secret: randomBytes(32) };
  const options = { ...needs, run, by: {}, dryRun, invite, allowRestrictedRoles, maxCost };
  await withServices(async (services) => {
    try {
      await report(importUsers(services, sheet, options), sheet.rowCount, flags);
    } finally {
      // If Postgres is what failed, they expire by themselves.
      await deleteClaims(services.db, run.id).catch(() => undefined);
    }
  });
}
