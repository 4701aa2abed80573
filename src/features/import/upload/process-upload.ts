// One pass of a worker over an upload: its dry run or its real one, from wherever the last worker got to.
import { createHash } from 'node:crypto';
import { readCatalogs } from '../../../core/catalogs/queries.js';
import type { Services } from '../../../core/services.js';
import { BadFile } from '../../../platform/spreadsheet/causes.js';
import { memorySource } from '../../../platform/spreadsheet/source.js';
import { settleAbsent } from '../absent.js';
import { assumptionsOf } from '../columns/assumptions.js';
import { openSheet, readLayout, type Sheet, type SheetOptions } from '../columns/sheet.js';
import { importUsers } from '../import-users.js';
import type { Found } from '../person/find-person.js';
import { keysOf } from '../person/keys.js';
import type { Run } from '../person/memory.js';
import { DEFAULT_MAX_COST } from '../row/hashes.js';
import type { Journal } from '../settle-batch.js';
import { addUp, type Totals, type Verdict } from '../verdict.js';
import type { Lease } from './lease.js';
import { actorOf, type Options } from './queries.js';
import { reportRowOf } from './report-row.js';
import { countAbsent, findPlans, listAbsent, saveRows, takeAbsent } from './report.js';
import { findingsOf, NO_FINDINGS } from './view.js';

const MAX_ROWS = 100_000;
const MAX_ATTEMPTS = 5;
const ORDERS = { automatico: undefined, dia_mes: 'day-first', mes_dia: 'month-first' } as const;
const GAVE_UP =
  'La importación se detuvo por un error del servicio. Lo ya importado se conserva: suba el archivo de nuevo para continuar';

const readingOf = ({
  columnas = [],
  hoja,
  ordenFechas = 'automatico',
  ...options
}: Options): SheetOptions => ({
  choices: columnas.map(({ indice, campo }) => ({
    column: indice,
    field: campo === 'ninguno' ? null : campo,
  })),
  sheetName: hoja,
  dateOrder: ORDERS[ordenFechas],
  passwordless: true,
  update: options.actualizar,
  hasDepartment: typeof options.departamentoId === 'number',
});

/** A preview of format 2 knew people by their address alone, so it approved no row that is found otherwise. */
function wasFoundByAddress({ row }: Verdict, { person }: Found): boolean {
  const { email } = keysOf(row.form);
  return email !== undefined && (person?.keys.email.includes(email) ?? true);
}

async function settleRows(
  services: Services,
  lease: Lease,
  sheet: Sheet,
  run: Run,
  signal: AbortSignal,
): Promise<Totals> {
  const { id, state, options, unplanned, created_at } = lease.upload;
  const catalogs = await readCatalogs(services.db);
  let { totals } = lease.upload;
  const journal: Journal = {
    async approvals(tx, rows) {
      if (unplanned) return wasFoundByAddress;
      const plans = await findPlans(
        tx,
        id,
        rows.map(({ line }) => line),
      );
      return ({ plan }) => plans.has(plan);
    },
    async record(tx, verdicts) {
      await lease.saveTotals(tx, addUp(totals, verdicts));
      await saveRows(
        tx,
        id,
        verdicts.map((verdict) => reportRowOf(verdict, sheet.columns, catalogs)),
      );
    },
  };
  const batches = importUsers(services, sheet, {
    ...readingOf(options),
    aliases: options.equivalencias?.map(({ campo, valor, id: meant }) => ({
      field: campo,
      text: valor,
      id: meant,
    })),
    // It may have been removed since it was chosen.
    department: catalogs.departamentos.find((each) => each.id === options.departamentoId)?.id,
    invite: options.invitar,
    listWins: options.listaPrevalece,
    enableReturning: options.habilitarRegresos,
    // The upgrade has dropped its notes, so the further rows of those whom it made find them stored.
    startedAt: unplanned ? new Date(created_at) : undefined,
    maxCost: DEFAULT_MAX_COST,
    dryRun: state === 'revisando',
    by: actorOf(lease.upload),
    after: totals.line,
    run,
    journal,
    signal,
  });
  for await (const verdicts of batches) totals = addUp(totals, verdicts);
  return totals;
}

/** A preview lists the absent. A real run disables those of them who still are, if it was asked to. */
async function withAbsent(
  services: Services,
  lease: Lease,
  totals: Totals,
  run: Run,
  signal: AbortSignal,
): Promise<Totals> {
  const { id, state, options } = lease.upload;
  const disable = state === 'importando' && options.deshabilitarAusentes === true;
  if (state === 'revisando' || disable) {
    const pages = settleAbsent(services, {
      run,
      by: actorOf(lease.upload),
      departments: totals.departments,
      disable,
      async record(tx, people) {
        // This also checks that the worker still holds the upload.
        await lease.saveTotals(tx, totals);
        return (disable ? takeAbsent : listAbsent)(tx, id, people);
      },
    });
    while (!(await pages.next()).done) signal.throwIfAborted();
  }
  return { ...totals, people: { ...totals.people, absent: await countAbsent(services.db, id, disable) } };
}

export async function processUpload(services: Services, lease: Lease, signal: AbortSignal): Promise<void> {
  const { state, options, attempts, findings: earlier, totals } = lease.upload;
  if (attempts > MAX_ATTEMPTS)
    return lease.finish('fallida', { ...(earlier ?? NO_FINDINGS), problema: GAVE_UP }, totals);

  const content = await lease.content();
  // The secret is the same for both passes and for whichever worker takes over, and is gone with the file.
  const run = { id: lease.upload.run, secret: createHash('sha256').update(content).digest() };
  const reading = readingOf(options);
  // The sheets stay listed, so that a wrong choice of one can be mended.
  let findings = { ...NO_FINDINGS, hojas: earlier?.hojas ?? [] };
  try {
    const layout = await readLayout(memorySource(content, signal), reading);
    findings = findingsOf(layout);
    const sheet = await openSheet(layout, reading);
    if (sheet.rowCount + sheet.hiddenCount > MAX_ROWS)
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
    const settled = await settleRows(services, lease, sheet, run, signal);
    const whole = await withAbsent(services, lease, settled, run, signal);
    await lease.finish(state === 'revisando' ? 'revisada' : 'terminada', findings, whole);
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    await lease.finish(
      state === 'revisando' ? 'incompleta' : 'fallida',
      { ...findings, problema: error.es },
      totals,
    );
  }
}
