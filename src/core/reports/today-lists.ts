// What puts a person in one of the lists of `/api/today`. In the fragments, `u` is his row of `users` and `c` his
// latest call.
import { type FragmentSqlToken, sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { addDays, type Calendar } from '../../platform/calendar.js';
import type { Config } from '../../platform/config/config.js';
import { instant } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import { type Horizon, horizonOf } from '../papers/license-states.js';
import { PHONE_IS_WRONG } from '../outbox/channels.js';
import { REPLIES } from '../outbox/chats.js';
import { hasExpiredOn, OF_NO_OTHER_PAPER } from '../reviews/queries.js';
import { LONGEST_WAIT } from './calls.js';
import { IS_REACHABLE, MAIL_REFUSED, NOT_ON_WHATSAPP } from './unreachable.js';

export type List = Schemas['TodayList'];

/** The most urgent first. */
export const TODAY_LISTS: List[] = [
  'vencidas',
  'por_revisar',
  'por_vencer',
  'sin_fecha',
  'otros',
  'llamadas_hoy',
  'en_espera',
];

/** The departments and the day that the lists cover. */
export interface Workday extends Horizon {
  /** Undefined means all. */
  departments: number[] | undefined;
  startedAt: Date;
}

export function workdayOf(
  services: { calendar: Calendar; config: Config },
  departments: number[] | undefined,
): Workday {
  const horizon = horizonOf(services);
  return { ...horizon, departments, startedAt: services.calendar.instantOf(horizon.today, 0) };
}

export const USERS_WITH_LAST_CALL = sql.fragment`users u
  LEFT JOIN LATERAL (SELECT * FROM calls WHERE user_id = u.id ORDER BY id DESC LIMIT 1) c ON true`;

/** The messages `w` that the person has written since his latest call. */
export const UNANSWERED = sql.fragment`FROM (${REPLIES}) w
  WHERE w.user_id = u.id AND w.written_at > coalesce(c.created_at, '-infinity')`;

export const HAS_WRITTEN = sql.fragment`EXISTS (SELECT ${UNANSWERED})`;

export const IS_REFUSED = sql.fragment`(${MAIL_REFUSED} OR ${NOT_ON_WHATSAPP})`;

const hasLicense = (condition: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`EXISTS (SELECT FROM licenses WHERE user_id = u.id AND ${condition})`;

/** Counts every review, where `hasReview` leaves out those about other papers. */
export const hasAnyReview = (condition: FragmentSqlToken = sql.fragment`true`): FragmentSqlToken =>
  sql.fragment`EXISTS (SELECT FROM reviews r WHERE r.user_id = u.id AND ${condition})`;

const hasReview = (condition?: FragmentSqlToken): FragmentSqlToken =>
  hasAnyReview(allOf(OF_NO_OTHER_PAPER, condition));

export const hasExpired = ({ today }: Workday): FragmentSqlToken => hasExpiredOn(today, sql.fragment`u.id`);

/** No channel reaches the person, and nobody has told them lately by phone. */
export const isUntold = ({ today }: Workday): FragmentSqlToken => sql.fragment`(
  NOT ${IS_REACHABLE} AND NOT EXISTS (
    SELECT FROM calls WHERE user_id = u.id AND outcome IN ('avisado', 'promete')
      AND created_at >= ${addDays(today, -LONGEST_WAIT)}::date))`;

/** The day to call again has come. It stops counting once it is a month overdue. */
export const isCallbackDue = ({ today }: Workday): FragmentSqlToken =>
  sql.fragment`c.return_on BETWEEN ${addDays(today, -LONGEST_WAIT)}::date AND ${today}::date`;

/** A call that found the number wrong has reached nobody, so it does not count. */
export const isCalledToday = ({ startedAt }: Workday): FragmentSqlToken =>
  sql.fragment`(c.return_on IS NULL AND c.created_at >= ${instant(startedAt)} AND c.outcome <> 'numero_equivocado')`;

export const isWaiting = ({ today }: Workday): FragmentSqlToken => sql.fragment`c.return_on > ${today}::date`;

/** They have written, or changed something, since the call. */
export const HAS_NEWS = sql.fragment`(${HAS_WRITTEN} OR ${hasReview(sql.fragment`r.created_at > c.created_at`)})`;

/** There is no reason to call again once a license has changed since the call and nothing is wrong any more. */
export const isStillOpen = ({ soon }: Workday): FragmentSqlToken => sql.fragment`(
  NOT EXISTS (SELECT FROM license_history WHERE user_id = u.id AND paper_type_id IS NULL AND recorded_at > c.created_at)
  OR ${hasLicense(sql.fragment`(expires_on IS NULL OR expires_on <= ${soon}::date)`)} OR ${hasReview()} OR ${IS_REFUSED}
  OR ${PHONE_IS_WRONG})`;

/** A person appears only in the first list that fits him. True if no call sets him aside and no earlier list fits. */
export function isInNoListBefore(list: List, work: Workday): FragmentSqlToken {
  // In the order of TODAY_LISTS.
  const reasons = [
    hasLicense(sql.fragment`expires_on < ${work.today}::date`),
    hasReview(),
    hasLicense(sql.fragment`expires_on <= ${work.soon}::date`),
    hasLicense(sql.fragment`expires_on IS NULL`),
  ];
  const isSetAside = sql.fragment`((${isCalledToday(work)} OR ${isWaiting(work)}) IS TRUE AND NOT ${HAS_NEWS})`;
  return sql.fragment`NOT (${sql.join([isSetAside, ...reasons.slice(0, TODAY_LISTS.indexOf(list))], sql.fragment` OR `)})`;
}
