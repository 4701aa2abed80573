import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { addDays, type Calendar } from '../../platform/calendar.js';
import type { Config } from '../../platform/config/config.js';
import { isoInstant, type Queryable } from '../../platform/postgres/database.js';
import { licenseJson } from './queries.js';

export const LICENSE_STATES = ['vencida', 'por_vencer', 'vigente', 'sin_fecha'] as const;

/** The two days that decide a license's state. */
export interface Horizon {
  today: string;
  /** The last day that counts as soon. */
  soon: string;
}

/** A license expires soon from its first reminder on. */
export function horizonOf({ calendar, config }: { calendar: Calendar; config: Config }): Horizon {
  const today = calendar.today();
  return { today, soon: addDays(today, Math.max(...config.reminderDays)) };
}

/** The state of the row `l`, which has an `expires_on`. */
export const stateAt = ({ today, soon }: Horizon): FragmentSqlToken => sql.fragment`CASE
  WHEN l.expires_on IS NULL THEN 'sin_fecha' WHEN l.expires_on < ${today}::date THEN 'vencida'
  WHEN l.expires_on <= ${soon}::date THEN 'por_vencer' ELSE 'vigente' END`;

export const heldRow = licenseJson.extend({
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

/** The row `l` of `licenses`, as the contract's `HeldLicense`. */
export const heldColumns = (horizon: Horizon): FragmentSqlToken => sql.fragment`
  l.id AS licencia_id, l.type_id AS licencia_tipo, l.number AS licencia_numero, l.first_year AS licencia_primer_anio,
  (SELECT name FROM license_types WHERE id = l.type_id) AS licencia_tipo_nombre,
  l.expires_on AS licencia_fecha_vencimiento, ${stateAt(horizon)} AS estado,
  l.expires_on - ${horizon.today}::date AS dias_restantes, l.confirmed AS licencia_confirmada,
  l.renewed_at AS renovada_en, l.next_reminder_at AS proximo_recordatorio, l.version, l.photo_id AS foto_id,
  coalesce((SELECT true FROM reviews WHERE license_id = l.id), false) AS por_revisar`;

export async function readHeldLicenses(
  db: Queryable,
  horizon: Horizon,
  userId: number,
): Promise<Schemas['HeldLicense'][]> {
  return [
    ...(await db.any(sql.type(heldRow)`
    SELECT ${heldColumns(horizon)} FROM licenses l WHERE user_id = ${userId} ORDER BY id`)),
  ];
}

export function readHeldLicense(
  db: Queryable,
  horizon: Horizon,
  id: number,
): Promise<Schemas['HeldLicense']> {
  return db.one(sql.type(heldRow)`SELECT ${heldColumns(horizon)} FROM licenses l WHERE id = ${id}`);
}
