// A verdict as the report keeps it.
import { identitiesOf } from '../../../core/users/identities.js';
import { dayAsWritten, isRealDay, spanishDay } from '../../../platform/calendar.js';
import { readDate } from '../../../platform/spreadsheet/dates.js';
import type { Cell } from '../../../platform/spreadsheet/write-table.js';
import { mayHoldSecret } from '../columns/columns.js';
import type { Sheet } from '../columns/sheet.js';
import { EMAIL, type Form, schemaOf } from '../fields.js';
import type { ListedPaper } from '../row/papers.js';
import type { Row } from '../row/read-row.js';
import type { Verdict } from '../verdict.js';
import { say } from '../wording.js';
import type { ReportRow } from './report.js';

const OUTCOMES = {
  imported: 'importada',
  updated: 'actualizada',
  skipped: 'omitida',
  refused: 'rechazada',
} as const;
const SITUATIONS = {
  new: 'nueva',
  unaccepted: 'sin_aceptar',
  leaving: 'baja',
  returning: 'regreso',
  changed: 'cambio',
  unchanged: 'igual',
} as const;
const MAX_CELL = 500;

/** The row's cells, fit to be uploaded again. Passwords are never kept. */
function cellsToMend({ cells, form, shown, problems, struck }: Row, { columns, dateOrder }: Sheet): Cell[] {
  const mayHaveShifted = problems.some(({ field }) => !field);
  if (mayHaveShifted && columns.some(mayHoldSecret)) return [];
  return cells.slice(0, columns.length).map((cell, index) => {
    const column = columns[index];
    const field = column?.field;
    const isShared =
      field === EMAIL && shown.email && !form[EMAIL] && !problems.some((each) => each.field === EMAIL);
    if (!column || mayHoldSecret(column) || isShared || struck?.includes(index)) return null;
    // A few rows may not show the order of day and month, as the whole file did.
    const read =
      column.typeId !== undefined && readDate(cell, { order: dateOrder, timeZone: 'UTC', isBirth: false });
    const isReal = read && 'value' in read && isRealDay(read.value ?? '');
    const ofForm = field && schemaOf(field).format === 'calendar-day' && form[field as keyof Form];
    const day = !mayHaveShifted && (isReal ? read.value : ofForm);
    return day ? { day: String(day).slice(0, 10) } : cell.slice(0, MAX_CELL).replace(/[\p{Cc}\p{Cs}]/gu, ' ');
  });
}

function describe({ kind, card, words }: ListedPaper, license: string | null): string[] {
  const state = card?.expires_on
    ? `vence el ${spanishDay(card.expires_on)}`
    : kind?.expires === false
      ? 'sí'
      : 'sin fecha';
  return card || words ? [`${kind?.name ?? `Licencia ${license ?? ''}`.trim()}: ${words || state}`] : [];
}

export function reportRowOf(verdict: Verdict, plan: string, sheet: Sheet): ReportRow {
  const { catalogs } = sheet.office;
  const { row, outcome, situation, waiting, notes } = verdict;
  const { form, shown } = row;
  const nameIn = (entries: { id: number; nombre: string }[], id: unknown): string | null =>
    entries.find((entry) => entry.id === id)?.nombre ?? null;
  const causes = [...verdict.causes, ...notes].map(({ es }) => es);
  const unexplained = outcome === 'skipped' && verdict.causes.length === 0 && notes.length === 0;
  return {
    line: row.line,
    outcome: OUTCOMES[outcome],
    situation: waiting ? 'en_espera' : situation && SITUATIONS[situation],
    ...shown,
    causes: unexplained ? [say('unchanged').es] : causes,
    noted: notes.length > 0,
    messages: verdict.invitations + verdict.reminders,
    asks: verdict.asks !== undefined,
    plan,
    reading: {
      nombres: form.usuarioNombre ?? null,
      apellidos: form.usuarioApellido ?? null,
      codigo_empleado: form.codigoEmpleado ?? null,
      departamento: nameIn(catalogs.departamentos, form.departamentoId ?? verdict.department),
      licencia_tipo: nameIn(catalogs.tipos_licencia, form.licenciaTipo),
      licencia_fecha_vencimiento: dayAsWritten(form.licenciaFechaVencimiento),
      puesto: row.job ?? null,
      papeles: row.papers.flatMap((paper) => describe(paper, nameIn(catalogs.tipos_licencia, paper.typeId))),
    },
    cells: outcome === 'refused' || waiting ? cellsToMend(row, sheet) : undefined,
    user_id: verdict.userId,
    identities: identitiesOf({
      email: form[EMAIL] ?? shown.email,
      dpi: form.usuarioDpi,
      code: form.codigoEmpleado,
    }),
    mentions: verdict.mentions,
  };
}
