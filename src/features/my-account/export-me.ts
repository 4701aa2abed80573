import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { type Holding, HOLDINGS } from './holdings.js';

function readHolding(
  db: Queryable,
  { table, owner, shown }: Holding,
  user: Schemas['User'],
): Promise<readonly object[]> {
  const columns = Object.entries(shown).map(([column, as]) => {
    const [name, value] = typeof as === 'string' ? [as, sql.identifier([column])] : as;
    return sql.fragment`${value} AS ${sql.identifier([name])}`;
  });
  const own =
    owner === 'email'
      ? sql.fragment`lower(email) = lower(${user.usuario_correo})`
      : sql.fragment`${sql.identifier([owner])} = ${user.usuario_id}`;
  return db.any(sql.type(z.looseObject({}))`
    SELECT ${sql.join(columns, sql.fragment`, `)} FROM ${sql.identifier([table])}
    WHERE ${own} ORDER BY 1`);
}

export async function exportMe(
  { db, limits }: Services,
  { claims: { usuario_id: userId }, caller, ip }: Request<'exportMe'>,
): Promise<Schemas['PersonalData']> {
  await limits.exports.consume(String(userId));
  await recordEvent(db, { kind: 'datos_exportados', userId, ip });
  const data: Record<string, unknown> = { generado_en: new Date().toISOString() };
  for (const [section, holding] of Object.entries(HOLDINGS)) {
    const rows = await readHolding(db, holding, caller.user);
    data[section] = section === 'cuenta' ? (rows[0] ?? {}) : rows;
  }
  return data as Schemas['PersonalData'];
}
