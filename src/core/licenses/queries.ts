import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { lockQueuedMail } from '../outbox/queries.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';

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

export function upsertLicense(
  tx: Queryable,
  userId: number,
  columns: LicenseColumns,
): Promise<{ license: Schemas['License']; redated: boolean }> {
  return tx.one(sql.type(z.object({ license: licenseJson, redated: z.boolean() }))`
    WITH previous AS (SELECT expires_on FROM licenses WHERE user_id = ${userId})
    INSERT INTO licenses AS l (user_id, type_id, number, first_year, expires_on)
    VALUES (${userId}, ${columns.type_id}, ${columns.number}, ${columns.first_year}, ${columns.expires_on})
    ON CONFLICT (user_id) DO UPDATE SET type_id = excluded.type_id, number = excluded.number,
      first_year = excluded.first_year, expires_on = excluded.expires_on
    RETURNING ${LICENSE_JSON} AS license, l.expires_on IS DISTINCT FROM (SELECT expires_on FROM previous) AS redated`);
}

/** Returns the job that is now stale. */
export async function removeLicense(
  tx: Queryable,
  userId: number,
): Promise<{ licenseId: number; from: Date | null } | null> {
  await lockQueuedMail(tx, userId);
  return tx.maybeOne(sql.type(z.object({ licenseId: z.int(), from: z.date().nullable() }))`
    DELETE FROM licenses WHERE user_id = ${userId} RETURNING id AS "licenseId", next_reminder_at AS "from"`);
}
