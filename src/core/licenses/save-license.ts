import { sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import { recordEvent, type Actor } from '../audit/queries.js';
import { deleteRenewalLinks } from '../links/queries.js';
import { cancelMail, lockQueuedMail } from '../outbox/queries.js';
import type { Scheduler } from '../schedule/scheduler.js';
import { announce, announceLicenses } from '../webhooks/announce.js';
import { ownLicense } from './errors.js';
import { writeLicense, type LicenseColumns, type StoredLicense } from './queries.js';

interface LicenseChange {
  userId: number;
  /** Absent for a new license. */
  previous?: StoredLicense;
  columns: LicenseColumns;
  /** A manager's word. Without it, a confirmation lasts while nothing changes. */
  confirmed?: boolean;
  by: Actor;
}

const COLUMNS = ['type_id', 'number', 'first_year', 'expires_on'] as const;

function detailOf({ type_name, expires_on }: StoredLicense, previous?: StoredLicense): string {
  const from = previous && previous.expires_on !== expires_on ? `${previous.expires_on ?? '-'} -> ` : '';
  return `${type_name}: ${from}${expires_on ?? '-'}`;
}

/** Saves a license of a user whom `tx` has locked, with its reminders, its links and its audit events. */
export async function saveLicense(
  tx: Queryable,
  scheduler: Scheduler,
  { userId, previous, columns, confirmed: said, by }: LicenseChange,
): Promise<StoredLicense> {
  const changed = COLUMNS.some((column) => columns[column] !== previous?.[column]);
  const stillConfirmed = !changed && previous?.confirmed === true;
  const confirmed = said ?? stillConfirmed;
  if (confirmed && !stillConfirmed && by.actorId === userId) throw ownLicense();
  const renewed = previous !== undefined && (columns.expires_on ?? '') > (previous.expires_on ?? '');
  const saved = await writeLicense(tx, userId, previous?.id, columns, { confirmed, renewed });

  if (saved.expires_on !== previous?.expires_on) {
    await cancelMail(tx, { license_id: [saved.id] });
    await deleteRenewalLinks(tx, userId, saved.id);
    await scheduler.replan(tx, userId, saved.id);
  }
  if (changed) {
    const kind = renewed ? 'licencia_renovada' : previous ? 'licencia_modificada' : 'licencia_agregada';
    await recordEvent(tx, { ...by, kind, userId, detail: detailOf(saved, previous) });
  }
  if (confirmed !== stillConfirmed) {
    const kind = confirmed ? 'licencia_confirmada' : 'confirmacion_retirada';
    await recordEvent(tx, { ...by, kind, userId, detail: detailOf(saved) });
  }
  if (renewed) await announceLicenses(tx, 'license.renewed', [saved.id]);
  if (confirmed && !stillConfirmed) await announceLicenses(tx, 'license.confirmed', [saved.id]);
  if (changed ? !renewed : stillConfirmed && !confirmed)
    await announce(tx, 'user.updated', userId, { campos: ['licencias'] });
  return saved;
}

/** Deletes one license, or all, of a user whom `tx` has locked, with their mail and their jobs. */
export async function deleteLicenses(
  tx: Queryable,
  scheduler: Scheduler,
  userId: number,
  id?: number,
): Promise<void> {
  await lockQueuedMail(tx, userId);
  const deleted = await tx.any(sql.type(z.object({ licenseId: z.int(), from: z.date().nullable() }))`
    DELETE FROM licenses WHERE user_id = ${userId} AND id = coalesce(${id ?? null}, id)
    RETURNING id AS "licenseId", next_reminder_at AS "from"`);
  for (const move of deleted) scheduler.moveAlarm(tx, move);
}

export async function removeLicense(
  tx: Queryable,
  scheduler: Scheduler,
  { userId, license, by }: { userId: number; license: StoredLicense; by: Actor },
): Promise<void> {
  await deleteLicenses(tx, scheduler, userId, license.id);
  await announce(tx, 'user.updated', userId, { campos: ['licencias'] });
  await recordEvent(tx, { ...by, kind: 'licencia_eliminada', userId, detail: detailOf(license) });
}
