import { sql } from 'slonik';
import { statement, type Queryable } from '../../platform/postgres/database.js';
import { recordEvent, type Actor } from '../audit/queries.js';
import { announce } from '../webhooks/announce.js';
import type { StoredUser } from './queries.js';

/** Replaces the departments that a user, whom `tx` has locked, supervises. */
export async function setSupervised(
  tx: Queryable,
  stored: StoredUser,
  departments: number[],
  by: Actor,
): Promise<void> {
  const userId = stored.user.usuario_id;
  const ids = [...new Set(departments)].sort((a, b) => a - b);
  const [before, after] = [stored.supervised, ids].map((list) => list.join(',') || '-');
  if (before === after) return;
  await tx.query(statement`DELETE FROM supervisors WHERE user_id = ${userId}`);
  await tx.query(statement`INSERT INTO supervisors SELECT ${userId}, unnest(${sql.array(ids, 'int4')})`);
  await announce(tx, 'user.updated', userId, { campos: ['departamentos_supervisados'] });
  await recordEvent(tx, { ...by, kind: 'supervision_asignada', userId, detail: `${before} -> ${after}` });
}
