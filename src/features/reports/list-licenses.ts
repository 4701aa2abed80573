import { type Page, readPage } from '../../contract/page.js';
import type { Reply, Schemas } from '../../contract/types.js';
import { departmentsOf, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { horizonOf, LICENSE_STATES } from '../../core/licenses/standing.js';
import { dayNumber, numberedDay, UNDATED } from '../../core/reports/day-cursor.js';
import { findReportedLicenses, type LicenseFilter, type Position } from '../../core/reports/licenses.js';
import type { Services } from '../../core/services.js';
import { asCsv } from '../../platform/spreadsheet/write-csv.js';
import { asWorkbook } from '../../platform/spreadsheet/write-workbook.js';
import type { Turns } from './download-turns.js';
import { type Columns, readTable, yesOrNo } from './table.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const FORMATS: Record<string, Schemas['LicenseReportFormat']> = {
  'application/json': 'json',
  'text/csv': 'csv',
  [XLSX]: 'xlsx',
};

type Row = Schemas['ReportedLicense'];

const STATES = { vencida: 'Vencida', por_vencer: 'Por vencer', vigente: 'Vigente', sin_fecha: 'Sin fecha' };
const REMINDERS = { planificado: 'Planificado', en_cola: 'En cola', enviado: 'Enviado', fallido: 'Falló' };

const COLUMNS: Columns<Row> = {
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
  'Último aviso': ({ ultimo_recordatorio: last }) => last && REMINDERS[last.estado],
  'Aviso enviado': ({ ultimo_recordatorio: last }) => last?.enviado_en && { instant: last.enviado_en },
  'Motivo del fallo': (row) => row.recordatorio_motivo,
  Usuario: (row) => row.usuario_login,
  Deshabilitado: (row) => yesOrNo(row.deshabilitado),
  'Código de empleado': (row) => row.codigo_empleado,
};

const cursorOf = ({ licencia_fecha_vencimiento: day, licencia_id: id }: Row): string =>
  `${dayNumber(day ?? UNDATED)}-${id}`;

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
  const filter: LicenseFilter = {
    departments: departmentsOf(managerOf(request), params.departamentoId),
    states: params.estado ? LICENSE_STATES.filter((state) => params.estado?.includes(state)) : undefined,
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
  const table = await readTable(COLUMNS, pageAfter, turns);
  const content =
    format === 'csv'
      ? asCsv(table, params.separator)
      : asWorkbook(table, {
          name: 'Licencias',
          dayOf: (instant) => services.calendar.dayOf(Date.parse(instant)),
        });
  return { status: 200, content, filename: `licencias-${horizon.today}.${format}` };
}
