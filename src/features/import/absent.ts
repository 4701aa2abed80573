// Those who are on the service's list and not in the file, within the departments that the file covers.
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { type Absent, findAbsent, lockAccounts } from './person/queries.js';
import type { Terms } from './settle-batch.js';
import { changeAccount } from './store-row.js';

const LISTED_AT_ONCE = 1000;
const DISABLED_AT_ONCE = 25;

interface Options extends Pick<Terms, 'run' | 'by'> {
  departments: number[];
  disable: boolean;
  /** Runs within each page's transaction, and gives those of its people who count. */
  record?: (tx: Queryable, people: readonly Absent[]) => Promise<readonly Absent[]>;
}

/** For a run that has settled every row. Yields each page once it is committed. */
export async function* settleAbsent(services: Services, options: Options): AsyncGenerator<readonly Absent[]> {
  const { run, by, departments, disable, record } = options;
  const limit = disable ? DISABLED_AT_ONCE : LISTED_AT_ONCE;
  for (let after = 0; ;) {
    const find = (db: Queryable): Promise<readonly Absent[]> =>
      findAbsent(db, run.id, departments, { after, limit });
    const page = await find(services.db);
    const ids = page.map(({ id }) => id);
    if (page.length === 0) return;
    yield await services.db.transaction(async (tx) => {
      if (!disable) return (await record?.(tx, page)) ?? page;
      await lockAccounts(tx, ids);
      // Someone may have moved, or become a manager, before the lock was taken.
      const still = (await find(tx)).filter(({ id }) => ids.includes(id));
      const people = (await record?.(tx, still)) ?? still;
      for (const { id } of people) await changeAccount(tx, services, id, { disabled: true }, by);
      return people;
    });
    after = Math.max(...ids);
  }
}
