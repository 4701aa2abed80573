import { sql } from 'slonik';
import { z } from 'zod';
import { SIGNING_KEY } from '../core/access/signing-keys.js';
import { TOTP_SECRET } from '../core/access/totp.js';
import { PHOTO_KEY } from '../core/photos/photos.js';
import type { Services } from '../core/services.js';
import { WEBHOOK_SECRET } from '../features/webhooks/endpoints.js';
import { statement } from '../platform/postgres/database.js';
import type { SealedColumn } from '../platform/postgres/sealed.js';
import { Unsealable } from '../platform/seal.js';

/** A sealed column that is missing here would be lost when JWT_SECRET changes. */
export const SEALED_COLUMNS: SealedColumn[] = [
  { table: 'users', id: 'id', idType: 'int4', column: 'totp_secret', purpose: TOTP_SECRET },
  { table: 'photos', id: 'id', idType: 'int4', column: 'sealed_key', purpose: PHOTO_KEY },
  { table: 'signing_keys', id: 'kid', idType: 'text', column: 'private_key', purpose: SIGNING_KEY },
  { table: 'webhook_endpoints', id: 'id', idType: 'int4', column: 'secret', purpose: WEBHOOK_SECRET },
  { table: 'webhook_endpoints', id: 'id', idType: 'int4', column: 'old_secret', purpose: WEBHOOK_SECRET },
];

interface Resealed {
  resealed: number;
  /** How many were sealed under a secret that this process does not have. They are left as they are. */
  unreadable: number;
}

const BATCH = 1000;

const sealedRow = z.object({ id: z.string(), old: z.string() });

/** Works a batch at a time, since there may be a photo for every license. */
async function resealColumn({ db, seal }: Services, sealed: SealedColumn, counts: Resealed): Promise<void> {
  const { idType, purpose } = sealed;
  const [table, id, column] = [
    sql.identifier([sealed.table]),
    sql.identifier([sealed.id]),
    sql.identifier([sealed.column]),
  ];
  // This is asked before the secret is read, so that a worker with nothing sealed needs no secret.
  const anySealed = sql.type(z.object({}))`SELECT true FROM ${table} WHERE ${column} IS NOT NULL LIMIT 1`;
  if (!(await db.maybeOne(anySealed))) return;
  const prefix = await seal.prefix();

  for (let after = sql.fragment`true`; ;) {
    const rows = await db.any(sql.type(sealedRow)`
      SELECT t.${id}::text AS id, ${column} AS old FROM ${table} t
      WHERE ${after} AND NOT starts_with(${column}, ${prefix}) ORDER BY t.${id} LIMIT ${BATCH}`);
    const last = rows.at(-1);
    if (!last) return;
    after = sql.fragment`t.${id} > ${last.id}`;

    const changes: string[][] = [];
    for (const row of rows) {
      try {
        changes.push([row.id, row.old, await seal.seal(await seal.open(row.old, purpose), purpose)]);
      } catch (error) {
        if (!(error instanceof Unsealable)) throw error;
        counts.unreadable++;
      }
    }
    // The old value must still match, so that a secret which its owner has just replaced is not put back.
    const { rowCount } = await db.query(statement`
      UPDATE ${table} t SET ${column} = c.fresh
      FROM ${sql.unnest(changes, [idType, 'text', 'text'])} AS c (id, old, fresh)
      WHERE t.${id} = c.id AND t.${column} = c.old`);
    counts.resealed += rowCount;
  }
}

/** Encrypts every sealed value again under the current secret. Several copies may do so at the same time. */
export async function reseal(services: Services): Promise<void> {
  const counts = { resealed: 0, unreadable: 0 };
  for (const sealed of SEALED_COLUMNS) await resealColumn(services, sealed, counts);
  const { log } = services;
  if (counts.resealed > 0) log.info(counts, 'Stored secrets are now encrypted under the new JWT_SECRET');
  if (counts.unreadable > 0)
    log.error(
      counts,
      'Stored secrets cannot be opened: set JWT_SECRET_PREVIOUS to the JWT_SECRET that they were stored under',
    );
}
