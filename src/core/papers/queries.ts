import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
import type { Card } from '../reviews/review.js';
import type { LicenseColumns } from './compare.js';
import { UNSTORED } from './paper.js';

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

export async function readTypeNames(db: Queryable): Promise<Map<number, string>> {
  const types = await db.any(
    sql.type(z.object({ id: z.int(), name: z.string() }))`SELECT id, name FROM license_types`,
  );
  return new Map(types.map(({ id, name }) => [id, name]));
}

const COLUMNS = sql.fragment`type_id, number, first_year, expires_on, confirmed, renewed_at, photo_id`;

/** Adds a license that is `UNSTORED`. Otherwise replaces its row, or brings it back if it was deleted. Gives the id. */
export async function writeLicense(
  tx: Queryable,
  userId: number,
  id: number,
  { type_id, number, first_year, expires_on, confirmed, renewed_at, photo_id }: Card,
): Promise<number> {
  const values = sql.join(
    [type_id, number, first_year, expires_on, confirmed, renewed_at, photo_id],
    sql.fragment`, `,
  );
  // A row that comes back must not repeat an old version. Each version had an entry, so it continues from their count.
  const write =
    id === UNSTORED
      ? sql.fragment`INSERT INTO licenses (user_id, ${COLUMNS}) VALUES (${userId}, ${values})`
      : sql.fragment`
          INSERT INTO licenses AS l (id, user_id, ${COLUMNS}, version) OVERRIDING SYSTEM VALUE
          VALUES (${id}, ${userId}, ${values},
            (SELECT count(*) + 1 FROM license_history WHERE user_id = ${userId} AND license_id = ${id}))
          ON CONFLICT (id) DO UPDATE SET (${COLUMNS}, version) = (${values}, l.version + 1)`;
  return (await tx.one(sql.type(idRow)`${write} RETURNING id`)).id;
}

/** Licenses and other papers share their history and their reviews, and so their ids. */
export async function newPaperId(tx: Queryable): Promise<number> {
  return (await tx.one(sql.type(idRow)`SELECT nextval('licenses_id_seq')::int AS id`)).id;
}
