import { randomBytes } from 'node:crypto';
import { sql } from 'slonik';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
import { loginKey } from '../../platform/text.js';
import { findFormerValues } from '../audit/queries.js';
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

/** When access is reset, a login that copies a former address is replaced, since that address may be someone else's. */
export async function loginAfterReset(db: Queryable, { account }: StoredUser): Promise<string | undefined> {
  const { usuario_login: present, usuario_correo: email, usuario_id: userId } = account;
  const isPresent = (address: unknown): boolean =>
    typeof address === 'string' && loginKey(address) === loginKey(present);
  const former = (await findFormerValues(db, userId)).map((values) => values.usuario_correo);
  if (isPresent(email) || !former.some(isPresent)) return undefined;
  return defaultLogin((await isLoginTaken(db, email, userId)) ? '' : email);
}
