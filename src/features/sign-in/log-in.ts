import type { Schemas } from '../../contract/types.js';
import { checkPassword } from '../../core/access/check-password.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import type { ApiServices } from '../../core/services.js';
import { findUsersBySignInName } from '../../core/users/queries.js';
import { badCredentials } from './errors.js';
import { replaceHash } from './queries.js';

export async function logIn(
  services: ApiServices,
  { body, ip }: Request<'logIn'>,
): Promise<Schemas['LoginSession']> {
  const { db, passwords, tokens } = services;
  const { usuario_login: login, usuario_password: password } = body;
  const accounts = await findUsersBySignInName(db, login);
  const stored = await checkPassword(services, { accounts, login, password, ip });
  if (!stored) {
    // An unknown login is not recorded as typed: it is often a password in the wrong box.
    await recordEvent(db, { kind: 'login_fallido', userId: accounts[0]?.user.usuario_id, ip });
    throw badCredentials();
  }

  const userId = stored.user.usuario_id;
  if (passwords.isOutdated(stored.password_hash)) {
    await replaceHash(
      db,
      userId,
      stored.password_hash,
      await passwords.inTurn(() => passwords.hash(password)),
    );
  }
  const accessId = await recordEvent(db, { kind: 'login', userId, ip });
  return tokens.issue({ ...stored.user, access_id: accessId }, stored.session_key);
}
