import { generateKeyPair, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Config } from '../../platform/config/config.js';
import { Refusal } from '../../platform/errors.js';
import { instant, statement, type Queryable } from '../../platform/postgres/database.js';
import type { Seal } from '../../platform/seal.js';
import { fromNow, HOUR, MINUTE, SECOND } from '../../platform/timing.js';

/** The purpose under which a private key is sealed. */
export const SIGNING_KEY = 'signing key';

/** How long a rotated key is published before it signs. Other programs keep a copy of the list for some minutes. */
const NOTICE = 10 * MINUTE;

interface KeyStore {
  db: Queryable;
  seal: Seal;
  config: Config;
}

const keyRow = z.object({
  kid: z.string(),
  public_key: z.object({ kty: z.string(), crv: z.string(), x: z.string(), y: z.string() }),
  private_key: z.string().nullable(),
  /** When the next key takes over, which may be in the future. Null for the newest key. */
  retired_at: z.date().nullable(),
  hs256_until: z.date(),
});

export type SigningKey = z.infer<typeof keyRow>;

/** The keys that are published, newest first: those that sign now or soon, and those whose tokens may be alive. */
export function findSigningKeys({ db, config }: KeyStore): Promise<readonly SigningKey[]> {
  return db.any(sql.prepared('signing-keys', keyRow)`
    SELECT kid, public_key, private_key, retired_at, hs256_until FROM signing_keys
    WHERE retired_at IS NULL OR retired_at > ${instant(fromNow(-config.jwtSeconds * SECOND - MINUTE))}
    ORDER BY retired_at DESC`);
}

/**
 * If several copies do this at once, only the first one's key is stored. HS256 tokens are taken for an hour more
 * than they live, because copies that have not been restarted yet still issue them.
 */
export async function addSigningKey(
  { db, seal, config }: KeyStore,
  hs256Until: Date = fromNow(config.jwtSeconds * SECOND + HOUR),
): Promise<string> {
  const { publicKey, privateKey } = await promisify(generateKeyPair)('ec', { namedCurve: 'P-256' });
  const kid = randomBytes(8).toString('hex');
  const sealed = await seal.seal(privateKey.export({ format: 'der', type: 'pkcs8' }), SIGNING_KEY);
  await db.query(statement`
    INSERT INTO signing_keys (kid, public_key, private_key, hs256_until)
    VALUES (${kid}, ${JSON.stringify(publicKey.export({ format: 'jwk' }))}::jsonb, ${sealed}, ${instant(hs256Until)})
    ON CONFLICT DO NOTHING`);
  return kid;
}

/** The key whose turn it is to sign. */
export async function findSigner(store: KeyStore): Promise<SigningKey | undefined> {
  const now = new Date();
  const keys = (await findSigningKeys(store)).filter((key) => key.private_key);
  const usable = keys.filter(({ retired_at }) => !retired_at || retired_at > now);
  // A key whose turn is over only checks tokens, so its private half is not kept.
  if (usable.length < keys.length)
    await store.db.query(
      statement`UPDATE signing_keys SET private_key = NULL WHERE retired_at <= ${instant(now)}`,
    );
  return usable.at(-1);
}

/** Retires the key that signs now, and any key that is waiting to take over. */
export async function retireSigningKey(db: Queryable): Promise<void> {
  await db.query(statement`
    UPDATE signing_keys SET retired_at = least(retired_at, ${instant(new Date())}), private_key = NULL
    WHERE private_key IS NOT NULL`);
}

/** With `revoke`, the new key signs at once, and no earlier token is taken any more. */
export function rotateSigningKey(
  store: KeyStore,
  revoke: boolean,
): Promise<{ kid: string; signsFrom?: Date }> {
  return store.db.transaction(async (tx) => {
    const locked = { ...store, db: tx };
    await tx.query(statement`LOCK TABLE signing_keys IN EXCLUSIVE MODE`);
    const current = await findSigner(locked);
    if (!current && store.config.jwtAlgorithm !== 'ES256')
      throw new Refusal(
        'Tokens are signed with JWT_SECRET, and there is no key to rotate: set JWT_ALGORITHM=ES256',
      );
    if (revoke) {
      await tx.query(statement`DELETE FROM signing_keys`);
      return { kid: await addSigningKey(locked, new Date()) };
    }
    if (!current?.private_key) return { kid: await addSigningKey(locked) };

    // This throws if the command runs with another secret than the service, which could then not open the new key.
    await store.seal.open(current.private_key, SIGNING_KEY);
    const signsFrom = fromNow(NOTICE);
    await tx.query(
      statement`UPDATE signing_keys SET retired_at = ${instant(signsFrom)} WHERE retired_at IS NULL`,
    );
    return { kid: await addSigningKey(locked, current.hs256_until), signsFrom };
  });
}
