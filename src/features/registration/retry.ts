import { createHmac } from 'node:crypto';
import type { Schemas } from '../../contract/types.js';
import type { Database } from '../../platform/postgres/database.js';
import { sha256 } from '../../platform/text.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { checkPassword, type PasswordChecking } from '../../core/access/check-password.js';
import { findUserById, type StoredUser } from '../../core/users/queries.js';
import { keyReused } from './errors.js';
import { findRetryKey } from '../../core/users/register-queries.js';

export interface RetryKey {
  key_digest: string;
  body_digest: string;
  expires_at: Date;
}

/** The password is left out: a fast digest of it would be far cheaper to guess against than its hash. */
export function retryKeyOf(key: string, form: Schemas['RegisterRequest']): RetryKey {
  const fields = Object.entries(form).filter(([name, value]) => name !== 'usuarioPassword' && value !== null);
  return {
    key_digest: sha256(key),
    // Sorted, so that a stored digest outlives a reordering of the contract.
    body_digest: createHmac('sha256', key)
      .update(JSON.stringify(fields.sort(([a], [b]) => (a < b ? -1 : 1))))
      .digest('base64url'),
    expires_at: fromNow(DAY),
  };
}

/** The user whom this key registered, or null if the key is new. Knowing the key and the body is not enough. */
export async function findRetried(
  needs: PasswordChecking & { db: Database },
  key: RetryKey,
  password: string,
  ip: string,
): Promise<StoredUser | null> {
  const earlier = await findRetryKey(needs.db, key.key_digest);
  if (!earlier) return null;
  const account = earlier.body_digest === key.body_digest && (await findUserById(needs.db, earlier.user_id));
  if (!account || !(await checkPassword(needs, { account, password, ip }))) throw keyReused();
  return account;
}
