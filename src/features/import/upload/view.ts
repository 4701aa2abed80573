// An upload as the contract shows it.
import type { Schemas } from '../../../contract/types.js';
import { shortened } from '../../../platform/spreadsheet/causes.js';
import { mayHoldSecret } from '../columns/columns.js';
import type { Layout } from '../columns/sheet.js';
import { FIELDS, LABELS } from '../fields.js';
import type { Findings, Upload } from './queries.js';

export const NO_FINDINGS: Findings = {
  hojas: [],
  hoja: null,
  columnas: [],
  avisos: [],
  problema: null,
  filas: null,
};

export function viewOf({ id, name, state, options, findings, totals, ...upload }: Upload): Schemas['Import'] {
  const { people } = totals;
  return {
    importacion_id: id,
    nombre: name,
    estado: state,
    creado_en: upload.created_at,
    caduca_en: upload.expires_at,
    pasada: upload.run,
    invitar: options.invitar,
    actualizar: options.actualizar,
    habilitar_regresos: options.habilitarRegresos ?? false,
    lista_prevalece: options.listaPrevalece ?? false,
    deshabilitar_ausentes: options.deshabilitarAusentes ?? false,
    departamento_id: options.departamentoId ?? null,
    equivalencias: options.equivalencias ?? [],
    orden_fechas: options.ordenFechas ?? 'automatico',
    ...(findings ?? NO_FINDINGS),
    campos: FIELDS.map((field) => ({ campo: field, nombre: LABELS[field] })),
    desconocidos: totals.unknown.map(({ field, text, rows }) => ({ campo: field, valor: text, filas: rows })),
    filas_procesadas: totals.rows,
    importadas: totals.imported,
    actualizadas: totals.updated,
    omitidas: totals.skipped,
    rechazadas: totals.refused,
    en_espera: totals.waiting,
    observadas: totals.noted,
    personas: upload.unplanned
      ? null
      : {
          nuevas: people.new,
          con_cambios: people.changed,
          sin_cambios: people.unchanged,
          bajas: people.leaving,
          regresos: people.returning,
          ausentes: people.absent,
          sin_aceptar: people.unaccepted,
        },
    invitaciones: totals.invitations,
    recordatorios: totals.reminders,
  };
}

export function findingsOf({ table, above, columns, sheetNames }: Layout): Findings {
  const below = table.top.slice(above + 1);
  return {
    ...NO_FINDINGS,
    hojas: sheetNames,
    hoja: table.name ?? null,
    columnas: columns.map((column) => {
      const { index, heading, field, candidates } = column;
      const example = mayHoldSecret(column)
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
