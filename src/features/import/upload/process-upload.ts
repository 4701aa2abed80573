// One pass of a worker over an upload: its dry run or its real one, from wherever the last worker got to.
import { createHash } from 'node:crypto';
import type { Services } from '../../../core/services.js';
import { BadFile } from '../../../platform/spreadsheet/causes.js';
import { assumptionsOf } from '../describe-sheet.js';
import { memorySource } from '../../../platform/spreadsheet/source.js';
import { DEFAULT_MAX_COST } from '../hashes.js';
import { importUsers } from '../import-users.js';
import { openSheet, readLayout, type Sheet, type SheetOptions } from '../sheet.js';
import { addUp, NO_TOTALS } from '../verdict.js';
import type { Lease } from './lease.js';
import type { Options } from './queries.js';
import { findingsOf, NO_FINDINGS, reportRowOf } from './view.js';

const MAX_ROWS = 100_000;
const MAX_ATTEMPTS = 5;
const ORDERS = { automatico: undefined, dia_mes: 'day-first', mes_dia: 'month-first' } as const;
const GAVE_UP =
  'La importación se detuvo por un error del servicio. Lo ya importado se conserva: suba el archivo de nuevo para continuar';

const readingOf = ({
  columnas = [],
  hoja,
  ordenFechas = 'automatico',
  actualizar,
}: Options): SheetOptions => ({
  choices: columnas.map(({ indice, campo }) => ({
    column: indice,
    field: campo === 'ninguno' ? null : campo,
  })),
  sheetName: hoja,
  dateOrder: ORDERS[ordenFechas],
  passwordless: true,
  update: actualizar,
});

async function settleRows(
  services: Services,
  lease: Lease,
  sheet: Sheet,
  content: Buffer,
  signal: AbortSignal,
): Promise<void> {
  const { state, options, run, actor_id: actorId } = lease.upload;
  let totals = lease.upload.totals ?? NO_TOTALS;
  const batches = importUsers(services, sheet, {
    // The same for whichever worker takes over, and gone with the file.
    run: { id: run, secret: createHash('sha256').update(content).digest() },
    skip: totals.rows,
    by: { actorId },
    dryRun: state === 'revisando',
    invite: options.invitar,
    update: options.actualizar,
    passwordless: true,
    maxCost: DEFAULT_MAX_COST,
    record: (tx, verdicts) => lease.saveProgress(tx, addUp(totals, verdicts), verdicts.map(reportRowOf)),
  });
  for await (const verdicts of batches) {
    totals = addUp(totals, verdicts);
    signal.throwIfAborted();
  }
}

export async function processUpload(services: Services, lease: Lease, signal: AbortSignal): Promise<void> {
  const { state, options, attempts, findings: earlier } = lease.upload;
  if (attempts > MAX_ATTEMPTS)
    return lease.finish('fallida', { ...(earlier ?? NO_FINDINGS), problema: GAVE_UP });

  const content = await lease.content();
  const reading = readingOf(options);
  // The sheets stay listed, so that a wrong choice of one can be mended.
  let findings = { ...NO_FINDINGS, hojas: earlier?.hojas ?? [] };
  try {
    const layout = await readLayout(memorySource(content, signal), reading);
    findings = findingsOf(layout);
    const sheet = await openSheet(layout, reading);
    if (sheet.rowCount > MAX_ROWS)
      throw new BadFile(
        `Over ${MAX_ROWS} rows`,
        `El archivo tiene más de ${MAX_ROWS.toLocaleString('es-GT')} filas: divídalo`,
      );
    findings = {
      ...findings,
      filas: sheet.rowCount,
      avisos: assumptionsOf(sheet, reading).map(({ es }) => es),
    };
    await lease.saveFindings(findings);
    await settleRows(services, lease, sheet, content, signal);
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    return lease.finish(state === 'revisando' ? 'incompleta' : 'fallida', {
      ...findings,
      problema: error.es,
    });
  }
  return lease.finish(state === 'revisando' ? 'revisada' : 'terminada', findings);
}
