import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { addMonths } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { heldColumns, heldRow, type Horizon, LICENSE_STATES } from '../licenses/standing.js';
import { LAST_REMINDER, reminderJson } from '../schedule/history.js';
import { USER_COLUMNS, userRow } from '../users/queries.js';
import { inDepartments, matching } from '../users/search.js';

export interface LicenseFilter {
  departments: number[] | undefined;
  states?: readonly Schemas['LicenseState'][];
  typeId?: number;
  text?: string;
  confirmed?: boolean;
  renewed?: boolean;
  /** As `YYYY-MM`. */
  month?: string;
  includeDisabled?: boolean;
}

/** A place in the report's order. */
export type Position = [day: string, licenseId: string];

const reportedRow = heldRow.extend({
  ...userRow.omit({ profile: true }).shape,
  codigo_empleado: z.string().nullable(),
  departamento_nombre: z.string(),
  deshabilitado: z.boolean(),
  ultimo_recordatorio: reminderJson.nullable(),
  recordatorio_fallido: z.boolean(),
  recordatorio_motivo: z.string().nullable(),
});

/** Of the row `l` of `licenses`. Written as the indexes have it. */
export const EXPIRY = sql.fragment`coalesce(l.expires_on, 'infinity')`;

/** True if the row `l` is in this state, in a form that the indexes serve. */
export function expiringAs(state: Schemas['LicenseState'], { today, soon }: Horizon): FragmentSqlToken {
  return {
    vencida: sql.fragment`${EXPIRY} < ${today}::date`,
    por_vencer: sql.fragment`${EXPIRY} BETWEEN ${today}::date AND ${soon}::date`,
    vigente: sql.fragment`${EXPIRY} > ${soon}::date AND ${EXPIRY} < 'infinity'`,
    sin_fecha: sql.fragment`${EXPIRY} = 'infinity'`,
  }[state];
}

function conditionsOf({
  departments,
  typeId,
  text,
  confirmed,
  renewed,
  month,
  includeDisabled,
}: LicenseFilter): FragmentSqlToken[] {
  return [
    inDepartments('l', departments),
    !includeDisabled && sql.fragment`NOT l.disabled`,
    typeId !== undefined && sql.fragment`l.type_id = ${typeId}`,
    text && sql.fragment`l.user_id IN (SELECT id FROM users u WHERE ${matching(text)})`,
    confirmed !== undefined && (confirmed ? sql.fragment`l.confirmed` : sql.fragment`NOT l.confirmed`),
    renewed !== undefined &&
      (renewed ? sql.fragment`l.renewed_at IS NOT NULL` : sql.fragment`l.renewed_at IS NULL`),
    month &&
      sql.fragment`${EXPIRY} >= ${`${month}-01`}::date AND ${EXPIRY} < ${addMonths(`${month}-01`, 1)}::date`,
  ].filter((condition) => typeof condition === 'object');
}

/** By expiry, with the undated last. Each state is one stretch of an index, so a page reads only its own rows. */
export async function findReportedLicenses(
  db: Queryable,
  horizon: Horizon,
  filter: LicenseFilter,
  limit: number,
  after?: Position,
): Promise<Schemas['ReportedLicense'][]> {
  const conditions = conditionsOf(filter);
  if (after) conditions.push(sql.fragment`(${EXPIRY}, l.id) > (${after[0]}::date, ${after[1]}::bigint)`);
  const { states } = filter;
  const stretches = states
    ? LICENSE_STATES.filter((state) => states.includes(state)).map((state) => [expiringAs(state, horizon)])
    : [[]];

  const rows: Schemas['ReportedLicense'][] = [];
  for (const days of stretches) {
    if (rows.length === limit) break;
    const found = await db.any(sql.type(reportedRow)`
      SELECT ${heldColumns(horizon)}, ${USER_COLUMNS}, u.employee_code AS codigo_empleado, u.disabled AS deshabilitado,
        (SELECT name FROM departments WHERE id = u.department_id) AS departamento_nombre, r.reminder AS ultimo_recordatorio,
        r.state IS NOT DISTINCT FROM 'failed' AS recordatorio_fallido, r.last_error AS recordatorio_motivo
      FROM (
        SELECT * FROM licenses l WHERE ${sql.join([...conditions, ...days], sql.fragment` AND `)}
        ORDER BY ${EXPIRY}, l.id LIMIT ${limit - rows.length}
      ) l JOIN users u ON u.id = l.user_id LEFT JOIN LATERAL (${LAST_REMINDER}) r ON true
      ORDER BY ${EXPIRY}, l.id`);
    rows.push(...found);
  }
  return rows;
}
