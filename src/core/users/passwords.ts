import { createHmac, randomUUID } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Gate } from '../../platform/gate.js';
import type { Queryable } from '../../platform/postgres/database.js';

/** A stored hash is `scheme:hash`. The plain `bcrypt` scheme holds imported hashes, made without the digest. */
const SCHEMES = { bcrypt: 'hmac-bcrypt:', argon2id: 'hmac-argon2id:' };
export const IMPORTED_SCHEME = 'bcrypt:';

/** Stands for the hash of someone who has yet to choose a password. Nothing matches it. */
export const NO_PASSWORD = 'none:';

export const ARGON2 = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

/**
 * What gets hashed in place of the password: bcrypt reads only 72 bytes, and Postgres may log a bound
 * value. The label is part of the stored format.
 */
export function passwordDigest(password: string): string {
  return createHmac('sha256', 'registro-api password v1').update(password.normalize('NFKC')).digest('base64');
}

export interface Passwords {
  hashesInDatabase: boolean;
  /** Every hash and check runs inside this, which bounds the CPU and the queue that they take. */
  inTurn: Gate['run'];
  hash(password: string): Promise<string>;
  /** With no stored hash it is false, but takes as long, so that the time does not show who has an account. */
  matches(password: string, stored: string | undefined): Promise<boolean>;
  isOutdated(stored: string): boolean;
}

async function verify(password: string, stored: string): Promise<boolean> {
  const hash = stored.slice(stored.indexOf(':') + 1);
  if (stored.startsWith(SCHEMES.argon2id))
    return (await import('@node-rs/argon2')).verify(hash, passwordDigest(password));
  const bcrypt = await import('@node-rs/bcrypt');
  if (stored.startsWith(SCHEMES.bcrypt)) return bcrypt.verify(passwordDigest(password), hash);
  if (!stored.startsWith(IMPORTED_SCHEME)) throw new Error('A stored password hash has an unknown scheme');
  // The old service hashed whichever form of an accent the user's keyboard made.
  for (const form of new Set([password, password.normalize('NFC'), password.normalize('NFD')])) {
    if (await bcrypt.verify(form, hash)) return true;
  }
  return false;
}

export function createPasswords(db: Queryable, kind: keyof typeof SCHEMES, gate: Gate): Passwords {
  let decoy: string | undefined;

  async function hash(password: string): Promise<string> {
    const digest = passwordDigest(password);
    if (kind === 'argon2id')
      return SCHEMES.argon2id + (await (await import('@node-rs/argon2')).hash(digest, ARGON2));
    return (
      await db.one(sql.type(z.object({ hash: z.string() }))`SELECT fn_hash_password(${digest}) AS hash`)
    ).hash;
  }

  return {
    hashesInDatabase: kind === 'bcrypt',
    inTurn: (work) => gate.run(work),
    hash,
    async matches(password, stored) {
      if (stored !== undefined && stored !== NO_PASSWORD) return verify(password, stored);
      await verify(password, (decoy ??= await hash(randomUUID())));
      return false;
    },
    isOutdated: (stored) => !stored.startsWith(SCHEMES[kind]),
  };
}
