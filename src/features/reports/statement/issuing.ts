import { DateTime } from 'luxon';
import type { Services } from '../../../core/services.js';
import type { StoredUser } from '../../../core/users/queries.js';
import { organizationOf } from '../../../platform/config/config.js';
import type { Clock } from './sections.js';

/** Who issues statements of which day, when, and how much they tell. */
export interface Issuing {
  organization: string;
  issuer: string;
  moment: string;
  longDay: string;
  /** Whether to include the reasons for holds and waivers, the office's notes, and the files of reserved papers. */
  withReserved: boolean;
  clock: Clock;
}

export function issuingOf(
  { config, calendar }: Services,
  { account }: StoredUser,
  day: string,
  withReserved = false,
): Issuing {
  const clock: Clock = {
    dayOf: (instant) => calendar.dayOf(Date.parse(instant)),
    momentOf: (instant) =>
      DateTime.fromISO(instant, { zone: config.timeZone, locale: 'es' }).toFormat('dd/MM/yyyy HH:mm'),
  };
  return {
    organization: organizationOf(config),
    issuer: `${account.usuario_nombre} ${account.usuario_apellido}`,
    moment: clock.momentOf(new Date().toISOString()),
    longDay: DateTime.fromISO(day, { zone: 'utc', locale: 'es' }).toLocaleString(DateTime.DATE_FULL),
    withReserved,
    clock,
  };
}
