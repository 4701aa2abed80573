// An import in four steps: columns/ understands the file, row/ reads a row, person/ finds who it is, and decide/
// says what becomes of it.
import { NOT_IMPORTED } from '../../core/reports/sheet-headings.js';
import type { Services } from '../../core/services.js';
import type { Sheet } from './columns/sheet.js';
import { KeyLines } from './person/key-lines.js';
import { noteAhead } from './person/look-ahead.js';
import { indexKeysOf, type Learned } from './person/roster.js';
import { readRow, type Row } from './row/read-row.js';
import { settleBatch, type RunRules } from './settle-batch.js';
import type { Verdict } from './verdict.js';

export const BATCH = 100;
/** An update takes a dozen statements a row, and a distant database must finish them within one timeout. */
const UPDATE_BATCH = 25;
/** Headings that only our own reports have, by which an uploaded report is recognized. */
const OF_OUR_REPORTS = ['Motivo del fallo', 'ultimo_recordatorio_estado', NOT_IMPORTED];

/** How far another worker got with this same pass. */
export interface Progress {
  line: number;
  made: ReadonlyMap<number, number>;
  waiting: ReadonlySet<number>;
}

export interface ImportOptions extends Omit<RunRules, 'facts' | 'timeZone' | 'learned' | 'office'> {
  /** The import adds to it the id of each stored person whom the file has a row for. */
  seen?: Set<number>;
  progress?: Progress;
  signal?: AbortSignal;
}

/** Yields the verdicts of each batch once it is committed, in the file's order. */
export async function* importUsers(
  services: Services,
  sheet: Sheet,
  {
    seen = new Set(),
    progress = { line: 0, made: new Map(), waiting: new Set() },
    signal,
    ...options
  }: ImportOptions,
): AsyncGenerator<Verdict[]> {
  const { office, answers, columns } = sheet;
  const lines = new KeyLines();
  const ahead = { addresses: new Map(), people: new Map(), away: new Map() };
  const learned: Learned = {
    lines,
    ahead,
    seen,
    people: new Map(),
    holders: new Map(),
    made: progress.made,
    madeIds: new Set(progress.made.values()),
  };
  const rules = {
    ...options,
    ...answers,
    office,
    learned,
    timeZone: services.config.timeZone,
    facts: { ...services.checker.context(), catalogs: office.catalogs },
    // A workbook of mended rows counts as old too: it may come late, and lacks its people's other rows.
    seemsOld: sheet.seemsOld || sheet.isPartial,
    covered: sheet.coversDepartment ? answers.department : undefined,
    isOwnReport: columns.some(({ heading }) => OF_OUR_REPORTS.some((ours) => heading.endsWith(ours))),
  };
  // Storing a paper takes half as many statements as storing a person, so a wide sheet gets smaller batches.
  const weight = 1 + new Set(columns.flatMap(({ typeId }) => typeId ?? [])).size / 2;
  const size = options.dryRun
    ? BATCH
    : Math.ceil(Math.min(options.update ? UPDATE_BATCH : BATCH, BATCH / weight));

  async function* batches(takes: (line: number) => boolean): AsyncGenerator<Row[]> {
    const batch: Row[] = [];
    for await (const row of sheet.rows()) {
      signal?.throwIfAborted();
      if (takes(row.line) && batch.push(readRow(row, sheet, rules)) === size) yield batch.splice(0);
    }
    if (batch.length > 0) yield batch;
  }

  for await (const rows of batches(() => true))
    for (const row of rows) lines.add(indexKeysOf(row, answers.department), row.line);
  for await (const rows of lines.shared.size > 0 ? batches((line) => lines.shared.has(line)) : [])
    for (const row of rows) noteAhead(row, ahead);
  // A worker that takes over judges the settled rows again, without storing, to learn what they said. A row that was
  // left waiting changed nothing, so it is treated as hidden.
  for await (const rows of progress.line > 0 ? batches((line) => line <= progress.line) : []) {
    const settled = rows.map((row) =>
      progress.waiting.has(row.line) ? { ...row, hidden: true as const } : row,
    );
    await settleBatch(services, settled, { ...rules, dryRun: true, journal: undefined });
  }
  for await (const rows of batches((line) => line > progress.line))
    yield await settleBatch(services, rows, rules);
}
