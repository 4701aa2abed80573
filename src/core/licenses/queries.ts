import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { cancelMail, lockQueuedMail } from '../outbox/queries.js';
import type { Scheduler } from '../schedule/scheduler.js';

export interface LicenseColumns {
  type_id: number;
  number: string;
  first_year: number | null;
  expires_on: string | null;
}

export function licenseColumns(license: Schemas['LicenseRequest']): LicenseColumns {
  return {
    type_id: license.licenciaTipo,
    number: license.licenciaNumero,
    first_year: license.licenciaPrimerAnio ?? null,
    expires_on: dayAsWritten(license.licenciaFechaVencimiento),
  };
}

export const licenseJson = z.object({
  licencia_tipo: z.int(),
  licencia_numero: z.string(),
  licencia_primer_anio: z.int().nullable(),
  licencia_fecha_vencimiento: z.string().nullable(),
});

/** The row `l` of `licenses`, as the contract's `License`. */
export const LICENSE_JSON = sql.fragment`json_build_object(
  'licencia_tipo', l.type_id, 'licencia_numero', l.number,
  'licencia_primer_anio', l.first_year, 'licencia_fecha_vencimiento', l.expires_on
)`;

/** Adds or replaces the license of a user whom `tx` has locked. A new date gets reminders of its own. */
export async function saveLicense(
  tx: Queryable,
  scheduler: Scheduler,
  userId: number,
  columns: LicenseColumns,
): Promise<Schemas['License']> {
  const { license, redated } = await tx.one(sql.type(
    z.object({ license: licenseJson, redated: z.boolean() }),
  )`
    WITH previous AS (SELECT expires_on FROM licenses WHERE user_id = ${userId})
    INSERT INTO licenses AS l (user_id, type_id, number, first_year, expires_on)
    VALUES (${userId}, ${columns.type_id}, ${columns.number}, ${columns.first_year}, ${columns.expires_on})
    ON CONFLICT (user_id) DO UPDATE SET type_id = excluded.type_id, number = excluded.number,
      first_year = excluded.first_year, expires_on = excluded.expires_on
    RETURNING ${LICENSE_JSON} AS license, l.expires_on IS DISTINCT FROM (SELECT expires_on FROM previous) AS redated`);
  if (redated) {
    await cancelMail(tx, { user_id: [userId], kind: ['reminder'] });
    await scheduler.replan(tx, userId);
  }
  return license;
}

export async function removeLicenses(tx: Queryable, scheduler: Scheduler, userId: number): Promise<void> {
  await lockQueuedMail(tx, userId);
  const removed = await tx.any(sql.type(z.object({ licenseId: z.int(), from: z.date().nullable() }))`
    DELETE FROM licenses WHERE user_id = ${userId} RETURNING id AS "licenseId", next_reminder_at AS "from"`);
  for (const move of removed) scheduler.moveAlarm(tx, move);
}
