import { sql } from 'slonik';
import { z } from 'zod';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { readPhoto } from '../../core/photos/photos.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import { type Holding, HOLDINGS } from './holdings.js';

type Row = Record<string, unknown>;

function readHolding(
  db: Queryable,
  { table, owner, only, shown }: Holding,
  userId: number,
): Promise<readonly Row[]> {
  const columns = Object.entries(shown).map(([column, as]) => {
    const [name, value] = typeof as === 'string' ? [as, sql.identifier([column])] : as;
    return sql.fragment`${value} AS ${sql.identifier([name])}`;
  });
  return db.any(sql.type(z.looseObject({}))`
    SELECT ${sql.join(columns, sql.fragment`, `)} FROM ${sql.identifier([table])}
    WHERE ${sql.identifier([owner])} = ${userId} AND ${allOf(only)} ORDER BY 1`);
}

/** A multiple of three, so that the pieces of base64 join with no padding between them. */
const PIECE_BYTES = 48 * 1024;

/** `bytes` is undefined for a photo that was deleted after its row was read. */
function* photoAsJson(row: Row, bytes: Buffer | undefined): Generator<string> {
  if (!bytes) {
    yield JSON.stringify(row);
    return;
  }
  yield `${JSON.stringify(row).slice(0, -1)},"contenido":"`;
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.toString('base64', at, at + PIECE_BYTES);
  yield '"}';
}

/** The text of `data`, with each photo read only when the one before it has been sent. */
async function* withPhotos({ db, seal }: Services, data: Record<string, unknown>): AsyncGenerator<string> {
  let text = '{';
  for (const [index, [section, value]] of Object.entries(data).entries()) {
    text += `${index > 0 ? ',' : ''}"${section}":`;
    if (section !== 'fotos') {
      text += JSON.stringify(value);
      continue;
    }
    text += '[';
    for (const [place, row] of (value as Row[]).entries()) {
      // The table holds the pictures encrypted.
      const photo = await readPhoto(db, seal, Number(row.foto_id));
      yield text + (place > 0 ? ',' : '');
      yield* photoAsJson(row, photo?.bytes);
      text = '';
    }
    text += ']';
  }
  yield `${text}}`;
}

/** Reads the rows first, so that a slow download holds no connection, and shows them as they were when it began. */
export async function exportMe(
  services: Services,
  { claims: { usuario_id: userId }, ip }: Request<'exportMe'>,
): Promise<AsyncGenerator<string>> {
  const { db, limits } = services;
  await limits.exports.consume(String(userId));
  await recordEvent(db, { ...asPerson(ip), kind: 'datos_exportados', userId });
  const data: Record<string, unknown> = { generado_en: new Date().toISOString() };
  for (const [section, holding] of Object.entries(HOLDINGS)) {
    const rows = await readHolding(db, holding, userId);
    data[section] = section === 'cuenta' ? (rows[0] ?? {}) : rows;
  }
  return withPhotos(services, data);
}
