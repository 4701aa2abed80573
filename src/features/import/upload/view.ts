// An upload as the contract shows it.
import type { Schemas } from '../../../contract/types.js';
import { FIELDS, isExtra, LABELS } from '../fields.js';
import type { Tally } from '../verdict.js';
import { NO_FINDINGS, type Upload } from './queries.js';

const countsOf = (tallies: Tally[]): Schemas['ImportCount'][] =>
  tallies.map(({ text, rows }) => ({ nombre: text, filas: rows }));

/** An option that the manager has not given is shown as the last pass had it, which may be a remembered answer. */
export function viewOf({ id, name, state, options, findings, totals, ...upload }: Upload): Schemas['Import'] {
  const [{ people }, { answers: used = {}, ...found }] = [totals, findings ?? NO_FINDINGS];
  const aliases = (used.aliases ?? []).map(({ field, text, id: meant }) => ({
    campo: field,
    valor: text,
    id: meant,
  }));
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
    departamento_id:
      (options.departamentoId === undefined ? used.department : options.departamentoId) ?? null,
    equivalencias:
      options.equivalencias ??
      aliases.flatMap(({ campo, ...alias }) => (campo === 'puesto' ? [] : { campo, ...alias })),
    puestos: options.puestos ?? aliases.flatMap(({ campo, ...alias }) => (campo === 'puesto' ? alias : [])),
    suspensiones: options.suspensiones ?? used.holds ?? [],
    identidades: options.identidades ?? [],
    conservar_columnas: options.conservarColumnas ?? used.keepsOthers ?? false,
    todas_las_hojas: options.todasLasHojas ?? used.allSheets ?? false,
    ceros_perdidos: options.cerosPerdidos ?? used.lostZeros ?? false,
    orden_fechas: options.ordenFechas ?? 'automatico',
    ...found,
    campos: FIELDS.filter((field) => !isExtra(field)).map((field) => ({
      campo: field,
      nombre: LABELS[field],
    })),
    desconocidos: totals.unknown.map(({ field, text, rows }) => ({ campo: field, valor: text, filas: rows })),
    estados: countsOf(totals.statuses),
    puestos_nuevos: countsOf(totals.newJobs),
    cambios: countsOf(totals.changes),
    suspensiones_levantadas: totals.liftedHolds,
    preguntas: totals.questions,
    preguntas_de_ceros: totals.zeroQuestions,
    avisos_papeles: totals.paperMessages,
    filas_procesadas: totals.rows,
    importadas: totals.imported,
    actualizadas: totals.updated,
    omitidas: totals.skipped,
    rechazadas: totals.refused,
    en_espera: totals.waiting,
    observadas: totals.noted,
    personas: upload.uncounted
      ? null
      : {
          nuevas: people.new,
          con_cambios: people.changed,
          sin_cambios: people.unchanged,
          bajas: people.leaving,
          regresos: people.returning,
          ausentes: people.absent,
          encargados_ausentes: people.absentManagers ?? 0,
          sin_aceptar: people.unaccepted,
        },
    invitaciones: totals.invitations,
    recordatorios: totals.reminders,
  };
}
