import { createSecretKey, randomUUID } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { z } from 'zod';
import type { Claims, Schemas } from '../../contract/types.js';

export interface Tokens {
  issue<User extends Schemas['User']>(user: User, sessionKey: string): { token: string; user: User };
  /** Checks the signature and the expiry alone. */
  verify(token: string): Claims | undefined;
}

// Another service may share the secret, so a good signature does not promise these claims.
const claimsShape = z.object({ usuario_id: z.int32(), jti: z.guid(), sid: z.guid(), exp: z.int().max(1e12) });

export function createTokens(secret: string, seconds: number): Tokens {
  // Given a string, jsonwebtoken tries to parse it as a PEM key at every call, which costs 60 times more.
  const key = createSecretKey(Buffer.from(secret));
  return {
    issue(user, sessionKey) {
      const claims = { ...user, profile: undefined, sid: sessionKey, jti: randomUUID() };
      return { token: jwt.sign(claims, key, { algorithm: 'HS256', expiresIn: seconds }), user };
    },
    verify(token) {
      try {
        return claimsShape.parse(jwt.verify(token, key, { algorithms: ['HS256'] }));
      } catch {
        return undefined;
      }
    },
  };
}
