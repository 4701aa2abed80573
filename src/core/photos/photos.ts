import { randomBytes } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { photoFormatOf } from '../../contract/photo.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { decrypt, encrypt, type Seal } from '../../platform/seal.js';
import { idRow } from '../../platform/sql.js';

export const PHOTO_KEY = 'photo key';

/** How many photos that were rejected or replaced are kept for one person. */
const SPARE_PHOTOS = 3;

/** Keeps what a license, an open review or an accepted entry shows, so a driver alone cannot add to the store. */
async function dropSparePhotos(tx: Queryable, userId: number): Promise<void> {
  await tx.query(statement`
    DELETE FROM photos WHERE id IN (
      SELECT id FROM photos p WHERE user_id = ${userId}
        AND NOT EXISTS (SELECT FROM licenses WHERE user_id = p.user_id AND photo_id = p.id)
        AND NOT EXISTS (SELECT FROM reviews WHERE user_id = p.user_id AND photo_id = p.id)
        AND NOT EXISTS (SELECT FROM license_history WHERE user_id = p.user_id AND photo_id = p.id AND effect IS NOT NULL)
      ORDER BY id DESC OFFSET ${SPARE_PHOTOS}
    )`);
}

/** Stores a photo that the contract has checked, for a user whom `tx` has locked, and gives its id. */
export async function storePhoto(tx: Queryable, seal: Seal, userId: number, base64: string): Promise<number> {
  await dropSparePhotos(tx, userId);
  const key = randomBytes(32);
  const { id } = await tx.one(sql.type(idRow)`
    INSERT INTO photos (user_id, format, sealed_key, content, created_at)
    VALUES (${userId}, ${photoFormatOf(base64) ?? null}, ${await seal.seal(key, PHOTO_KEY)},
      ${sql.binary(encrypt(key, Buffer.from(base64, 'base64')))}, ${instant(new Date())})
    RETURNING id`);
  return id;
}

export async function findPhotoHolder(db: Queryable, photoId: number): Promise<number | undefined> {
  return (await db.maybeOne(sql.type(idRow)`SELECT user_id AS id FROM photos WHERE id = ${photoId}`))?.id;
}

const photoRow = z.object({ format: z.string(), sealed_key: z.string(), content: z.instanceof(Buffer) });

export async function readPhoto(
  db: Queryable,
  seal: Seal,
  id: number,
): Promise<{ format: string; bytes: Buffer } | null> {
  const row = await db.maybeOne(
    sql.type(photoRow)`SELECT format, sealed_key, content FROM photos WHERE id = ${id}`,
  );
  return (
    row && { format: row.format, bytes: decrypt(await seal.open(row.sealed_key, PHOTO_KEY), row.content) }
  );
}
