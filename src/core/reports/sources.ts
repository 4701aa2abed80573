// The rows that a report of licenses is made of. Each source selects the columns of `licenses`, and with them the `day`
// and the `listed_type` by which its row is ordered, filtered and counted.
import { type FragmentSqlToken, sql } from 'slonik';
import { inSightOf, OF_NO_OTHER_PAPER } from '../reviews/queries.js';
import { inDepartments } from '../users/search.js';

/** The expiry of the row `l` of `licenses`. It must match the indexes' expression, or Postgres will not use them. */
export const EXPIRY = sql.fragment`coalesce(l.expires_on, 'infinity')`;

const VALUES = sql.fragment`
  l.type_id, l.number, l.first_year, l.expires_on, l.confirmed, l.renewed_at, l.photo_id, l.next_reminder_at`;

const licensesWhere = (condition: FragmentSqlToken): FragmentSqlToken => sql.fragment`
  SELECT l.id, l.user_id, l.department_id, l.disabled, l.version, ${VALUES},
    ${EXPIRY} AS day, l.type_id AS listed_type, false AS removed, false AS unaccepted
  FROM licenses l WHERE ${condition}`;

const UNCLAIMED = sql.fragment`NOT EXISTS (SELECT FROM reviews WHERE license_id = l.id)`;

/** A license whose removal is open has no row, so its review stands in. */
const claimedLicenses = (departments: number[] | undefined): FragmentSqlToken => sql.fragment`
  SELECT r.license_id AS id, r.user_id, r.department_id, r.disabled, coalesce(stored.version, 0) AS version, ${VALUES},
    coalesce((r.accepted ->> 'expires_on')::date, 'infinity') AS day,
    coalesce((r.accepted ->> 'type_id')::int, l.type_id) AS listed_type,
    r.removed IS NOT NULL AS removed, r.accepted IS NULL AS unaccepted
  FROM reviews r LEFT JOIN licenses stored ON stored.id = r.license_id,
    jsonb_populate_record(stored, coalesce(r.removed, '{}')) l
  WHERE r.license_id IS NOT NULL AND ${OF_NO_OTHER_PAPER} AND ${inSightOf(departments)}`;

/** By the latest values, or by those that the office has accepted. No license is in two sources. */
export function sourcesOf(departments: number[] | undefined, byAccepted: boolean): FragmentSqlToken[] {
  const isHere = inDepartments('l', departments);
  if (!byAccepted) return [licensesWhere(isHere)];
  const sources = [licensesWhere(sql.fragment`${isHere} AND ${UNCLAIMED}`), claimedLicenses(departments)];
  if (!departments) return sources;
  const movedAway = sql.fragment`
    l.user_id IN (SELECT user_id FROM reviews WHERE former_department_id = ANY (${sql.array(departments, 'int4')}))`;
  return [...sources, licensesWhere(sql.fragment`${movedAway} AND NOT ${isHere} AND ${UNCLAIMED}`)];
}
