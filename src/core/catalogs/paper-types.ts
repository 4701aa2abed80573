// The kinds of paper other than licenses.
import { sql } from 'slonik';
import { z } from 'zod';
import { invalidField } from '../../contract/errors.js';
import { notInCatalog } from '../../contract/faults.js';
import { addMonths } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';

export const paperTypeRow = z.object({
  id: z.int(),
  name: z.string(),
  months: z.int().nullable(),
  expires: z.boolean(),
  warning_days: z.int(),
  tells_person: z.boolean(),
  reserved: z.boolean(),
  retired_on: z.string().nullable(),
});

export type PaperType = z.infer<typeof paperTypeRow>;

export async function readPaperTypes(db: Queryable): Promise<Map<number, PaperType>> {
  const types = await db.any(sql.type(paperTypeRow)`SELECT * FROM paper_types ORDER BY id`);
  return new Map(types.map((type) => [type.id, type]));
}

export const noSuchPaperType = (): Error => invalidField('papelTipo', notInCatalog('tipos_papel'));

/** A kind that is not retired. The lock keeps it as it is until `tx` ends. */
export async function requirePaperType(tx: Queryable, id: number): Promise<PaperType> {
  const type = await tx.maybeOne(
    sql.type(paperTypeRow)`SELECT * FROM paper_types WHERE id = ${id} AND retired_on IS NULL FOR SHARE`,
  );
  if (!type) throw noSuchPaperType();
  return type;
}

/** The expiry that follows from a day of issue, if the kind says how long it lasts. */
export const expiryFrom = ({ months }: PaperType, issuedOn: string | null | undefined): string | null =>
  months && issuedOn ? addMonths(issuedOn, months) : null;
