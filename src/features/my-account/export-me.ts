import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { readPhoto } from '../../core/photos/photos.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { type Holding, HOLDINGS } from './holdings.js';

function readHolding(
  db: Queryable,
  { table, owner, shown }: Holding,
  userId: number,
): Promise<readonly Record<string, unknown>[]> {
  const columns = Object.entries(shown).map(([column, as]) => {
    const [name, value] = typeof as === 'string' ? [as, sql.identifier([column])] : as;
    return sql.fragment`${value} AS ${sql.identifier([name])}`;
  });
  return db.any(sql.type(z.looseObject({}))`
    SELECT ${sql.join(columns, sql.fragment`, `)} FROM ${sql.identifier([table])}
    WHERE ${sql.identifier([owner])} = ${userId} ORDER BY 1`);
}

export async function exportMe(
  { db, limits, seal }: Services,
  { claims: { usuario_id: userId }, ip }: Request<'exportMe'>,
): Promise<Schemas['PersonalData']> {
  await limits.exports.consume(String(userId));
  await recordEvent(db, { ...asPerson(ip), kind: 'datos_exportados', userId });
  const data: Record<string, unknown> = { generado_en: new Date().toISOString() };
  for (const [section, holding] of Object.entries(HOLDINGS)) {
    const rows = await readHolding(db, holding, userId);
    // The table holds the pictures encrypted.
    for (const row of section === 'fotos' ? rows : [])
      row.contenido = (await readPhoto(db, seal, Number(row.foto_id)))?.bytes.toString('base64');
    data[section] = section === 'cuenta' ? (rows[0] ?? {}) : rows;
  }
  return data as Schemas['PersonalData'];
}
