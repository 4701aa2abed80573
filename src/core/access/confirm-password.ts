import type { Passwords } from '../users/passwords.js';
import type { StoredUser } from '../users/queries.js';
import { checkPassword } from './check-password.js';
import { wrongPassword } from './errors.js';
import type { Limits } from './limits.js';

/** A stolen token alone must not be enough to take over or erase an account. */
export async function confirmPassword(
  services: { passwords: Passwords; limits: Limits },
  { caller, ip }: { caller: StoredUser; ip: string },
  password: string,
): Promise<void> {
  if (!(await checkPassword(services, { accounts: [caller], password, ip }))) throw wrongPassword();
}
