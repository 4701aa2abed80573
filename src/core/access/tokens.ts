import { createPrivateKey, createPublicKey, createSecretKey, type KeyObject } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { z } from 'zod';
import type { Claims, Schemas } from '../../contract/types.js';
import type { Config } from '../../platform/config/config.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Seal } from '../../platform/seal.js';
import type { Secrets } from '../../platform/secrets.js';
import { SECOND } from '../../platform/timing.js';
import { addSigningKey, findSigner, findSigningKeys, retireSigningKey, SIGNING_KEY } from './signing-keys.js';

export interface Tokens {
  issue<User extends Schemas['User']>(
    user: User,
    sessionKey: string,
    sessionId: string,
  ): Promise<{ token: string; user: User }>;
  /** Checks the signature and the expiry alone. */
  verify(token: string): Promise<Claims | undefined>;
  publicKeys(): Promise<Schemas['PublicKey'][]>;
}

// Another service may share the secret, so a good signature does not promise these claims.
const claimsShape = z.object({ usuario_id: z.int32(), jti: z.guid(), sid: z.guid(), exp: z.int().max(1e12) });

/** How long the public keys are cached, and so how long a revoked key may still be accepted. */
const KEYS_LIFE = 5 * SECOND;

const MOST_REMEMBERED = 2000;

function headerOf(token: string): { alg?: unknown; kid?: unknown } {
  try {
    return {
      ...(JSON.parse(Buffer.from(token.slice(0, token.indexOf('.')), 'base64url').toString()) as object),
    };
  } catch {
    return {};
  }
}

export async function createTokens(services: {
  db: Queryable;
  seal: Seal;
  config: Config;
  secrets: () => Promise<Secrets>;
}): Promise<Tokens> {
  const { jwtAlgorithm: algorithm, jwtSeconds: expiresIn } = services.config;
  // Given a string, jsonwebtoken tries to parse it as a PEM key at every call, which costs 60 times more.
  const secret = createSecretKey(Buffer.from((await services.secrets()).current));
  let known = { at: -Infinity, keys: new Map<unknown, KeyObject>(), hs256Until: 0 };
  // Verified tokens are remembered, because checking a signature is a sixth of the work of a read.
  const verified = new Map<string, { key: KeyObject; claims: Claims }>();

  /** Read at each use, so that every copy follows a rotation at once. */
  async function signer(): Promise<{ key: KeyObject; keyid?: string }> {
    if (algorithm === 'HS256') return { key: secret };
    const current = await findSigner(services);
    if (!current?.private_key) return addSigningKey(services).then(signer);
    const key = await services.seal.open(current.private_key, SIGNING_KEY);
    return { key: createPrivateKey({ key, format: 'der', type: 'pkcs8' }), keyid: current.kid };
  }

  async function checkerFor({ alg, kid }: ReturnType<typeof headerOf>): Promise<KeyObject | undefined> {
    if (alg !== 'ES256' && algorithm === 'HS256') return secret;
    if (Math.abs(Date.now() - known.at) > KEYS_LIFE || (alg === 'ES256' && !known.keys.has(kid))) {
      const found = await findSigningKeys(services);
      known = {
        at: Date.now(),
        keys: new Map(found.map((key) => [key.kid, createPublicKey({ key: key.public_key, format: 'jwk' })])),
        hs256Until: found[0]?.hs256_until.getTime() ?? 0,
      };
    }
    // Programs that checked HS256 tokens know the secret and could forge one, so those tokens are accepted only for a
    // while.
    return alg === 'ES256' ? known.keys.get(kid) : Date.now() < known.hs256Until ? secret : undefined;
  }

  // After a return to HS256, the next switch makes a new key, which again takes HS256 tokens for a while.
  await (algorithm === 'ES256' ? signer() : retireSigningKey(services.db));

  return {
    async issue(user, sid, jti) {
      const { key, ...named } = await signer();
      return {
        token: jwt.sign({ ...user, profile: undefined, sid, jti }, key, { algorithm, expiresIn, ...named }),
        user,
      };
    },
    async verify(token) {
      const key = await checkerFor(headerOf(token));
      if (!key) return undefined;
      const seen = verified.get(token);
      if (seen?.key === key && Date.now() < seen.claims.exp * SECOND) return seen.claims;
      try {
        const algorithms: jwt.Algorithm[] = [key === secret ? 'HS256' : 'ES256'];
        const claims = claimsShape.parse(jwt.verify(token, key, { algorithms }));
        if (verified.size >= MOST_REMEMBERED) verified.clear();
        verified.set(token, { key, claims });
        return claims;
      } catch {
        return undefined;
      }
    },
    publicKeys: async () =>
      (await findSigningKeys(services)).map(({ kid, public_key }) => ({
        ...public_key,
        alg: 'ES256',
        use: 'sig',
        kid,
      })),
  };
}
