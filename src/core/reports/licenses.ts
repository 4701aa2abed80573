import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { addMonths } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import {
  acceptedValue,
  heldColumns,
  heldRow,
  type Horizon,
  LICENSE_STATES,
  stateAt,
  WITH_CLAIM,
} from '../papers/license-states.js';
import { LAST_REMINDER, reminderJson } from '../outbox/history.js';
import { USER_COLUMNS, userRow } from '../users/queries.js';
import { matching } from '../users/search.js';
import { EXPIRY, sourcesOf } from './sources.js';

export interface LicenseFilter {
  departments: number[] | undefined;
  states?: readonly Schemas['LicenseState'][];
  /** Orders and filters by what the office has accepted. */
  byAccepted: boolean;
  acceptedStates?: readonly Schemas['AcceptedState'][];
  inReview?: boolean;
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
  tipo_aceptado_nombre: z.string().nullable(),
  numero_aceptado: z.string().nullable(),
  retirada: z.boolean(),
});

/**
 * True if `day`, by default the expiry of the row `l`, is in this state. Written as ranges, so that an index applies.
 */
export function expiringAs(
  state: Schemas['LicenseState'],
  { today, soon }: Horizon,
  day = EXPIRY,
): FragmentSqlToken {
  return {
    vencida: sql.fragment`${day} < ${today}::date`,
    por_vencer: sql.fragment`${day} BETWEEN ${today}::date AND ${soon}::date`,
    vigente: sql.fragment`${day} > ${soon}::date AND ${day} < 'infinity'`,
    sin_fecha: sql.fragment`${day} = 'infinity'`,
  }[state];
}

const DAY = sql.fragment`l.day`;

const holdsIf = (wanted: boolean | undefined, condition: FragmentSqlToken): FragmentSqlToken | undefined =>
  wanted === undefined ? undefined : wanted ? condition : sql.fragment`NOT (${condition})`;

function conditionsOf(filter: LicenseFilter, horizon: Horizon): FragmentSqlToken {
  const { byAccepted, states, typeId, text, month } = filter;
  return allOf(
    !filter.includeDisabled && sql.fragment`NOT l.disabled`,
    typeId && sql.fragment`l.listed_type = ${typeId}`,
    text && sql.fragment`l.user_id IN (SELECT id FROM users u WHERE ${matching(text)})`,
    holdsIf(filter.confirmed, sql.fragment`l.confirmed`),
    holdsIf(filter.renewed, sql.fragment`l.renewed_at IS NOT NULL`),
    holdsIf(filter.inReview, sql.fragment`EXISTS (SELECT FROM reviews WHERE license_id = l.id)`),
    month && sql.fragment`${DAY} >= ${`${month}-01`}::date AND ${DAY} < ${addMonths(`${month}-01`, 1)}::date`,
    byAccepted && states && sql.fragment`${stateAt(horizon)} = ANY (${sql.array([...states], 'text')})`,
  );
}

/** Each wanted state is one range of an index, so a page reads only its own rows. */
function rangesOf(
  { byAccepted, states, acceptedStates }: LicenseFilter,
  horizon: Horizon,
): FragmentSqlToken[] {
  const wanted: readonly string[] | undefined = byAccepted ? acceptedStates : states;
  if (!wanted) return [sql.fragment`true`];
  const [undated, unaccepted] = [wanted.includes('sin_fecha'), wanted.includes('sin_aceptar')];
  // A license with no accepted card is sorted with the undated.
  return LICENSE_STATES.filter(
    (state) => wanted.includes(state) || (state === 'sin_fecha' && unaccepted),
  ).map((state) =>
    allOf(
      expiringAs(state, horizon, DAY),
      state === 'sin_fecha' && undated !== unaccepted && sql.fragment`l.unaccepted = ${unaccepted}`,
    ),
  );
}

/** By expiry, with the undated last. */
export async function findReportedLicenses(
  db: Queryable,
  horizon: Horizon,
  filter: LicenseFilter,
  limit: number,
  after?: Position,
): Promise<Schemas['ReportedLicense'][]> {
  const follows = after && sql.fragment`(${DAY}, l.id) > (${after[0]}::date, ${after[1]}::bigint)`;
  const rows: Schemas['ReportedLicense'][] = [];
  for (const range of rangesOf(filter, horizon)) {
    if (rows.length === limit) break;
    const first = sql.fragment`ORDER BY day, id LIMIT ${limit - rows.length}`;
    const conditions = allOf(conditionsOf(filter, horizon), follows, range);
    const pages = sourcesOf(filter.departments, filter.byAccepted).map(
      (source) => sql.fragment`(SELECT * FROM (${source}) l WHERE ${conditions} ${first})`,
    );
    const found = await db.any(sql.type(reportedRow)`
      SELECT ${heldColumns(horizon)}, ${USER_COLUMNS}, u.employee_code AS codigo_empleado, u.disabled AS deshabilitado,
        (SELECT name FROM departments WHERE id = u.department_id) AS departamento_nombre, r.reminder AS ultimo_recordatorio,
        r.state IS NOT DISTINCT FROM 'fallido' AS recordatorio_fallido, r.last_error AS recordatorio_motivo,
        (SELECT name FROM license_types WHERE id = ${acceptedValue('type_id')}) AS tipo_aceptado_nombre,
        ${acceptedValue('number')} AS numero_aceptado, l.removed AS retirada
      FROM (SELECT * FROM (${sql.join(pages, sql.fragment` UNION ALL `)}) every ${first}) l
        JOIN users u ON u.id = l.user_id ${WITH_CLAIM} LEFT JOIN LATERAL (${LAST_REMINDER}) r ON true
      ORDER BY l.day, l.id`);
    rows.push(...found);
  }
  return rows;
}
