import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { dayAsWritten } from '../../platform/calendar.js';
import { instant, type Queryable, sqlState, UNIQUE_VIOLATION } from '../../platform/postgres/database.js';
import { noSuchLicense, typeHeld } from './errors.js';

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

const storedRow = z.object({
  id: z.int(),
  type_id: z.int(),
  type_name: z.string(),
  number: z.string(),
  first_year: z.int().nullable(),
  expires_on: z.string().nullable(),
  confirmed: z.boolean(),
});

export type StoredLicense = z.infer<typeof storedRow>;

const STORED = sql.fragment`id, type_id, (SELECT name FROM license_types WHERE id = type_id) AS type_name,
  number, first_year, expires_on, confirmed`;

/** In the order in which they were added. */
export function findLicenses(db: Queryable, userId: number): Promise<readonly StoredLicense[]> {
  return db.any(sql.type(storedRow)`SELECT ${STORED} FROM licenses WHERE user_id = ${userId} ORDER BY id`);
}

export async function requireLicense(
  db: Queryable,
  userId: number,
  id: number | null,
): Promise<StoredLicense> {
  const license = (await findLicenses(db, userId)).find((candidate) => candidate.id === id);
  if (!license) throw noSuchLicense();
  return license;
}

/** Replaces the row `id`, or adds one without it. */
export function writeLicense(
  tx: Queryable,
  userId: number,
  id: number | undefined,
  { type_id, number, first_year, expires_on }: LicenseColumns,
  { confirmed, renewed }: { confirmed: boolean; renewed: boolean },
): Promise<StoredLicense> {
  const columns = sql.fragment`type_id, number, first_year, expires_on, confirmed`;
  const values = sql.join([type_id, number, first_year, expires_on, confirmed], sql.fragment`, `);
  const write =
    id === undefined
      ? sql.fragment`INSERT INTO licenses (user_id, ${columns}) VALUES (${userId}, ${values})`
      : sql.fragment`UPDATE licenses SET (${columns}) = (${values}),
          renewed_at = coalesce(${instant(renewed ? new Date() : null)}, renewed_at) WHERE id = ${id}`;
  return tx.one(sql.type(storedRow)`${write} RETURNING ${STORED}`).catch((error: unknown) => {
    throw sqlState(error) === UNIQUE_VIOLATION ? typeHeld() : error;
  });
}
