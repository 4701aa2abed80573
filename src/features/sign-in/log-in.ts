import type { Schemas } from '../../contract/types.js';
import { checkCode } from '../../core/access/check-code.js';
import { checkPassword } from '../../core/access/check-password.js';
import { newSession, storeSession } from '../../core/access/open-session.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { asPerson } from '../../core/policy/actor.js';
import type { ApiServices, Services } from '../../core/services.js';
import { findUsersBySignInName, sessionUserOf } from '../../core/users/queries.js';
import { badCode, badCredentials, codeRequired } from './errors.js';
import { replaceHash } from './queries.js';

/** Call it after the password is checked, so that only someone who knows it learns that a code is needed. */
async function requireCode(
  services: Services,
  userId: number,
  { body, ip }: Request<'logIn'>,
): Promise<void> {
  if (!body.usuario_codigo) throw codeRequired();
  if (!(await checkCode(services, { userId, code: body.usuario_codigo, ip }))) throw badCode();
}

export async function logIn(
  services: ApiServices,
  request: Request<'logIn'>,
): Promise<Schemas['LoginSession']> {
  const { db, passwords, tokens, config } = services;
  const { body, ip } = request;
  const { usuario_login: login, usuario_password: password } = body;
  const accounts = await findUsersBySignInName(db, login);
  const stored = await checkPassword(services, { accounts, login, password, ip });
  if (!stored) {
    // An unknown login is not recorded as typed: it is often a password in the wrong box.
    await recordEvent(db, {
      actorKind: 'visitor',
      kind: 'login_fallido',
      userId: accounts[0]?.account.usuario_id,
      ip,
    });
    throw badCredentials();
  }

  const userId = stored.account.usuario_id;
  if (stored.account.segundo_factor) await requireCode(services, userId, request);
  if (passwords.isOutdated(stored.password_hash)) {
    await replaceHash(
      db,
      userId,
      stored.password_hash,
      await passwords.inTurn(() => passwords.hash(password)),
    );
  }
  const session = newSession(config, request);
  await storeSession(db, session, stored);
  const accessId = await recordEvent(db, { ...asPerson(ip), kind: 'login', userId });
  return tokens.issue({ ...sessionUserOf(stored), access_id: accessId }, stored.session_key, session.id);
}
