// Who is in each list of Hoy and the digest. That depends on his row of `standings`, and on whether his latest call
// sets him aside. In the fragments, `u` is his row of `users` and `c` that call.
import { type FragmentSqlToken, sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { instant } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import { PHONE_IS_WRONG } from '../outbox/channels.js';
import { inSightOf } from '../reviews/queries.js';
import { inDepartments } from '../users/search.js';
import {
  HAS_WRITTEN,
  hasAnyReview,
  IS_REFUSED,
  isCalledToday,
  isWaiting,
  type Workday,
} from './today-lists.js';
import {
  byCall,
  isOurs,
  NO_DAY,
  not,
  otherStretches,
  RETURN_DAY,
  type Stretch,
  untoldOn,
  WRONG_PHONE,
} from './today-order.js';

type List = Schemas['WorkList'];

/** The most urgent first. */
export const WORK_LISTS: [list: List, title: string][] = [
  ['no_pueden_conducir', 'No pueden conducir'],
  ['por_revisar', 'Por revisar'],
  ['incompletos', 'Con algo vencido o faltante'],
  ['por_vencer', 'Por vencer'],
  ['otros', 'Otros pendientes'],
  ['llamadas_hoy', 'Llamadas de hoy'],
  ['en_espera', 'En espera'],
];

// These three are about a row of `standings`.
const BARRED = sql.fragment`level = 'barred'`;
const LACKING = sql.fragment`level = 'lacking'`;
/** The first bound on `urgent_on` is there only to end the index scan early. */
const dueOn = ({ today, soon }: Workday): FragmentSqlToken => sql.fragment`level = 'valid'
  AND urgent_on <= greatest(${soon}::date, ${today}::date + (SELECT max(warning_days) FROM paper_types))
  AND (urgent_on <= ${soon}::date OR has_due_paper)`;

const hasStanding = (condition: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`(SELECT ${condition} FROM standings WHERE user_id = u.id) IS TRUE`;

const hasCause = (work: Workday): FragmentSqlToken =>
  hasStanding(sql.fragment`${BARRED} OR ${LACKING} OR (${dueOn(work)})`);

/** A call sets someone aside until he writes, changes something, or gets a new fault on a later day. */
export function isSetAside(work: Workday): FragmentSqlToken {
  const lapsedAt = sql.fragment`${instant(work.startedAt)} - (${work.today}::date - worsened_on) * interval '24 hours'`;
  return sql.fragment`((${isCalledToday(work)} OR ${isWaiting(work)}) IS TRUE AND NOT (${HAS_WRITTEN}
    OR ${hasAnyReview(sql.fragment`r.created_at > c.created_at`)} OR ${hasStanding(sql.fragment`${lapsedAt} > c.created_at`)}))`;
}

/** There is no reason to call again once a paper or a hold has changed since the call, and nothing is left. */
const isStillOpen = (work: Workday): FragmentSqlToken => sql.fragment`(
  NOT (EXISTS (SELECT FROM license_history WHERE user_id = u.id AND recorded_at > c.created_at)
    OR EXISTS (SELECT FROM rulings WHERE user_id = u.id AND lifted_at > c.created_at))
  OR ${hasCause(work)} OR ${IS_REFUSED} OR ${PHONE_IS_WRONG}
  OR EXISTS (SELECT FROM rulings WHERE user_id = u.id AND lifted_at IS NULL AND first_day > ${work.today}::date))`;

/** The person of the row `s` of `standings` says that he has left these departments, and nobody has accepted it yet. */
export const isMovingFrom = (departments: number[]): FragmentSqlToken => sql.fragment`s.user_id = ANY (ARRAY(
  SELECT user_id FROM reviews WHERE former_department_id = ANY (${sql.array(departments, 'int4')})))`;

const standingsWhere = (...conditions: FragmentSqlToken[]): FragmentSqlToken => sql.fragment`
  SELECT urgent_on AS day, user_id AS id, user_id FROM standings s WHERE ${allOf(...conditions)}`;

/** Everyone who may not drive. Someone who moves himself stays in his old manager's list until the move is accepted. */
export function barredOf({ departments }: Workday): FragmentSqlToken {
  const isHere = inDepartments('s', departments);
  const here = standingsWhere(BARRED, isHere);
  if (!departments) return here;
  const moving = standingsWhere(BARRED, isMovingFrom(departments), not(isHere));
  // With each half in order, Postgres merges them and need not sort the whole.
  return sql.fragment`(${here} ORDER BY 1, 2) UNION ALL (${moving} ORDER BY 1, 2)`;
}

const reviewsWhere = (
  { departments }: Workday,
  condition: FragmentSqlToken,
): FragmentSqlToken => sql.fragment`
  SELECT hidden_expiry AS day, id, user_id FROM reviews r WHERE NOT disabled AND ${inSightOf(departments)} AND ${condition}`;

export function workStretches(list: List, work: Workday): Stretch[] {
  const [isAside, hasNoReview, isOpen] = [isSetAside(work), not(hasAnyReview()), isStillOpen(work)];
  const [isToCall, isNotBarred] = [not(isAside), not(hasStanding(BARRED))];
  const unreached = [WRONG_PHONE, untoldOn(work)];
  const byStanding = (condition: FragmentSqlToken): Stretch => ({
    candidates: standingsWhere(condition, inDepartments('s', work.departments)),
    only: allOf(hasNoReview, isToCall),
    first: unreached,
  });
  const isOnlySetAside = allOf(isOurs(work), isAside, isNotBarred, hasNoReview);

  switch (list) {
    case 'no_pueden_conducir': {
      const first = unreached.map((one) => ({ ...one, condition: allOf(one.condition, isToCall) }));
      return [{ candidates: barredOf(work), first: [...first, { condition: isToCall }] }];
    }
    case 'por_revisar': {
      const isHisFirst = sql.fragment`s.id = (SELECT id FROM reviews WHERE user_id = u.id ORDER BY hidden_expiry, id LIMIT 1)`;
      return [
        { candidates: reviewsWhere(work, sql.fragment`user_id IS NULL`) },
        {
          candidates: reviewsWhere(work, sql.fragment`user_id IS NOT NULL`),
          only: allOf(isNotBarred, isHisFirst),
          first: [WRONG_PHONE],
        },
      ];
    }
    case 'incompletos':
      return [byStanding(LACKING)];
    case 'por_vencer':
      return [byStanding(dueOn(work))];
    case 'otros':
      return otherStretches(work, allOf(not(hasCause(work)), hasNoReview, isToCall), isOpen);
    case 'llamadas_hoy': {
      const waitsSinceToday = allOf(
        isWaiting(work),
        sql.fragment`c.created_at >= ${instant(work.startedAt)}`,
      );
      return [
        {
          ...byCall(work, isCalledToday(work), NO_DAY, isOnlySetAside),
          first: [{ condition: hasCause(work) }],
        },
        byCall(work, waitsSinceToday, NO_DAY, allOf(isOnlySetAside, not(isOpen))),
      ];
    }
    case 'en_espera':
      return [byCall(work, isWaiting(work), RETURN_DAY, allOf(isOnlySetAside, isOpen))];
  }
}
