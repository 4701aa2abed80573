import { ApiError } from '../../contract/errors.js';
import type { Schemas } from '../../contract/types.js';
import type { Request } from '../../core/access/request.js';
import type { Actor } from '../../core/audit/queries.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import type { ApiServices, Services } from '../../core/services.js';
import { createUser, type NewUser } from '../../core/users/create-user.js';
import { findCaller } from '../../core/users/queries.js';
import { networkOf } from '../../platform/network.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { findEarlierTry, retryKeyOf } from './retry.js';

type Registration = Request<'registerUser'>;

export async function registerUser(
  services: ApiServices,
  request: Registration,
): Promise<Schemas['Session']> {
  await services.limits.registrations.consume(networkOf(request.ip));
  const earlierTry = await findEarlierTry(services, request);
  const { user, sessionKey } = earlierTry ?? (await createOrJoinTwin(services, request));
  return services.tokens.issue(user, sessionKey);
}

/** A duplicate may be this request's twin, a retry that committed first. */
async function createOrJoinTwin(services: Services, request: Registration): Promise<NewUser> {
  try {
    return await createAccount(services, request);
  } catch (error) {
    const twin =
      error instanceof ApiError && error.status === 409 && (await findEarlierTry(services, request));
    if (twin) return twin;
    throw error;
  }
}

async function createAccount(services: Services, request: Registration): Promise<NewUser> {
  const { body, params } = request;
  const options = {
    grantedBy: await findGrantor(services.db, request),
    retryKey: params['Idempotency-Key'] ? retryKeyOf(params['Idempotency-Key'], body) : undefined,
    sendVerification: true,
  };
  // A hash in the database needs its turn before it takes a connection. One in the API takes its own, and
  // gives it back before the commit.
  return services.passwords.hashesInDatabase
    ? services.passwords.inTurn(() => createUser(services, body, options))
    : createUser(services, body, options);
}

/** The administrator whose token came with a request for a role. */
async function findGrantor(db: Queryable, { body, claims, ip }: Registration): Promise<Actor | undefined> {
  const caller = claims && body.usuarioRolId ? await findCaller(db, claims) : null;
  return caller?.role_id === ADMINISTRATOR ? { actorId: caller.user.usuario_id, ip } : undefined;
}
