import { randomBytes } from 'node:crypto';
import { sql } from 'slonik';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
import { loginKey } from '../../platform/text.js';
import { NO_PASSWORD } from './passwords.js';
import type { StoredUser } from './queries.js';

const MADE_UP = /^sin-correo-[0-9a-f]{12}$/;

/** For someone who was given no login. */
export const defaultLogin = (email: string): string =>
  email || `sin-correo-${randomBytes(6).toString('hex')}`;

export async function isLoginTaken(db: Queryable, login: string, userId: number): Promise<boolean> {
  const key = loginKey(login);
  const holder = await db.maybeOne(sql.type(idRow)`
    SELECT id FROM users WHERE (login_key = ${key} OR shared_login_key = ${key}) AND id <> ${userId} LIMIT 1`);
  return holder !== null;
}

/** A default login follows a corrected address, until its owner has a password and so may have come to use it. */
export async function loginForNewAddress(
  db: Queryable,
  { account, password_hash: hash }: StoredUser,
  email: string,
): Promise<string | undefined> {
  const { usuario_login: present, usuario_correo: oldAddress, usuario_id: userId } = account;
  const isDefault = loginKey(present) === loginKey(oldAddress) || MADE_UP.test(present);
  if (hash !== NO_PASSWORD || !isDefault) return undefined;
  const login = defaultLogin(email);
  return (await isLoginTaken(db, login, userId)) ? undefined : login;
}
