// Who is in each of the day's lists, and in what order. A list is read as consecutive parts, called stretches. Each is
// one query that follows an index and stops when the page is full, so that a page does not read the whole company.
import { type FragmentSqlToken, sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { allOf } from '../../platform/sql.js';
import { PHONE_IS_WRONG } from '../outbox/channels.js';
import { REPLIES } from '../outbox/chats.js';
import { REFUSED_IDS } from '../outbox/history.js';
import { inSightOf, OF_NO_OTHER_PAPER } from '../reviews/queries.js';
import { inDepartments } from '../users/search.js';
import { WRONG_PHONE_IDS } from '../users/wrong-phone.js';
import { expiringAs } from './licenses.js';
import { EXPIRY } from './sources.js';
import {
  HAS_NEWS,
  HAS_WRITTEN,
  hasExpired,
  IS_REFUSED,
  isCallbackDue,
  isCalledToday,
  isInNoListBefore,
  isStillOpen,
  isUntold,
  isWaiting,
  type List,
  type Workday,
} from './today-lists.js';

interface Precedence {
  condition: FragmentSqlToken;
  among?: FragmentSqlToken;
  mark?: number;
}

export interface Stretch {
  /** Selects the rows `s`, with `day`, `id` and `user_id`. They are read in the order of the first two. */
  candidates: FragmentSqlToken;
  /** What `s`, its person `u` and their latest call `c` must meet. Left out for erased accounts, which have no person. */
  only?: FragmentSqlToken;
  /** A cheap test on `s` alone, so that the costly `only` runs for fewer rows. */
  among?: FragmentSqlToken;
  /** Those who meet a `condition` go before the rest, in this order. */
  first?: Precedence[];
  /**
   * Its number in a cursor. Stretches without one are numbered from 0, so adding one with a mark leaves the cursors
   * that clients hold valid.
   */
  mark?: number;
}

export const NO_DAY = sql.fragment`'infinity'::date`;
export const RETURN_DAY = sql.fragment`return_on`;

/** Postgres runs the EXISTS once. If everyone has an address, it then looks up no candidate. */
const MAY_BE_UNTOLD = sql.fragment`(s.user_id IN (${REFUSED_IDS}) OR (
  EXISTS (SELECT FROM users WHERE email_key IS NULL) AND (SELECT email_key IS NULL FROM users WHERE id = s.user_id)))`;

/**
 * Without IS TRUE, Postgres turns the IN into a join and loses the order. The EXISTS skips the stretch if no phone is
 * wrong.
 */
export const WRONG_PHONE = {
  condition: PHONE_IS_WRONG,
  among: sql.fragment`EXISTS (${WRONG_PHONE_IDS}) AND (s.user_id IN (${WRONG_PHONE_IDS})) IS TRUE`,
  mark: 9,
};

export const untoldOn = (work: Workday): Precedence => ({
  condition: isUntold(work),
  among: MAY_BE_UNTOLD,
});

/** Needed for calls and messages, whose rows do not say whether their person is disabled. */
export const isOurs = ({ departments }: Workday): FragmentSqlToken =>
  sql.fragment`NOT u.disabled AND ${inDepartments('u', departments)}`;

export const not = (condition: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`(${condition}) IS NOT TRUE`;

/** People by the first of their licenses in this state. */
const byLicense = (work: Workday, state: Schemas['LicenseState'], only: FragmentSqlToken): Stretch => ({
  candidates: sql.fragment`SELECT ${EXPIRY} AS day, id, user_id FROM licenses l
    WHERE ${inDepartments('l', work.departments)} AND NOT disabled AND ${expiringAs(state, work)}`,
  only: sql.fragment`${only} AND s.id = (
    SELECT id FROM licenses l WHERE user_id = u.id AND ${expiringAs(state, work)} ORDER BY expires_on, id LIMIT 1)`,
});

/** People by their latest call, where that meets `condition`. */
export const byCall = (
  work: Workday,
  condition: FragmentSqlToken,
  day: FragmentSqlToken,
  only: FragmentSqlToken,
): Stretch => ({
  candidates: sql.fragment`SELECT ${day} AS day, id, user_id FROM calls c
    WHERE ${inDepartments('c', work.departments)} AND ${condition}`,
  only: sql.fragment`${only} AND s.id = c.id`,
});

const byUser = (ids: FragmentSqlToken, only: FragmentSqlToken): Stretch => ({
  candidates: sql.fragment`SELECT ${NO_DAY} AS day, user_id AS id, user_id FROM (${ids}) ids GROUP BY user_id`,
  only,
});

/** Erasures and moves go first: they have no expiry to sort by, and either may hide an expired license. */
function reviewStretches(work: Workday): Stretch[] {
  const { departments } = work;
  const reviews = (condition: FragmentSqlToken): FragmentSqlToken =>
    sql.fragment`SELECT hidden_expiry AS day, id, user_id FROM reviews r WHERE NOT disabled AND ${OF_NO_OTHER_PAPER} AND ${condition}`;
  const isMostUrgent = sql.fragment`s.id = (SELECT id FROM reviews r WHERE user_id = u.id AND ${OF_NO_OTHER_PAPER} ORDER BY hidden_expiry, id LIMIT 1)`;
  const isHere = inDepartments('r', departments);

  const erased = { candidates: reviews(sql.fragment`user_id IS NULL AND ${inSightOf(departments)}`) };
  const movedAway = departments && {
    candidates: reviews(
      sql.fragment`former_department_id = ANY (${sql.array(departments, 'int4')}) AND NOT ${isHere}`,
    ),
    only: isMostUrgent,
    first: [{ condition: hasExpired(work) }],
  };
  const others = {
    candidates: reviews(isHere),
    only: allOf(isInNoListBefore('por_revisar', work), isMostUrgent),
    first: [WRONG_PHONE],
  };
  return movedAway ? [erased, movedAway, others] : [erased, others];
}

/** The list `otros`. A day to call again counts only for those who meet `isOpen`. */
export function otherStretches(
  work: Workday,
  isInNoOtherList: FragmentSqlToken,
  isOpen: FragmentSqlToken,
): Stretch[] {
  const isOther = allOf(isOurs(work), not(PHONE_IS_WRONG), isInNoOtherList);
  const isDue = isCallbackDue(work);
  return [
    {
      ...byUser(WRONG_PHONE_IDS, allOf(isOurs(work), PHONE_IS_WRONG, isInNoOtherList)),
      mark: WRONG_PHONE.mark,
    },
    byUser(REPLIES, allOf(isOther, HAS_WRITTEN)),
    byCall(work, isDue, RETURN_DAY, allOf(isOther, not(HAS_WRITTEN), isOpen)),
    byUser(REFUSED_IDS, allOf(IS_REFUSED, isOther, not(HAS_WRITTEN), not(isDue))),
  ];
}

export function stretchesOf(list: List, work: Workday): Stretch[] {
  const isInNoOtherList = isInNoListBefore(list, work);
  const [expired, untold] = [{ condition: hasExpired(work) }, untoldOn(work)];
  switch (list) {
    case 'vencidas':
      return [{ ...byLicense(work, 'vencida', isInNoOtherList), first: [WRONG_PHONE, untold] }];
    case 'por_revisar':
      return reviewStretches(work);
    case 'por_vencer':
      return [{ ...byLicense(work, 'por_vencer', isInNoOtherList), first: [WRONG_PHONE, untold] }];
    case 'sin_fecha':
      return [{ ...byLicense(work, 'sin_fecha', isInNoOtherList), first: [WRONG_PHONE] }];
    case 'otros':
      return otherStretches(work, isInNoOtherList, isStillOpen(work));
    case 'llamadas_hoy':
      return [
        {
          ...byCall(work, isCalledToday(work), NO_DAY, allOf(isOurs(work), not(HAS_NEWS))),
          first: [expired],
        },
      ];
    case 'en_espera':
      return [
        {
          ...byCall(work, isWaiting(work), RETURN_DAY, allOf(isOurs(work), not(HAS_NEWS), isStillOpen(work))),
          first: [expired],
        },
      ];
  }
}

/** Splits a stretch into one for each condition in `first`, and one for everyone else. */
export function inOrder({ candidates, only, mark, first = [] }: Stretch): Stretch[] {
  const [next, ...later] = first;
  if (!next) return [{ candidates, only, mark }];
  return [
    { candidates, among: next.among, mark: next.mark, only: allOf(only, next.condition) },
    ...inOrder({ candidates, only: allOf(only, not(next.condition)), first: later }),
  ];
}
