import { invalidInput, problemOf } from '../../contract/errors.js';
import type { InputChecker } from '../../contract/input-checker.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Limits } from './limits.js';
import { recordRefusal } from './record-refusal.js';

/** With PASSWORD_CHECK, refuses a password that is common or is one of `names`: the login and the address. */
export async function checkNewPassword(
  services: { db: Queryable; limits: Limits; checker: InputChecker },
  { password, names, userId, ip }: { password: string; names: string[]; userId?: number; ip: string },
): Promise<void> {
  const found = services.checker.context().passwordCheck?.(password, names);
  if (!found) return;
  await recordRefusal(services, { kind: 'password_rechazado', userId, ip });
  throw invalidInput([problemOf('usuarioPassword', found, 'Password')]);
}
