// The people who may belong in the matrix. Whether one does is for his standing to say.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { ACCEPTED_DEPARTMENT } from '../../../core/reviews/placement.js';
import type { Services } from '../../../core/services.js';
import { searchForm } from '../../../core/users/keys.js';
import { everInDepartments, matching, SURNAME } from '../../../core/users/search.js';
import { ACCEPTED_ROW } from '../../../core/users/office-word.js';
import type { Queryable } from '../../../platform/postgres/database.js';
import { allOf } from '../../../platform/sql.js';

const text = z.string().nullable();
const personRow = z.object({
  id: z.int(),
  /** The matrix is ordered by this, and then by the id. */
  sortKey: z.string(),
  code: text,
  firstName: z.string(),
  lastName: z.string(),
  document: text,
  documentType: text,
  claimsIdentity: z.boolean(),
  /** Whether the search matches his stored row, which has any name that he claims in place of the accepted one. */
  matchesText: z.boolean(),
  isDisabled: z.boolean(),
  /** The departments whose supervisors may see him now. */
  departments: z.array(z.int()),
});

/** A person, with the name and the document that the office has accepted. */
export type Person = z.infer<typeof personRow>;
export type Position = Pick<Person, 'id' | 'sortKey'>;

export interface Among {
  /** Undefined means all. */
  departments: number[] | undefined;
  jobId?: number;
  text?: string;
}

/** A rough filter. It also passes those who had that department or job on another day, and anyone who claims another name. */
function everAmong({ departments, jobId, text }: Among): FragmentSqlToken {
  return allOf(
    departments && everInDepartments(departments),
    jobId &&
      sql.fragment`(u.job_id = ${jobId} OR u.id IN (SELECT user_id FROM former_placements WHERE job_id = ${jobId}))`,
    text &&
      sql.fragment`(${matching(text)} OR u.id = ANY (ARRAY(SELECT user_id FROM reviews WHERE identity IS NOT NULL)))`,
  );
}

/** Each word of `text` is in his accepted name or his code. */
export function hasName({ firstName, lastName, code }: Person, text: string): boolean {
  const name = searchForm(`${firstName} ${lastName} ${code ?? ''}`);
  return searchForm(text)
    .split(/[\s,;]+/)
    .every((word) => name.includes(word));
}

const readWhere = (
  db: Queryable,
  which: FragmentSqlToken,
  limit: number,
  text?: string,
): Promise<readonly Person[]> =>
  db.any(sql.type(personRow)`
    SELECT u.id, "sortKey", "matchesText", employee_code AS code, first_name AS "firstName", last_name AS "lastName", dpi AS document,
      (SELECT name FROM document_types WHERE id = u.document_type_id) AS "documentType",
      EXISTS (SELECT FROM reviews WHERE user_id = u.id AND identity IS NOT NULL) AS "claimsIdentity",
      disabled AS "isDisabled", json_build_array(department_id, ${ACCEPTED_DEPARTMENT}) AS departments
    FROM (
      SELECT u AS stored, ${SURNAME} AS "sortKey", (${allOf(text && matching(text))}) IS TRUE AS "matchesText"
      FROM users u WHERE ${which} ORDER BY 2, u.id LIMIT ${limit}
    ) page, ${ACCEPTED_ROW} u
    ORDER BY "sortKey", u.id`);

/** Gives them in order of surname. */
export function readPeople(
  db: Queryable,
  among: Among,
  after: Position | undefined,
  limit: number,
): Promise<readonly Person[]> {
  const follows = after && sql.fragment`(${SURNAME}, u.id) > (${after.sortKey}, ${after.id}::int)`;
  return readWhere(db, allOf(everAmong(among), follows), limit, among.text);
}

export async function findPerson(
  db: Queryable,
  id: number,
  departments?: number[],
): Promise<Person | undefined> {
  return (await readWhere(db, allOf(sql.fragment`u.id = ${id}::bigint`, everAmong({ departments })), 1))[0];
}

/** The day on which the first person's record began. */
export async function findRecordStart({ db, calendar }: Services): Promise<string> {
  const { since } = await db.one(sql.type(z.object({ since: z.date().nullable() }))`
    SELECT (SELECT coalesce(recorded_since, created_at) FROM users ORDER BY id LIMIT 1) AS since`);
  return calendar.dayOf((since ?? new Date()).getTime());
}
