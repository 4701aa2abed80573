import { networkOf } from '../../platform/network.js';
import { caseKey } from '../../platform/text.js';
import type { Passwords } from '../users/passwords.js';
import type { StoredUser } from '../users/queries.js';
import type { Limits } from './limits.js';

interface Attempt {
  /** A login alone when no such user exists. It is limited and timed like a real one. */
  account: StoredUser | string;
  password: string;
  ip: string;
}

/** The one way to test a password, so that no route is a cheaper place to guess. */
export async function checkPassword(
  { passwords, limits }: { passwords: Passwords; limits: Limits },
  { account, password, ip }: Attempt,
): Promise<boolean> {
  const known = typeof account === 'string' ? undefined : account;
  const network = networkOf(ip);
  // Right passwords count too, or anyone with an account could keep the hash queue full.
  await limits.passwordChecks.consume(network);
  // With the network in the key a stranger locks out only himself; with the session key a reset clears the count.
  const key = `${network} ${typeof account === 'string' ? `login ${caseKey(account)}` : account.session_key}`;

  // Counted inside the turn, or a burst of guesses would all pass the check before the first had failed.
  return passwords.inTurn(async () => {
    const [failures] = await Promise.all([
      limits.failuresByAccount.check(key),
      limits.failuresByNetwork.check(network),
    ]);
    const right = (await passwords.matches(password, known?.password_hash)) && !known?.disabled;
    if (!right)
      await Promise.all([limits.failuresByAccount.count(key), limits.failuresByNetwork.count(network)]);
    else if (failures > 0) await limits.failuresByAccount.clear(key);
    return right;
  });
}
