import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { dayAsWritten } from '../../platform/calendar.js';
import { isoInstant, type Queryable, sqlState, UNIQUE_VIOLATION } from '../../platform/postgres/database.js';
import { type Card, cardJson } from '../reviews/review.js';
import { noSuchLicense, typeHeld } from './errors.js';

export interface LicenseColumns {
  type_id: number;
  number: string;
  first_year: number | null;
  expires_on: string | null;
}

export function licenseColumns(license: Schemas['LicenseFields']): LicenseColumns {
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
  version: z.int(),
});

/** The row `l` of `licenses`, as the contract's `License`. */
export const LICENSE_JSON = sql.fragment`json_build_object(
  'licencia_tipo', l.type_id, 'licencia_numero', l.number,
  'licencia_primer_anio', l.first_year, 'licencia_fecha_vencimiento', l.expires_on, 'version', l.version
)`;

const storedRow = cardJson.extend({ id: z.int(), version: z.int(), renewed_at: isoInstant.nullable() });

export type StoredLicense = z.infer<typeof storedRow>;

const STORED = sql.fragment`id, type_id, (SELECT name FROM license_types WHERE id = type_id) AS type_name,
  number, first_year, expires_on, confirmed, renewed_at, photo_id, version`;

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

export async function readTypeName(db: Queryable, typeId: number): Promise<string> {
  const row = await db.maybeOne(
    sql.type(z.object({ name: z.string() }))`SELECT name FROM license_types WHERE id = ${typeId}`,
  );
  return row?.name ?? String(typeId);
}

export type LicenseRow = Omit<Card, 'type_name'>;

const COLUMNS = sql.fragment`type_id, number, first_year, expires_on, confirmed, renewed_at, photo_id`;

/** Adds a license if `id` is undefined. Otherwise replaces that row, or brings it back if it was deleted. */
export function writeLicense(
  tx: Queryable,
  userId: number,
  id: number | undefined,
  { type_id, number, first_year, expires_on, confirmed, renewed_at, photo_id }: LicenseRow,
): Promise<StoredLicense> {
  const values = sql.join(
    [type_id, number, first_year, expires_on, confirmed, renewed_at, photo_id],
    sql.fragment`, `,
  );
  // Every version had an entry in the history, so a row that comes back repeats none of them.
  const write =
    id === undefined
      ? sql.fragment`INSERT INTO licenses (user_id, ${COLUMNS}) VALUES (${userId}, ${values})`
      : sql.fragment`
          INSERT INTO licenses AS l (id, user_id, ${COLUMNS}, version) OVERRIDING SYSTEM VALUE
          VALUES (${id}, ${userId}, ${values},
            (SELECT count(*) + 1 FROM license_history WHERE user_id = ${userId} AND license_id = ${id}))
          ON CONFLICT (id) DO UPDATE SET (${COLUMNS}, version) = (${values}, l.version + 1)`;
  return tx.one(sql.type(storedRow)`${write} RETURNING ${STORED}`).catch((error: unknown) => {
    throw sqlState(error) === UNIQUE_VIOLATION ? typeHeld() : error;
  });
}
