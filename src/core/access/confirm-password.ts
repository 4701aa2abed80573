import type { Claims } from '../../contract/types.js';
import { requireCaller } from './caller.js';
import { checkPassword } from './check-password.js';
import { wrongPassword } from '../../features/my-account/errors.js';
import type { Needs } from '../../features/my-account/needs.js';

/** A stolen token alone must not be enough to take over or erase an account. */
export async function confirmPassword(
  needs: Needs,
  { claims, ip }: { claims: Claims; ip: string },
  password: string,
): Promise<void> {
  const account = await requireCaller(needs.db, claims);
  if (!(await checkPassword(needs, { account, password, ip }))) throw wrongPassword();
}
