// One pass of a worker over an upload: its dry run or its real one, from wherever the last worker got to.
import { createHash, createHmac } from 'node:crypto';
import type { Services } from '../../../core/services.js';
import { BadFile } from '../../../platform/spreadsheet/causes.js';
import { memorySource } from '../../../platform/spreadsheet/source.js';
import { settleAbsent } from '../absent.js';
import { assumptionsOf } from '../columns/assumptions.js';
import { readLayout, type SheetOptions, toRemember } from '../columns/layout.js';
import { openSheet, type Sheet } from '../columns/sheet.js';
import { importUsers } from '../import-users.js';
import { readOffice, remember } from '../office.js';
import { DEFAULT_MAX_COST } from '../row/hashes.js';
import type { Journal } from '../settle-batch.js';
import { addUp, type Totals, type Verdict } from '../verdict.js';
import { badFile, say } from '../wording.js';
import { findingsOf } from './findings.js';
import type { Lease } from './lease.js';
import { actorOf, type Findings, NO_FINDINGS, type Options } from './queries.js';
import { reportRowOf } from './report-row.js';
import { countAbsent, findPlans, listAbsent, readProgress, saveRows, takeAbsent } from './report.js';

const MAX_ROWS = 100_000;
const MAX_ATTEMPTS = 5;
const ORDERS = { automatico: undefined, dia_mes: 'day-first', mes_dia: 'month-first' } as const;

/** The app sends either the jobs' aliases or the other ones. The list that it leaves out stays as the last pass had it. */
function readingOf(
  { columnas, equivalencias, puestos, ...options }: Options,
  used: Sheet['answers'] = {},
): SheetOptions {
  const kept = used.aliases?.filter(({ field }) => !(field === 'puesto' ? puestos : equivalencias)) ?? [];
  const given = [
    ...(equivalencias ?? []),
    ...(puestos ?? []).map((alias) => ({ ...alias, campo: 'puesto' as const })),
  ];
  return {
    choices: columnas?.map(({ indice, campo, tipo }) => ({
      column: indice,
      field: campo === 'ninguno' ? null : campo,
      typeId: tipo ?? undefined,
    })),
    aliases: (equivalencias ?? puestos) && [
      ...kept,
      ...given.map(({ campo, valor, id }) => ({ field: campo, text: valor, id })),
    ],
    holds: options.suspensiones,
    department: options.departamentoId,
    sheetName: options.hoja,
    allSheets: options.todasLasHojas,
    dateOrder: ORDERS[options.ordenFechas ?? 'automatico'],
    keepsOthers: options.conservarColumnas,
    lostZeros: options.cerosPerdidos,
    passwordless: true,
    update: options.actualizar,
  };
}

interface Pass {
  lease: Lease;
  sheet: Sheet;
  /**
   * The key of the plans' digests. It comes from the file, so every pass and worker has the same, and it goes with the
   * file.
   */
  secret: Buffer;
  seen: Set<number>;
  signal: AbortSignal;
}

async function settleRows(services: Services, { lease, sheet, secret, seen, signal }: Pass): Promise<Totals> {
  const { id, state, options } = lease.upload;
  // A plan may hold a password, so only a keyed digest of it is stored.
  const digestOf = ({ plan }: Verdict): string =>
    createHmac('sha256', secret).update(plan).digest('base64').slice(0, 20);
  let { totals } = lease.upload;
  const journal: Journal = {
    async approvals(tx, rows) {
      const plans = await findPlans(tx, id, rows);
      return (verdict) => {
        const plan = plans.get(verdict.row.line);
        // Only an upgrade leaves a row with no plan. It may add its person, and change nobody.
        return plan ? plan === digestOf(verdict) : verdict.outcome === 'imported';
      };
    },
    async record(tx, verdicts) {
      await lease.saveTotals(tx, addUp(totals, verdicts));
      await saveRows(
        tx,
        id,
        verdicts.map((verdict) => reportRowOf(verdict, digestOf(verdict), sheet)),
      );
    },
  };
  const batches = importUsers(services, sheet, {
    passwordless: true,
    maxCost: DEFAULT_MAX_COST,
    seen,
    journal,
    signal,
    update: options.actualizar,
    invite: options.invitar,
    listWins: options.listaPrevalece,
    enableReturning: options.habilitarRegresos,
    identities: new Map(options.identidades?.map(({ pregunta, esLaMisma }) => [pregunta, esLaMisma])),
    dryRun: state === 'revisando',
    by: actorOf(lease.upload),
    progress: await readProgress(services.db, id, totals.line),
  });
  for await (const verdicts of batches) totals = addUp(totals, verdicts);
  return totals;
}

/** A preview lists the absent. A real run disables those of them who still are, if it was asked to. */
async function withAbsent(
  services: Services,
  { lease, sheet, seen, signal }: Pass,
  totals: Totals,
): Promise<Totals> {
  const { id, state, options } = lease.upload;
  const disable = state === 'importando' && options.deshabilitarAusentes === true;
  if (state === 'revisando' || disable) {
    const pages = settleAbsent(services, {
      seen,
      by: actorOf(lease.upload),
      departments: sheet.isPartial ? [] : totals.departments,
      disable,
      async record(tx, people) {
        // This also checks that the worker still holds the upload.
        await lease.saveTotals(tx, totals);
        return (disable ? takeAbsent : listAbsent)(tx, id, people);
      },
    });
    while (!(await pages.next()).done) signal.throwIfAborted();
  }
  return { ...totals, people: { ...totals.people, ...(await countAbsent(services.db, id, disable)) } };
}

export async function processUpload(services: Services, lease: Lease, signal: AbortSignal): Promise<void> {
  const { state, options, attempts, findings: earlier, totals } = lease.upload;
  if (attempts > MAX_ATTEMPTS)
    return lease.finish('fallida', { ...(earlier ?? NO_FINDINGS), problema: say('gaveUp').es }, totals);

  const content = await lease.content();
  const reading = readingOf(options, earlier?.answers);
  // The sheets stay listed, so that a wrong choice of one can be mended.
  let findings: Findings = { ...NO_FINDINGS, hojas: earlier?.hojas ?? [] };
  try {
    const layout = await readLayout(memorySource(content, signal), reading, await readOffice(services));
    findings = findingsOf(layout);
    const sheet = await openSheet(layout, reading);
    if (sheet.rowCount + sheet.hiddenCount > MAX_ROWS)
      throw badFile(say('tooManyRows', { most: MAX_ROWS.toLocaleString('es-GT') }));
    findings = {
      ...findings,
      filas: sheet.rowCount,
      parece_vieja: sheet.seemsOld,
      avisos: assumptionsOf(sheet, reading).map(({ es }) => es),
    };
    await lease.saveFindings(findings);
    const pass = {
      lease,
      sheet,
      signal,
      secret: createHash('sha256').update(content).digest(),
      seen: new Set<number>(),
    };
    const whole = await withAbsent(services, pass, await settleRows(services, pass));
    if (state === 'importando' && whole.refused < whole.rows)
      await remember(services.db, layout.digest, toRemember(sheet, reading));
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
