import { networkOf } from '../../platform/network.js';
import { RateLimited } from '../../platform/postgres/rate-limits.js';
import { loginKey } from '../../platform/text.js';
import type { Passwords } from '../users/passwords.js';
import type { StoredUser } from '../users/queries.js';
import type { Limits } from './limits.js';

interface Attempt {
  /** The accounts that the typed name may mean. There are two when one person's login is another's address. */
  accounts: StoredUser[];
  /** The name that was typed. An unknown name gets the same limits and takes as long as a known one. */
  login?: string;
  password: string;
  ip: string;
}

/** The one way to test a password, so that no route is a cheaper place to guess. Gives the account that it opens. */
export async function checkPassword(
  { passwords, limits }: { passwords: Passwords; limits: Limits },
  { accounts, login = '', password, ip }: Attempt,
): Promise<StoredUser | undefined> {
  const network = networkOf(ip);
  // Right passwords count too, or anyone with an account could keep the hash queue full.
  await limits.passwordChecks.consume(network);
  // Failures are counted by network, so that a stranger locks out only himself. They are counted by session key too,
  // so that a reset, which changes that key, clears the count.
  const candidates = (accounts.length > 0 ? accounts : [undefined]).map((account) => ({
    account,
    key: `${network} ${account?.session_key ?? `login ${loginKey(login)}`}`,
  }));

  // Failures are checked and counted while this request holds a hashing slot. Otherwise a burst of guesses would all
  // pass the check before the first of them had failed.
  return passwords.inTurn(async () => {
    await limits.failuresByNetwork.check(network);
    const missed: string[] = [];
    let limited: RateLimited | undefined;
    for (const { account, key } of candidates) {
      const failures = await limits.failuresByAccount.check(key).catch((error: unknown) => {
        if (!(error instanceof RateLimited)) throw error;
        limited = error;
      });
      if (failures === undefined) continue;
      if ((await passwords.matches(password, account?.password_hash)) && !account?.disabled) {
        if (failures > 0) await limits.failuresByAccount.clear(key);
        return account;
      }
      missed.push(key);
    }
    if (limited && missed.length === 0) throw limited;
    await Promise.all([
      ...missed.map((key) => limits.failuresByAccount.count(key)),
      limits.failuresByNetwork.count(network),
    ]);
    return undefined;
  });
}
