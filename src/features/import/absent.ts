// Those who are on the service's list and not in the file, within the departments that the file covers.
import { sql } from 'slonik';
import { z } from 'zod';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { lockAccounts } from './person/queries.js';
import { changeAccount } from './store-row.js';

const LISTED_AT_ONCE = 1000;
const DISABLED_AT_ONCE = 25;

const absentRow = z.object({ id: z.int(), name: z.string(), isManager: z.boolean() });
export type Absent = z.infer<typeof absentRow>;

interface Options {
  by: Actor;
  seen: ReadonlySet<number>;
  departments: number[];
  /** A supervisor is listed, but never disabled. An administrator who supervises nothing is not even listed. */
  disable: boolean;
  /** Runs within each page's transaction. Only the people whom it returns are yielded or disabled. */
  record?: (tx: Queryable, people: Absent[]) => Promise<Absent[]>;
}

/** Call it once every row is settled, or `seen` would lack people. Yields each page once it is committed. */
export async function* settleAbsent(services: Services, options: Options): AsyncGenerator<Absent[]> {
  const { by, seen, departments, disable, record } = options;
  for (let after = 0; ;) {
    const find = (db: Queryable): Promise<readonly Absent[]> =>
      db.any(sql.type(absentRow)`
        SELECT id, first_name || ' ' || last_name AS name,
          EXISTS (SELECT FROM supervisors WHERE user_id = u.id) AS "isManager"
        FROM users u WHERE department_id = ANY (${sql.array(departments, 'int4')}) AND id > ${after} AND NOT disabled
          AND (role_id <> ${ADMINISTRATOR} OR EXISTS (SELECT FROM supervisors WHERE user_id = u.id))
        ORDER BY id LIMIT ${LISTED_AT_ONCE}`);
    const found = await find(services.db);
    if (found.length === 0) return;
    const page = found.filter(({ id }) => !seen.has(id)).slice(0, disable ? DISABLED_AT_ONCE : undefined);
    const ids = page.map(({ id }) => id);
    yield await services.db.transaction(async (tx) => {
      if (!disable) return (await record?.(tx, page)) ?? page;
      await lockAccounts(tx, ids);
      // Someone may have moved, or become a manager, before the lock was taken.
      const still = (await find(tx)).filter(({ id }) => ids.includes(id));
      const people = (await record?.(tx, still)) ?? still;
      for (const { id, isManager } of people)
        if (!isManager) await changeAccount(tx, services, id, { disabled: true }, by);
      return people;
    });
    after = (page.at(-1) ?? found.at(-1))?.id ?? Infinity;
  }
}
