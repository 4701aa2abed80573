import { messageOf, Refusal } from '../platform/errors.js';
import { importUsers } from '../features/import/import-users.js';
import type { Verdict } from '../features/import/judge-rows.js';
import { openSheet } from '../features/import/sheet.js';
import { createProgress } from './progress.js';
import { withServices } from './run.js';

export interface ImportFlags {
  dryRun?: boolean;
  dayFirst?: boolean;
  monthFirst?: boolean;
  encoding?: string;
  allowRestrictedRoles?: boolean;
  maxCost: string;
}

const RESUME = 'What was imported stays; run the same command again for the rest';

function readMaxCost(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 4 && Number(text) <= 31) return Number(text);
  throw new Refusal('--max-cost must be an integer from 4 to 31');
}

/** Prints each verdict that has a cause, and the totals, also when it is cut short. */
async function report(batches: AsyncIterable<Verdict[]>, total: number, dryRun: boolean): Promise<void> {
  const counts = { imported: 0, skipped: 0, refused: 0 };
  const progress = createProgress(total);
  let done = 0;
  let signal: string | undefined;
  // The batch in hand is finished, so that the totals are true and an embedded Postgres gets stopped.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => (signal = name));
  try {
    for await (const verdicts of batches) {
      for (const { line, outcome, cause } of verdicts) {
        counts[outcome]++;
        if (!cause) continue;
        progress.clear();
        console.log(`line ${line} ${outcome}: ${cause}`);
      }
      progress.show((done += verdicts.length));
      if (signal && done < total) throw new Refusal(signal);
    }
  } catch (error) {
    throw new Refusal(
      `Stopped after ${done} of ${total} rows (${messageOf(error)})${dryRun ? '' : `. ${RESUME}`}`,
    );
  } finally {
    progress.clear();
    const totals = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
    console.log(`${dryRun ? 'Dry run, nothing stored: ' : ''}${totals.join(', ')}`);
  }
  if (counts.refused > 0) process.exitCode = 1;
}

export async function importUserFile(file: string, flags: ImportFlags): Promise<void> {
  const { dryRun = false, allowRestrictedRoles = false, dayFirst, monthFirst, encoding } = flags;
  const options = { dryRun, allowRestrictedRoles, maxCost: readMaxCost(flags.maxCost) };
  const dateOrder = dayFirst ? 'day-first' : monthFirst ? 'month-first' : undefined;
  const sheet = await openSheet(file, { encoding, dateOrder });
  const { ignored } = sheet.header;
  if (ignored.length > 0) console.error(`Warning: ignoring unknown columns: ${ignored.join(', ')}`);
  await withServices((services) => report(importUsers(services, sheet, options), sheet.rowCount, dryRun));
}
