import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Alarm } from '../../platform/jobs/job-store.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';

const stateRow = z.object({
  id: z.int(),
  user_id: z.int(),
  expires_on: z.string().nullable(),
  next_reminder_at: z.date().nullable(),
  disabled: z.boolean(),
  reminded_at_days: z.int().nullable(),
});

export type ScheduledLicense = z.infer<typeof stateRow>;

const states = (where: FragmentSqlToken): FragmentSqlToken => sql.fragment`
  SELECT l.id, l.user_id, l.expires_on, l.next_reminder_at, l.disabled,
    (SELECT min(days_left) FROM reminders WHERE license_id = l.id AND expires_on = l.expires_on) AS reminded_at_days
  FROM licenses l
  WHERE ${where}`;

export function readStatesOf(db: Queryable, userId: number): Promise<readonly ScheduledLicense[]> {
  return db.any(sql.type(stateRow)`${states(sql.fragment`l.user_id = ${userId}`)} ORDER BY l.id`);
}

/** Leaves out the licenses that expired before `since` and have no reminder planned. */
export function readLiveStates(
  db: Queryable,
  [first, last]: [number, number],
  since: string,
): Promise<readonly ScheduledLicense[]> {
  const live = sql.fragment`l.id BETWEEN ${first} AND ${last} AND (l.expires_on >= ${since} OR l.next_reminder_at IS NOT NULL)`;
  return db.any(sql.type(stateRow)`${states(live)}`);
}

export async function lastLicenseId(db: Queryable): Promise<number> {
  return (await db.one(sql.type(idRow)`SELECT coalesce(max(id), 0) AS id FROM licenses`)).id;
}

/** Whoever changes a license or its reminders locks the user first. One that is busy is left for later. */
export async function lockDueLicenses(tx: Queryable, limit: number): Promise<number[]> {
  const rows = await tx.any(sql.type(idRow)`
    SELECT l.id FROM licenses l JOIN users u ON u.id = l.user_id WHERE l.next_reminder_at <= ${instant(new Date())}
    ORDER BY l.next_reminder_at LIMIT ${limit} FOR NO KEY UPDATE OF u SKIP LOCKED`);
  return rows.map(({ id }) => id);
}

export function readStates(db: Queryable, licenseIds: number[]): Promise<readonly ScheduledLicense[]> {
  return db.any(sql.type(stateRow)`${states(sql.fragment`l.id = ANY (${sql.array(licenseIds, 'int4')})`)}`);
}

export async function setNextReminder(tx: Queryable, licenseId: number, at: Date | null): Promise<void> {
  await tx.query(statement`UPDATE licenses SET next_reminder_at = ${instant(at)} WHERE id = ${licenseId}`);
}

/** Skips a license that has changed since it was read: whoever changed it planned it too. */
export async function correctNextReminders(
  db: Queryable,
  corrections: { state: ScheduledLicense; at: Date | null }[],
): Promise<void> {
  if (corrections.length === 0) return;
  const rows = corrections.map(({ state, at }) => ({
    id: state.id,
    expiry: state.expires_on,
    was: state.next_reminder_at,
    at,
  }));
  await db.query(statement`
    UPDATE licenses l SET next_reminder_at = c.at
    FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) AS c (id int, expiry date, was timestamptz, at timestamptz)
    WHERE l.id = c.id AND l.expires_on IS NOT DISTINCT FROM c.expiry
      AND date_trunc('milliseconds', l.next_reminder_at) IS NOT DISTINCT FROM c.was`);
}

export function findDueAlarms(db: Queryable, before: Date, limit: number): Promise<readonly Alarm[]> {
  return db.any(sql.type(z.object({ licenseId: z.int(), at: z.date() }))`
    SELECT id AS "licenseId", next_reminder_at AS at FROM licenses
    WHERE next_reminder_at <= ${instant(before)} ORDER BY next_reminder_at LIMIT ${limit}`);
}
