import { sql } from 'slonik';
import { z } from 'zod';
import { type Calendar, daysBetween } from '../../platform/calendar.js';
import type { Config } from '../../platform/config/config.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { type LinkTerms, NOT_MAILED } from './queries.js';

/** A renewal link lasts until a week after the last follow-up, and at least a week. It proves no address. */
export function renewalTerms(
  { calendar, config }: { calendar: Calendar; config: Config },
  userId: number,
  license: NonNullable<LinkTerms['license']>,
): LinkTerms {
  const daysLeft = license.expiry ? daysBetween(calendar.today(), license.expiry) : 0;
  const expiresAt = fromNow((Math.max(daysLeft + 7 * config.followUpWeeks, 0) + 7) * DAY);
  return { kind: 'renewal', userId, email: NOT_MAILED, expiresAt, license };
}

/** A papers link can be used many times, so it lasts only a month. Each week's message brings a new one. */
export const papersTerms = (userId: number): LinkTerms => ({
  kind: 'papers',
  userId,
  email: NOT_MAILED,
  expiresAt: fromNow(30 * DAY),
});

const licenseRow = z.object({ id: z.int(), expiry: z.string().nullable(), type: z.string() });

/** The license with this id or, with none, the one that expires first. */
export const findRenewable = (
  db: Queryable,
  userId: number,
  licenseId?: number,
): Promise<z.infer<typeof licenseRow> | null> =>
  db.maybeOne(sql.type(licenseRow)`
    SELECT l.id, l.expires_on AS expiry, t.name AS type FROM licenses l JOIN license_types t ON t.id = l.type_id
    WHERE l.user_id = ${userId} AND l.id = coalesce(${licenseId ?? null}::bigint, l.id) ORDER BY l.expires_on, l.id LIMIT 1`);
