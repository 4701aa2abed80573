import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { addDays, type Calendar } from '../../platform/calendar.js';
import type { Config } from '../../platform/config/config.js';
import { isoInstant, type Queryable } from '../../platform/postgres/database.js';
import { filesJson, filesOf } from '../photos/photos.js';
import { licenseJson } from './queries.js';

export const LICENSE_STATES = ['vencida', 'por_vencer', 'vigente', 'sin_fecha'] as const;

/** The two days that decide a license's state. */
export interface Horizon {
  today: string;
  /** The last day that counts as soon. */
  soon: string;
}

/** A license expires soon from its first reminder on. */
export const licenseDaysOf = (config: Config): number => Math.max(...config.reminderDays);

export function horizonOf({ calendar, config }: { calendar: Calendar; config: Config }): Horizon {
  const today = calendar.today();
  return { today, soon: addDays(today, licenseDaysOf(config)) };
}

/** The state of an expiry, which is that of the row `l` unless another is given. */
export const stateAt = (
  { today, soon }: Horizon,
  expiry = sql.fragment`l.expires_on`,
): FragmentSqlToken => sql.fragment`CASE
  WHEN ${expiry} IS NULL THEN 'sin_fecha' WHEN ${expiry} < ${today}::date THEN 'vencida'
  WHEN ${expiry} <= ${soon}::date THEN 'por_vencer' ELSE 'vigente' END`;

/** Joins the row `l` of `licenses` with its open review `claim`, if it has one. */
export const WITH_CLAIM = sql.fragment`LEFT JOIN reviews claim ON claim.license_id = l.id`;

/** A column of the card that the office has accepted. It needs `WITH_CLAIM`. */
export const acceptedValue = (column: 'type_id' | 'number' | 'expires_on'): FragmentSqlToken => sql.fragment`
  CASE WHEN claim.id IS NULL THEN ${sql.identifier(['l', column])}
  ELSE (jsonb_populate_record(NULL::licenses, claim.accepted)).${sql.identifier([column])} END`;

export const acceptedRow = z.object({
  vencimiento_aceptado: z.string().nullable(),
  estado_aceptado: z.enum([...LICENSE_STATES, 'sin_aceptar']),
});

/** The columns of `acceptedRow`. The query needs `WITH_CLAIM`. */
export const acceptedColumns = (horizon: Horizon): FragmentSqlToken => sql.fragment`
  ${acceptedValue('expires_on')} AS vencimiento_aceptado,
  CASE WHEN claim.id IS NOT NULL AND claim.accepted IS NULL THEN 'sin_aceptar'
    ELSE ${stateAt(horizon, acceptedValue('expires_on'))} END AS estado_aceptado`;

export const heldRow = licenseJson.extend({
  ...acceptedRow.shape,
  licencia_id: z.int(),
  licencia_tipo_nombre: z.string(),
  estado: z.enum(LICENSE_STATES),
  dias_restantes: z.int().nullable(),
  licencia_confirmada: z.boolean(),
  renovada_en: isoInstant.nullable(),
  proximo_recordatorio: isoInstant.nullable(),
  por_revisar: z.boolean(),
  foto_id: z.int().nullable(),
});

/** The row `l` of `licenses`, as the contract's `HeldLicense`. They need `WITH_CLAIM`. */
export const heldColumns = (horizon: Horizon): FragmentSqlToken => sql.fragment`
  l.id AS licencia_id, l.type_id AS licencia_tipo, l.number AS licencia_numero, l.first_year AS licencia_primer_anio,
  (SELECT name FROM license_types WHERE id = l.type_id) AS licencia_tipo_nombre,
  l.expires_on AS licencia_fecha_vencimiento, ${stateAt(horizon)} AS estado,
  l.expires_on - ${horizon.today}::date AS dias_restantes, l.confirmed AS licencia_confirmada,
  l.renewed_at AS renovada_en, l.next_reminder_at AS proximo_recordatorio, l.version, l.photo_id AS foto_id,
  claim.id IS NOT NULL AS por_revisar, ${acceptedColumns(horizon)}`;

const withFiles = heldRow.extend({ archivos: filesJson });

const heldLicenses = (horizon: Horizon): FragmentSqlToken =>
  sql.fragment`SELECT ${heldColumns(horizon)}, ${filesOf(sql.fragment`l.photo_id`)} AS archivos FROM licenses l ${WITH_CLAIM}`;

export async function readHeldLicenses(
  db: Queryable,
  horizon: Horizon,
  userId: number,
): Promise<Schemas['HeldLicense'][]> {
  return [
    ...(await db.any(
      sql.type(withFiles)`${heldLicenses(horizon)} WHERE l.user_id = ${userId} ORDER BY l.id`,
    )),
  ];
}

export function readHeldLicense(
  db: Queryable,
  horizon: Horizon,
  id: number,
): Promise<Schemas['HeldLicense']> {
  return db.one(sql.type(withFiles)`${heldLicenses(horizon)} WHERE l.id = ${id}`);
}
