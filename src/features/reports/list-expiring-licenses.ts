import { type Page, readPage } from '../../contract/page.js';
import type { Reply, Schemas } from '../../contract/types.js';
import { managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { horizonOf } from '../../core/papers/license-states.js';
import { dayNumber, numberedDay } from '../../core/reports/day-cursor.js';
import type { Services } from '../../core/services.js';
import { addDays } from '../../platform/calendar.js';
import { asCsv } from '../../platform/spreadsheet/write-csv.js';
import type { Turns } from './download-turns.js';
import { type Expiring, findExpiring } from './queries.js';
import { type Columns, readTable, yesOrNo } from './table.js';

/** Added to a license's id in a cursor, to tell it from a user's. It is above every user id, and the sum has ten digits. */
const LICENSE_MARK = 3e9;

type Row = Schemas['ExpiringLicense'];

const COLUMNS: Columns<Row> = {
  usuario_id: (row) => row.usuario_id,
  usuario_login: (row) => row.usuario_login,
  usuario_nombre: (row) => row.usuario_nombre,
  usuario_apellido: (row) => row.usuario_apellido,
  usuario_correo: (row) => row.usuario_correo,
  usuario_celular: (row) => row.usuario_celular,
  departamento_id: (row) => row.departamento_id,
  deshabilitado: (row) => yesOrNo(row.deshabilitado),
  licencia_tipo: (row) => row.licencia_tipo,
  licencia_tipo_nombre: (row) => row.licencia_tipo_nombre,
  licencia_numero: (row) => row.licencia_numero,
  licencia_fecha_vencimiento: (row) => ({ day: row.licencia_fecha_vencimiento }),
  dias_restantes: (row) => row.dias_restantes,
  ultimo_recordatorio_estado: (row) => row.ultimo_recordatorio?.estado,
  ultimo_recordatorio_enviado_en: ({ ultimo_recordatorio: last }) =>
    last?.enviado_en && { instant: last.enviado_en },
  codigo_empleado: (row) => row.codigo_empleado,
  vencimiento_aceptado: ({ vencimiento_aceptado: day }) => day && { day },
  estado_aceptado: (row) => row.estado_aceptado,
};

/**
 * A cursor is the expiry's day number and the user's id. If the page ends between two licenses of one person, it has
 * the license's id plus `LICENSE_MARK` in place of the user's. Any two numbers make a valid cursor.
 */
function cursorOf(last: Expiring, next: Expiring): string {
  const day = last.licencia_fecha_vencimiento;
  const splitsPerson = next.usuario_id === last.usuario_id && next.licencia_fecha_vencimiento === day;
  return `${dayNumber(day)}-${splitsPerson ? LICENSE_MARK + last.licencia_id : last.usuario_id}`;
}

export async function listExpiringLicenses(
  services: Services,
  request: Request<'listExpiringLicenses'>,
  turns: Turns,
): Promise<Reply<'listExpiringLicenses'>> {
  const { params, prefers } = request;
  const { departments } = managerOf(request);
  const horizon = horizonOf(services);
  const { today } = horizon;
  const until = addDays(today, params.days);
  const from = params.includeExpired ? numberedDay(0) : today;

  async function pageAfter(cursor: string | undefined, size: number): Promise<Page<Row>> {
    const [days = 0, id = 0] = cursor?.split('-').map(Number) ?? [];
    const day = numberedDay(Math.min(days, dayNumber(until) + 1));
    const after =
      day < from
        ? { day: from, userId: 0 }
        : id > LICENSE_MARK
          ? { day, licenseId: id - LICENSE_MARK }
          : { day, userId: id };
    const { rows, next } = await readPage(
      size,
      (limit) => findExpiring(services.db, { horizon, until, departments, limit, after }),
      cursorOf,
    );
    return { rows: rows.map((row) => ({ ...row, licencia_id: undefined })), next };
  }

  const format = params.format ?? (prefers('application/json', 'text/csv') === 'text/csv' ? 'csv' : 'json');
  if (format === 'csv') {
    const content = asCsv(await readTable(COLUMNS, pageAfter, turns), params.separator);
    return { status: 200, content, filename: `licencias-por-vencer-${today}.csv` };
  }
  const { rows, next } = await pageAfter(params.cursor, params.limit);
  return { status: 200, body: { licencias: rows, siguiente: next } };
}
