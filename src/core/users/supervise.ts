import { sql } from 'slonik';
import { statement, type Queryable } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import { permit } from '../policy/policy.js';
import { announce } from '../webhooks/announce.js';
import { nextVersion, updateColumns } from './changes.js';
import type { StoredUser } from './queries.js';

/** Replaces the departments that a user, whom `tx` has locked, supervises. */
export async function setSupervised(
  tx: Queryable,
  stored: StoredUser,
  departments: number[],
  by: Actor,
): Promise<void> {
  const { usuario_id: userId, departamentos_supervisados: oldIds } = stored.account;
  const ids = [...new Set(departments)].sort((a, b) => a - b);
  const [from, to] = [oldIds, ids].map((list) => list.join(',') || '-');
  permit(by, stored, { supervised: from !== to });
  if (from === to) return;
  await tx.query(statement`DELETE FROM supervisors WHERE user_id = ${userId}`);
  await tx.query(statement`INSERT INTO supervisors SELECT ${userId}, unnest(${sql.array(ids, 'int4')})`);
  await updateColumns(tx, userId, { version: nextVersion(stored) });
  await announce(tx, 'user.updated', userId, { campos: ['departamentos_supervisados'] });
  await recordEvent(tx, {
    ...by,
    kind: 'supervision_asignada',
    userId,
    detail: `${from} -> ${to}`,
    before: { departamentos_supervisados: oldIds },
    after: { departamentos_supervisados: ids },
  });
}
