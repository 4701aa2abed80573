import { recordEvent } from '../../core/audit/queries.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { ApiError } from '../../contract/errors.js';
import type { Request, Schemas } from '../../contract/types.js';
import type { Database, Queryable } from '../../platform/postgres/database.js';
import { networkOf } from '../../platform/network.js';
import type { Scheduler } from '../../core/schedule/scheduler.js';
import type { PasswordChecking } from '../../core/access/check-password.js';
import { findCaller } from '../../core/users/queries.js';
import type { Tokens } from '../../core/access/tokens.js';
import { type Created, createUser, type Creating } from '../../core/users/create-user.js';
import { findRetried, type RetryKey, retryKeyOf } from './retry.js';

export interface Registering extends Creating, PasswordChecking {
  db: Database;
  scheduler: Scheduler;
  tokens: Tokens;
}

type Input = Request<'registerUser'>;

async function store(
  needs: Registering,
  { body, claims, ip }: Input,
  retryKey: RetryKey | undefined,
): Promise<Created> {
  const { db, passwords } = needs;
  const caller = claims && body.usuarioRolId ? await findCaller(db, claims) : null;
  const options = { allowRestricted: caller?.role_id === ADMINISTRATOR, sendVerification: true, retryKey };
  const audited = async (tx: Queryable): Promise<Created> => {
    const created = await createUser({ ...needs, db: tx }, body, options);
    const event = { userId: created.user.usuario_id, actorId: claims?.usuario_id, ip };
    await recordEvent(tx, { ...event, kind: 'rol_asignado', detail: `- -> ${body.usuarioRolId}` });
    return created;
  };
  const create = (): Promise<Created> =>
    options.allowRestricted ? db.transaction(audited) : createUser(needs, body, options);
  // A hash in the database needs its turn before it takes a connection. One in the API takes its own, and
  // gives it back before the commit.
  return passwords.hashesInDatabase ? passwords.inTurn(create) : create();
}

export async function registerUser(needs: Registering, request: Input): Promise<Schemas['Session']> {
  const { limits, scheduler, tokens } = needs;
  const { body, params, ip } = request;
  await limits.registrations.consume(networkOf(ip));

  const retryKey = params['Idempotency-Key'] ? retryKeyOf(params['Idempotency-Key'], body) : undefined;
  const replay = async (): Promise<Schemas['Session'] | undefined> => {
    const earlier = retryKey && (await findRetried(needs, retryKey, body.usuarioPassword, ip));
    return earlier ? tokens.issue(earlier.user, earlier.session_key) : undefined;
  };

  const replayed = await replay();
  if (replayed) return replayed;
  try {
    const { user, sessionKey, move } = await store(needs, request, retryKey);
    scheduler.refresh(move);
    return tokens.issue(user, sessionKey);
  } catch (error) {
    // The duplicate may be this request's twin, which committed first.
    const twin = error instanceof ApiError && error.status === 409 && (await replay());
    if (twin) return twin;
    throw error;
  }
}
