import { type FragmentSqlToken, sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { MANAGED_COLUMNS, managedRow } from '../../core/users/managed.js';
import { HAS_NO_LICENSE, inDepartments, matching, SURNAME } from '../../core/users/search.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';

export interface PeopleFilter {
  departments: number[] | undefined;
  text?: string;
  disabled?: boolean;
  unlicensed: boolean;
  bySurname: boolean;
}

/** The rows that follow the person `id`. If that person has gone since, a list by surname starts over. */
function following(id: string, { departments, bySurname }: PeopleFilter): FragmentSqlToken {
  if (!bySurname) return sql.fragment`u.id > ${id}::bigint`;
  const surname = sql.fragment`SELECT ${SURNAME} FROM users u WHERE id = ${id}::bigint AND ${inDepartments('u', departments)}`;
  return sql.fragment`(${SURNAME}, u.id) > (coalesce((${surname}), ''), ${id}::bigint)`;
}

export function findPeople(
  db: Queryable,
  filter: PeopleFilter,
  after: string | undefined,
  limit: number,
): Promise<readonly Schemas['ManagedUser'][]> {
  const { departments, text, disabled, unlicensed, bySurname } = filter;
  const conditions = allOf(
    inDepartments('u', departments),
    text && matching(text),
    disabled !== undefined && sql.fragment`u.disabled = ${disabled}`,
    unlicensed && HAS_NO_LICENSE,
    after && following(after, filter),
  );
  return db.any(sql.type(managedRow)`
    SELECT ${MANAGED_COLUMNS} FROM users u WHERE ${conditions}
    ORDER BY ${bySurname ? sql.fragment`${SURNAME}, u.id` : sql.fragment`u.id`} LIMIT ${limit}`);
}
