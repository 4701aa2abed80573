// An upload as the contract shows it.
import type { Schemas } from '../../../contract/types.js';
import { shortened } from '../../../platform/spreadsheet/causes.js';
import { FIELDS, LABELS } from '../fields.js';
import type { Layout } from '../sheet.js';
import { NO_TOTALS, type Verdict } from '../verdict.js';
import type { Findings, Upload } from './queries.js';

export const NO_FINDINGS: Findings = {
  hojas: [],
  hoja: null,
  columnas: [],
  avisos: [],
  problema: null,
  filas: null,
};

const OUTCOMES = {
  imported: 'importada',
  updated: 'actualizada',
  skipped: 'omitida',
  refused: 'rechazada',
} as const;
const SECRET = /pass|contra|clave|hash|pwd|pin\b/i;

export function viewOf({
  id,
  name,
  state,
  options,
  findings,
  totals,
  created_at,
  expires_at,
}: Upload): Schemas['Import'] {
  const { rows, imported, updated, skipped, refused, invitations, reminders } = totals ?? NO_TOTALS;
  return {
    importacion_id: id,
    nombre: name,
    estado: state,
    creado_en: created_at,
    caduca_en: expires_at,
    invitar: options.invitar,
    actualizar: options.actualizar,
    orden_fechas: options.ordenFechas ?? 'automatico',
    ...(findings ?? NO_FINDINGS),
    campos: FIELDS.map((field) => ({ campo: field, nombre: LABELS[field] })),
    filas_procesadas: rows,
    importadas: imported,
    actualizadas: updated,
    omitidas: skipped,
    rechazadas: refused,
    invitaciones: invitations,
    recordatorios: reminders,
  };
}

export function findingsOf({ table, above, columns, sheetNames }: Layout): Findings {
  const below = table.top.slice(above + 1);
  return {
    ...NO_FINDINGS,
    hojas: sheetNames,
    hoja: table.name ?? null,
    columnas: columns.map(({ index, heading, field, candidates }) => {
      const example = SECRET.test(`${heading} ${field}`)
        ? undefined
        : below.find((cells) => cells[index]?.trim())?.[index];
      return {
        indice: index,
        encabezado: shortened(heading),
        ejemplo: example ? shortened(example) : null,
        campo: field ?? null,
        candidatos: candidates,
      };
    }),
  };
}

export const reportRowOf = ({ line, outcome, shown, causes, invitations, reminders }: Verdict): object => ({
  line,
  outcome: OUTCOMES[outcome],
  ...shown,
  causes: causes.map(({ es }) => es),
  messages: invitations + reminders,
});
