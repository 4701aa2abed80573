import { createHmac } from 'node:crypto';
import type { Schemas } from '../../contract/types.js';
import { checkPassword } from '../../core/access/check-password.js';
import { storeSession } from '../../core/access/open-session.js';
import type { Request } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import type { NewUser } from '../../core/users/create-user.js';
import { findUserById, sessionUserOf } from '../../core/users/queries.js';
import type { NewSession } from '../../core/users/session-queries.js';
import { sha256 } from '../../platform/text.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { keyReused } from './errors.js';
import { findRetryKey } from './queries.js';

interface RetryKey {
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

/**
 * The user whom an earlier try of this request registered, if any. The password is checked too, since this opens a
 * session.
 */
export async function resumeEarlierTry(
  services: Services,
  { body, params, ip }: Request<'registerUser'>,
  session: NewSession,
): Promise<NewUser | undefined> {
  if (!params['Idempotency-Key']) return undefined;
  const key = retryKeyOf(params['Idempotency-Key'], body);
  const earlier = await findRetryKey(services.db, key.key_digest);
  if (!earlier) return undefined;
  const account =
    earlier.body_digest === key.body_digest && (await findUserById(services.db, earlier.user_id));
  if (
    !account ||
    !(await checkPassword(services, { accounts: [account], password: body.usuarioPassword, ip }))
  )
    throw keyReused();
  if (account.account.segundo_factor) throw keyReused();
  await storeSession(services.db, session, account);
  return { user: sessionUserOf(account), sessionKey: account.session_key };
}
