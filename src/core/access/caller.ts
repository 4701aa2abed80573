import DataLoader from 'dataloader';
import type { Operation } from '../../contract/schema.js';
import type { Claims } from '../../contract/types.js';
import type { Config } from '../../platform/config/config.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import { keyNotAllowed, notAdministrator } from '../policy/errors.js';
import { findCallers, lockUser, type StoredUser } from '../users/queries.js';
import { isApiKey, useApiKey, type ApiKey } from './api-keys.js';
import { badToken, noToken, totpRequired } from './errors.js';
import type { Tokens } from './tokens.js';

export type CallerFinder = (claims: Claims) => Promise<StoredUser | null>;

/** Requests that arrive together share one query. None gets a cached or earlier answer, which could miss a logout. */
export function createCallerFinder(db: Queryable): CallerFinder {
  const loader = new DataLoader((tokens: readonly Claims[]) => findCallers(db, tokens), {
    cache: false,
    maxBatchSize: 16,
    batchScheduleFn: (send) => setImmediate(send),
  });
  return (claims) => loader.load(claims);
}

interface Gatekeepers {
  findCaller: CallerFinder;
  db: Queryable;
  tokens: Tokens;
  config: Config;
}

/** Whether the settings ask managers for a second factor that this user has not turned on. */
export const lacksSecondFactor = (config: Config, { account }: StoredUser): boolean =>
  config.managersNeedTotp && !account.segundo_factor;

async function admitKey(db: Queryable, bearer: string, { takesApiKey, method }: Operation): Promise<ApiKey> {
  const key = await useApiKey(db, bearer);
  if (!key) throw badToken();
  if (!takesApiKey || (method !== 'GET' && !key.writes)) throw keyNotAllowed();
  return key;
}

/** Asks the database at each request, so that every copy sees a logout or a new role at once. */
export async function admit(
  { db, tokens, config, findCaller }: Gatekeepers,
  operation: Operation,
  bearer: string | undefined,
): Promise<{ claims?: Claims; caller?: StoredUser | ApiKey }> {
  const { access } = operation;
  if (access === 'public') return { claims: bearer === undefined ? undefined : await tokens.verify(bearer) };
  if (bearer === undefined) throw noToken();
  if (isApiKey(bearer)) return { caller: await admitKey(db, bearer, operation) };

  const claims = await tokens.verify(bearer);
  const caller = claims && (await findCaller(claims));
  if (!caller) throw badToken();
  if (access === 'user') return { claims, caller };
  const supervises = access === 'manager' && caller.account.departamentos_supervisados.length > 0;
  if (caller.account.usuario_rol_id !== ADMINISTRATOR && !supervises) throw notAdministrator();
  if (lacksSecondFactor(config, caller)) throw totpRequired();
  return { claims, caller };
}

/** Checks again under the lock: the password may have been reset while this request waited. */
export async function lockCaller(tx: Queryable, claims: Claims): Promise<StoredUser> {
  const caller = await lockUser(tx, claims.usuario_id);
  if (caller?.session_key !== claims.sid) throw badToken();
  return caller;
}
