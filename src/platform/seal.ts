import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { Refusal } from './errors.js';
import type { Secrets } from './secrets.js';

/** Encrypts what must be read again, so that a copy of the database does not give it away. */
export interface Seal {
  /** For a `text` column, which app/sealed-columns.ts must list with the same `purpose`. */
  seal(bytes: Uint8Array, purpose: string): Promise<string>;
  open(sealed: string, purpose: string): Promise<Buffer>;
  /** How every value that is sealed under the current secret begins. */
  prefix(): Promise<string>;
}

export class Unsealable extends Refusal {
  constructor(purpose: string) {
    super(
      `Cannot open a stored ${purpose}: if JWT_SECRET has changed, set JWT_SECRET_PREVIOUS to the old one`,
    );
  }
}

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
/** Small enough for V8 to collect each piece while it is young. */
const PIECE_BYTES = 60_000;

const derive = (secret: string, label: string, bytes: number): Buffer =>
  Buffer.from(hkdfSync('sha256', secret, 'registro seal', label, bytes));
const keyOf = (secret: string, purpose: string): Buffer => derive(secret, `key for ${purpose}`, 32);
const prefixOf = (secret: string): string => `${derive(secret, 'name', 6).toString('hex')}.`;

export function encrypt(key: Buffer, bytes: Uint8Array): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce);
  return Buffer.concat([nonce, cipher.update(bytes), cipher.final(), cipher.getAuthTag()]);
}

export function decrypt(key: Buffer, box: Buffer): Buffer {
  const decipher = createDecipheriv(CIPHER, key, box.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
  decipher.setAuthTag(box.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(box.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
}

/** Decrypts a box of `size` bytes that `read` gives in parts. If the box was changed, it throws after the last piece. */
export async function* decryptInPieces(
  key: Buffer,
  size: number,
  read: (from: number, length: number) => Promise<Buffer>,
): AsyncIterable<Buffer> {
  const end = size - TAG_BYTES;
  const decipher = createDecipheriv(CIPHER, key, await read(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
  decipher.setAuthTag(await read(end, TAG_BYTES));
  for (let at = NONCE_BYTES; at < end; at += PIECE_BYTES)
    yield decipher.update(await read(at, Math.min(PIECE_BYTES, end - at)));
  decipher.final();
}

export function createSeal(secrets: () => Promise<Secrets>): Seal {
  return {
    async seal(bytes, purpose) {
      const { current } = await secrets();
      return prefixOf(current) + encrypt(keyOf(current, purpose), bytes).toString('base64url');
    },
    async open(sealed, purpose) {
      const { current, previous, replaced } = await secrets();
      const secret = [current, previous, replaced].find((one) => one && sealed.startsWith(prefixOf(one)));
      if (!secret) throw new Unsealable(purpose);
      try {
        return decrypt(
          keyOf(secret, purpose),
          Buffer.from(sealed.slice(prefixOf(secret).length), 'base64url'),
        );
      } catch {
        throw new Unsealable(purpose);
      }
    },
    prefix: async () => prefixOf((await secrets()).current),
  };
}
