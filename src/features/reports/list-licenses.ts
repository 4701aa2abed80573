import { type Page, readPage } from '../../contract/page.js';
import type { Reply, Schemas } from '../../contract/types.js';
import { departmentsOf, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { acceptedRow, horizonOf, LICENSE_STATES } from '../../core/papers/license-states.js';
import { dayNumber, numberedDay, UNDATED } from '../../core/reports/day-cursor.js';
import { findReportedLicenses, type LicenseFilter, type Position } from '../../core/reports/licenses.js';
import type { Services } from '../../core/services.js';
import { daysBetween, spanishDay } from '../../platform/calendar.js';
import { asCsv } from '../../platform/spreadsheet/write-csv.js';
import { asWorkbook } from '../../platform/spreadsheet/write-workbook.js';
import type { Turns } from './download-turns.js';
import { type Columns, readTable, XLSX, yesOrNo } from './table.js';

const FORMATS: Record<string, Schemas['LicenseReportFormat']> = {
  'application/json': 'json',
  'text/csv': 'csv',
  [XLSX]: 'xlsx',
};

type Row = Schemas['ReportedLicense'];

const STATES = {
  vencida: 'Vencida',
  por_vencer: 'Por vencer',
  vigente: 'Vigente',
  sin_fecha: 'Sin fecha',
  sin_aceptar: 'Sin aceptar',
};
const REMINDERS = { planificado: 'Planificado', en_cola: 'En cola', enviado: 'Enviado', fallido: 'Falló' };

const COMMON: Columns<Row> = {
  Nombre: (row) => row.usuario_nombre,
  Apellido: (row) => row.usuario_apellido,
  Celular: (row) => row.usuario_celular,
  Correo: (row) => row.usuario_correo,
  Departamento: (row) => row.departamento_nombre,
  'Tipo de licencia': (row) => row.licencia_tipo_nombre,
  'Número de licencia': (row) => row.licencia_numero,
  'Fecha de vencimiento': ({ licencia_fecha_vencimiento: day }) => day && { day },
  'Días restantes': (row) => row.dias_restantes,
  'Estado de la licencia': (row) => STATES[row.estado],
  Confirmada: (row) => yesOrNo(row.licencia_confirmada),
  'Último aviso': ({ ultimo_recordatorio: last }) =>
    last && (last.en_archivo ? 'Sin enviar' : REMINDERS[last.estado]),
  'Aviso enviado': ({ ultimo_recordatorio: last }) => last?.enviado_en && { instant: last.enviado_en },
  'Motivo del fallo': (row) => row.recordatorio_motivo,
  Usuario: (row) => row.usuario_login,
  Deshabilitado: (row) => yesOrNo(row.deshabilitado),
  'Código de empleado': (row) => row.codigo_empleado,
};

const BY_LATEST: Columns<Row> = {
  ...COMMON,
  'Vencimiento aceptado': ({ vencimiento_aceptado: day }) => day && { day },
  'Estado aceptado': (row) => STATES[row.estado_aceptado],
  'Por revisar': (row) => yesOrNo(row.por_revisar),
};

function claimIn({ por_revisar, retirada, licencia_fecha_vencimiento: day, ...row }: Row): string | null {
  if (!por_revisar) return null;
  if (retirada) return 'Quitó la licencia';
  return `Tipo ${row.licencia_tipo_nombre}, n.º ${row.licencia_numero}, ${day ? `hasta el ${spanishDay(day)}` : 'sin fecha'}`;
}

/** A claim is in words alone, so that no one who sorts, filters or imports the file takes it for a fact. */
const byAcceptedOn = (today: string): Columns<Row> => ({
  ...COMMON,
  'Tipo de licencia': (row) => row.tipo_aceptado_nombre,
  'Número de licencia': (row) => row.numero_aceptado,
  'Fecha de vencimiento': ({ vencimiento_aceptado: day }) => day && { day },
  'Días restantes': ({ vencimiento_aceptado: day }) => day && daysBetween(today, day),
  'Estado de la licencia': (row) => STATES[row.estado_aceptado],
  Confirmada: (row) => yesOrNo(row.licencia_confirmada && !row.por_revisar),
  'Declarado, por revisar': claimIn,
});

/** The states that `text` lists. Searching the text is enough, because no state's name is part of another's. */
const among = <State extends string>(
  states: readonly State[],
  text: string | undefined,
): State[] | undefined => (text ? states.filter((state) => text.includes(state)) : undefined);

function positionOf(cursor: string): Position {
  const [days = '0', id = '0'] = cursor.split('-');
  return [numberedDay(Number(days)), id];
}

export async function listLicenses(
  services: Services,
  request: Request<'listLicenses'>,
  turns: Turns,
): Promise<Reply<'listLicenses'>> {
  const { params, prefers } = request;
  const horizon = horizonOf(services);
  const byAccepted = params.aceptado || params.estadoAceptado !== undefined;
  const cursorOf = (row: Row): string =>
    `${dayNumber((byAccepted ? row.vencimiento_aceptado : row.licencia_fecha_vencimiento) ?? UNDATED)}-${row.licencia_id}`;
  const filter: LicenseFilter = {
    departments: departmentsOf(managerOf(request), params.departamentoId),
    states: among(LICENSE_STATES, params.estado),
    byAccepted,
    acceptedStates: among(acceptedRow.shape.estado_aceptado.options, params.estadoAceptado),
    inReview: params.porRevisar,
    typeId: params.licenciaTipo,
    text: params.q,
    confirmed: params.licenciaConfirmada,
    renewed: params.renovada,
    month: params.mes,
    includeDisabled: params.includeDisabled,
  };
  const pageAfter = (cursor: string | undefined, size: number): Promise<Page<Row>> =>
    readPage(
      size,
      (limit) =>
        findReportedLicenses(services.db, horizon, filter, limit, cursor ? positionOf(cursor) : undefined),
      cursorOf,
    );

  const format = params.format ?? FORMATS[prefers(...Object.keys(FORMATS)) || ''] ?? 'json';
  if (format === 'json') {
    const { rows, next } = await pageAfter(params.cursor, params.limit);
    return { status: 200, body: { licencias: rows, siguiente: next } };
  }
  const table = await readTable(byAccepted ? byAcceptedOn(horizon.today) : BY_LATEST, pageAfter, turns);
  const content =
    format === 'csv'
      ? asCsv(table, params.separator)
      : asWorkbook(table, {
          name: 'Licencias',
          dayOf: (instant) => services.calendar.dayOf(Date.parse(instant)),
        });
  return { status: 200, content, filename: `licencias-${horizon.today}.${format}` };
}
