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

interface KeyStore {
  db: Queryable;
  seal: Seal;
  config: Config;
}

const keyRow = z.object({
  kid: z.string(),
  public_key: z.object({ kty: z.string(), crv: z.string(), x: z.string(), y: z.string() }),
  private_key: z.string().nullable(),
  hs256_until: z.date(),
});

export type SigningKey = z.infer<typeof keyRow>;

/** The key that signs, if there is one, and then those whose tokens may be alive. */
export function findSigningKeys({ db, config }: KeyStore): Promise<readonly SigningKey[]> {
  return db.any(sql.prepared('signing-keys', keyRow)`
    SELECT kid, public_key, private_key, hs256_until FROM signing_keys
    WHERE retired_at IS NULL OR retired_at > ${instant(fromNow(-config.jwtSeconds * SECOND - MINUTE))}
    ORDER BY retired_at DESC`);
}

/** Of copies that do this at once, the first wins. The hour is for copies that have yet to switch. */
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

export function retireSigningKey(db: Queryable): Promise<Pick<SigningKey, 'hs256_until'> | null> {
  return db.maybeOne(sql.type(keyRow.pick({ hs256_until: true }))`
    UPDATE signing_keys SET retired_at = ${instant(new Date())}, private_key = NULL WHERE retired_at IS NULL
    RETURNING hs256_until`);
}

/** Resolves to the new key's id. With `revoke`, no earlier token is taken any more. */
export function rotateSigningKey(store: KeyStore, revoke: boolean): Promise<string> {
  return store.db.transaction(async (tx) => {
    await tx.query(statement`LOCK TABLE signing_keys IN EXCLUSIVE MODE`);
    const [current] = await findSigningKeys({ ...store, db: tx });
    if (!current?.private_key && store.config.jwtAlgorithm !== 'ES256')
      throw new Refusal(
        'Tokens are signed with JWT_SECRET, and there is no key to rotate: set JWT_ALGORITHM=ES256',
      );
    // Under another secret than the service's, the new key would stop every sign-in.
    if (current?.private_key && !revoke) await store.seal.open(current.private_key, SIGNING_KEY);
    const retired = await retireSigningKey(tx);
    if (revoke) await tx.query(statement`DELETE FROM signing_keys`);
    return addSigningKey({ ...store, db: tx }, revoke ? new Date() : retired?.hs256_until);
  });
}
