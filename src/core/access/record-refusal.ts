import { ApiError } from '../../contract/errors.js';
import { networkOf } from '../../platform/network.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { RateLimited } from '../../platform/postgres/rate-limits.js';
import { recordEvent } from '../audit/queries.js';
import type { Limits } from './limits.js';

export const refusesPassword = (error: unknown): boolean =>
  error instanceof ApiError &&
  (error.extras.problems ?? []).some(
    ({ code }) => code === 'common_password' || code === 'personal_password',
  );

/** Anyone can cause a refusal, so the audit record takes only a few an hour from each network. */
export async function recordRefusal(
  { db, limits }: { db: Queryable; limits: Limits },
  entry: { kind: 'registro_rechazado' | 'password_rechazado'; userId?: number; ip: string },
): Promise<void> {
  try {
    await limits.refusalRecords.consume(networkOf(entry.ip));
    await recordEvent(db, { ...entry, actorKind: entry.userId ? 'person' : 'visitor' });
  } catch (error) {
    if (!(error instanceof RateLimited)) throw error;
  }
}
