import { type Actor, recordEvent } from '../../core/audit/queries.js';
import { findLicenses } from '../../core/licenses/queries.js';
import { saveLicense } from '../../core/licenses/save-license.js';
import type { Services } from '../../core/services.js';
import { createUser } from '../../core/users/create-user.js';
import { queueInvitation } from '../../core/users/invite.js';
import { findUserByEmail } from '../../core/users/queries.js';
import { setDisabled } from '../../core/users/remove-user.js';
import { saveUser } from '../../core/users/save-user.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Changes } from './compare.js';
import type { Form } from './fields.js';

interface NewAccount {
  form: Form;
  passwordHash: string | undefined;
  restrictedRole: boolean;
  invited: boolean;
}

/** Throws the contract's 409 if the login or the address is taken. */
export async function createAccount(
  tx: Queryable,
  services: Services,
  { form, passwordHash, restrictedRole, invited }: NewAccount,
  by: Actor,
): Promise<void> {
  const options = { passwordHash, grantedBy: restrictedRole ? by : undefined, sendVerification: false };
  const userId = (await createUser({ ...services, db: tx }, form, options)).user.usuario_id;
  if (by.actorId) await recordEvent(tx, { ...by, kind: 'usuario_creado', userId });
  if (invited) await queueInvitation(tx, userId);
}

/** `tx` has locked the account, or has made it. */
export async function changeAccount(
  tx: Queryable,
  { scheduler }: Services,
  email: string,
  { personal, license, disable }: Changes,
  by: Actor,
): Promise<void> {
  const stored = await findUserByEmail(tx, email);
  // Erased or moved since an earlier batch made it.
  if (!stored) return;
  const userId = stored.user.usuario_id;
  if (personal) await saveUser(tx, stored, personal, by);
  if (disable) await setDisabled(tx, scheduler, stored, true, by);
  if (!license) return;
  const previous = (await findLicenses(tx, userId)).find(({ type_id }) => type_id === license.type_id);
  await saveLicense(tx, scheduler, { userId, previous, columns: license, by });
}
