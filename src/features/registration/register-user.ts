import { ApiError } from '../../contract/errors.js';
import type { Schemas } from '../../contract/types.js';
import { newSession } from '../../core/access/open-session.js';
import type { Request } from '../../core/access/request.js';
import { asPerson } from '../../core/policy/actor.js';
import type { ApiServices } from '../../core/services.js';
import { createUser, type NewUser } from '../../core/users/create-user.js';
import type { NewSession } from '../../core/users/session-queries.js';
import { networkOf } from '../../platform/network.js';
import { resumeEarlierTry, retryKeyOf } from './retry.js';
import { admitStranger, findAdministrator } from './who-may-join.js';

type Registration = Request<'registerUser'>;

export async function registerUser(
  services: ApiServices,
  request: Registration,
): Promise<Schemas['Session']> {
  await services.limits.registrations.consume(networkOf(request.ip));
  const session = newSession(services.config, request);
  const earlierTry = await resumeEarlierTry(services, request, session);
  const { user, sessionKey } = earlierTry ?? (await createOrResume(services, request, session));
  return services.tokens.issue(user, sessionKey, session.id);
}

/** A 409 may be caused by a retry of this same request that committed first. Then that retry's account is returned. */
async function createOrResume(
  services: ApiServices,
  request: Registration,
  session: NewSession,
): Promise<NewUser> {
  try {
    return await createAccount(services, request, session);
  } catch (error) {
    const retried =
      error instanceof ApiError &&
      error.status === 409 &&
      (await resumeEarlierTry(services, request, session));
    if (retried) return retried;
    throw error;
  }
}

async function createAccount(
  services: ApiServices,
  request: Registration,
  session: NewSession,
): Promise<NewUser> {
  const { body, params } = request;
  const administrator = await findAdministrator(services, request);
  if (!administrator) await admitStranger(services, request);
  const options = {
    by: administrator ?? asPerson(request.ip),
    grantsRole: Boolean(administrator && body.usuarioRolId),
    retryKey: params['Idempotency-Key'] ? retryKeyOf(params['Idempotency-Key'], body) : undefined,
    sendVerification: true,
    session,
  };
  // When Postgres hashes, wait for a turn before taking a connection, so that none is held while waiting. When the API
  // hashes, the hash takes its own turn and frees it before the commit.
  return services.passwords.hashesInDatabase
    ? services.passwords.inTurn(() => createUser(services, body, options))
    : createUser(services, body, options);
}
