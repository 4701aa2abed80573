// The order of the day's lists. Each list is read in stretches. A stretch walks an index, asks of each candidate
// whether they belong to the list, and stops when the page is full, so a page does not read the whole company.
import { type FragmentSqlToken, sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { inDepartments } from '../users/search.js';
import { EXPIRY, expiringAs } from './licenses.js';
import { REFUSED_IDS, REPLIES } from './unreachable.js';
import {
  HAS_WRITTEN,
  hasExpired,
  hasLeft,
  isCallbackDue,
  isCalledToday,
  isUntold,
  isWaiting,
  type List,
  type Workday,
} from './today-lists.js';

export interface Stretch {
  /** Selects the rows `s`, with `day`, `id` and `user_id`. They are read in the order of the first two. */
  candidates: FragmentSqlToken;
  /** A condition on `s`, its person `u` and their latest call `c`, which leaves each person in a list once. */
  only: FragmentSqlToken;
  /** Those who meet `condition` go before the rest. `among`, on `s` alone, saves asking it of everyone. */
  first?: { condition: FragmentSqlToken; among?: FragmentSqlToken };
}

const NO_DAY = sql.fragment`'infinity'::date`;

/** People by the first of their licenses in this state. */
const byLicense = (work: Workday, state: Schemas['LicenseState']): Stretch => ({
  candidates: sql.fragment`SELECT ${EXPIRY} AS day, id, user_id FROM licenses l
    WHERE ${inDepartments('l', work.departments)} AND NOT disabled AND ${expiringAs(state, work)}`,
  only: sql.fragment`s.id = (
    SELECT id FROM licenses l WHERE user_id = u.id AND ${expiringAs(state, work)} ORDER BY expires_on, id LIMIT 1)`,
});

/** People by the most urgent of their reviews. */
const byReview = (condition: FragmentSqlToken): Stretch => ({
  candidates: sql.fragment`SELECT hidden_expiry AS day, id, user_id FROM reviews r WHERE NOT disabled AND ${condition}`,
  only: sql.fragment`s.id = (SELECT id FROM reviews r WHERE user_id = u.id ORDER BY hidden_expiry, id LIMIT 1)`,
});

/** People by their latest call, where that meets `condition`. */
const byCall = (condition: FragmentSqlToken, day: FragmentSqlToken = sql.fragment`return_on`): Stretch => ({
  candidates: sql.fragment`SELECT ${day} AS day, id, user_id FROM calls c WHERE ${condition}`,
  only: sql.fragment`s.id = c.id`,
});

const byUser = (ids: FragmentSqlToken, only: FragmentSqlToken): Stretch => ({
  candidates: sql.fragment`SELECT ${NO_DAY} AS day, user_id AS id, user_id FROM (${ids}) ids GROUP BY user_id`,
  only,
});

export function stretchesOf(list: List, work: Workday): Stretch[] {
  const untold = {
    condition: isUntold(work),
    among: sql.fragment`s.user_id IN (SELECT id FROM users WHERE email_key IS NULL UNION ALL ${REFUSED_IDS})`,
  };
  const expired = { condition: hasExpired(work) };
  const isHere = inDepartments('r', work.departments);
  const isDue = isCallbackDue(work);
  switch (list) {
    case 'vencidas':
      return [{ ...byLicense(work, 'vencida'), first: untold }];
    case 'por_vencer':
      return [{ ...byLicense(work, 'por_vencer'), first: untold }];
    case 'sin_fecha':
      return [byLicense(work, 'sin_fecha')];
    case 'por_revisar':
      // An erasure and a move have no expiry to be ordered by, and either may be hiding one.
      return [
        byReview(sql.fragment`user_id IS NULL AND (${isHere} OR ${hasLeft(work)})`),
        { ...byReview(sql.fragment`user_id IS NOT NULL AND ${hasLeft(work)}`), first: expired },
        byReview(sql.fragment`user_id IS NOT NULL AND ${isHere}`),
      ];
    case 'otros':
      return [
        byUser(REPLIES, HAS_WRITTEN),
        { ...byCall(isDue), only: sql.fragment`s.id = c.id AND NOT ${HAS_WRITTEN}` },
        byUser(REFUSED_IDS, sql.fragment`NOT ${HAS_WRITTEN} AND (${isDue}) IS NOT TRUE`),
      ];
    case 'llamadas_hoy':
      return [{ ...byCall(isCalledToday(work), NO_DAY), first: expired }];
    case 'en_espera':
      return [{ ...byCall(isWaiting(work)), first: expired }];
  }
}

/** The stretch as one or two that have no `first`. */
export function inOrder({ candidates, only, first }: Stretch): Stretch[] {
  if (!first) return [{ candidates, only }];
  return [
    {
      candidates: first.among
        ? sql.fragment`SELECT * FROM (${candidates}) s WHERE ${first.among}`
        : candidates,
      only: sql.fragment`${first.condition} AND ${only}`,
    },
    { candidates, only: sql.fragment`NOT ${first.condition} AND ${only}` },
  ];
}
