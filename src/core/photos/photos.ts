import { randomBytes } from 'node:crypto';
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { fileFormatOf } from '../../contract/photo.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { decrypt, decryptInPieces, encrypt, type Seal } from '../../platform/seal.js';
import { idRow } from '../../platform/sql.js';

export const PHOTO_KEY = 'photo key';

/** A person keeps the files of this many rejected or replaced cards. */
const SPARE_PHOTOS = 3;

/**
 * Deletes the older files that no license, open review or accepted entry shows, so that a driver cannot fill the disk.
 */
async function dropSparePhotos(tx: Queryable, userId: number): Promise<void> {
  await tx.query(statement`
    DELETE FROM photos WHERE id IN (
      SELECT id FROM photos p WHERE user_id = ${userId} AND part_of IS NULL
        AND NOT EXISTS (SELECT FROM licenses WHERE user_id = p.user_id AND photo_id = p.id)
        AND NOT EXISTS (SELECT FROM reviews WHERE user_id = p.user_id AND photo_id = p.id)
        AND NOT EXISTS (SELECT FROM license_history WHERE user_id = p.user_id AND photo_id = p.id AND effect IS NOT NULL)
      ORDER BY id DESC OFFSET ${SPARE_PHOTOS}
    )`);
}

/**
 * Stores the files of one card, which the contract has checked, for a user whom `tx` has locked. Gives the id of the
 * first, by which the card names them all. `paperTypeId` is left out for a license.
 */
export async function storeFiles(
  tx: Queryable,
  seal: Seal,
  { userId, paperTypeId }: { userId: number; paperTypeId?: number },
  files: readonly string[],
): Promise<number | undefined> {
  if (files.length > 0) await dropSparePhotos(tx, userId);
  let first: number | undefined;
  for (const base64 of files) {
    const key = randomBytes(32);
    const { id } = await tx.one(sql.type(idRow)`
      INSERT INTO photos (user_id, paper_type_id, part_of, format, sealed_key, content, created_at)
      VALUES (${userId}, ${paperTypeId ?? null}, ${first ?? null}, ${fileFormatOf(base64) ?? null},
        ${await seal.seal(key, PHOTO_KEY)}, ${sql.binary(encrypt(key, Buffer.from(base64, 'base64')))}, ${instant(new Date())})
      RETURNING id`);
    first ??= id;
  }
  return first;
}

export const filesJson = z.array(z.object({ foto_id: z.int(), formato: z.string() }));

/** The files of the card whose first file is `first`, as a list of the contract's `StoredFile`. */
export const filesOf = (first: FragmentSqlToken): FragmentSqlToken => sql.fragment`to_json(ARRAY(
  SELECT json_build_object('foto_id', f.id, 'formato', f.format) FROM photos f
  WHERE ${first} IS NOT NULL AND (f.id = ${first} OR f.part_of = ${first}) ORDER BY f.id))`;

const ownerRow = z.object({
  userId: z.int(),
  isLicense: z.boolean(),
  isReserved: z.boolean(),
  tellsPerson: z.boolean(),
});

export type PhotoOwner = z.infer<typeof ownerRow>;

export const findPhotoOwner = (db: Queryable, photoId: number): Promise<PhotoOwner | null> =>
  db.maybeOne(sql.type(ownerRow)`
    SELECT p.user_id AS "userId", t.id IS NULL AS "isLicense", t.reserved IS TRUE AS "isReserved",
      t.tells_person IS NOT FALSE AS "tellsPerson"
    FROM photos p LEFT JOIN paper_types t ON t.id = p.paper_type_id WHERE p.id = ${photoId}`);

/** About how many bytes these files have in all. */
export async function sizeOfFiles(db: Queryable, ids: number[]): Promise<number> {
  const { bytes } = await db.one(sql.type(z.object({ bytes: z.number() }))`
    SELECT coalesce(sum(octet_length(content)), 0)::float8 AS bytes FROM photos WHERE id = ANY (${sql.array(ids, 'int4')})`);
  return bytes;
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

/**
 * Reads a file in pieces, so that reading thousands takes little memory. It throws if the file is deleted meanwhile.
 */
export async function* readPhotoInPieces(db: Queryable, seal: Seal, id: number): AsyncIterable<Buffer> {
  const { key, size } = await db.one(sql.prepared('photo-key', z.object({ key: z.string(), size: z.int() }))`
    SELECT sealed_key AS key, octet_length(content) AS size FROM photos WHERE id = ${id}`);
  yield* decryptInPieces(await seal.open(key, PHOTO_KEY), size, async (from, length) => {
    const { content } = await db.one(sql.prepared('photo-piece', photoRow.pick({ content: true }))`
      SELECT substr(content, ${from + 1}, ${length}) AS content FROM photos WHERE id = ${id}`);
    return content;
  });
}
