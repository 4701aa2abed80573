import { randomUUID } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Calendar } from '../../platform/calendar.js';
import { instant, statement, type Queryable } from '../../platform/postgres/database.js';
import { erasePersonalDetails, recordEvent } from '../audit/queries.js';
import { deleteLicenses } from '../papers/store.js';
import { deleteLinks } from '../links/queries.js';
import { cancelMessages } from '../outbox/queue.js';
import { type Actor, isOwn } from '../policy/actor.js';
import { permit } from '../policy/policy.js';
import { holdsExpired } from '../reviews/queries.js';
import { closeReview, findReviewsOf, openReview } from '../reviews/review.js';
import type { Scheduler } from '../schedule/scheduler.js';
import { announce, anonymizeEvents } from '../webhooks/announce.js';
import { nextVersion, updateColumns } from './changes.js';
import { forgetImportRows } from './forget-import-rows.js';
import { keepAnAdministrator, type StoredUser } from './queries.js';

/** Sets or ends the day on which a user whom `tx` has locked will be disabled. False if it was so already. */
export async function planLeaving(
  tx: Queryable,
  calendar: Calendar,
  stored: StoredUser,
  leavesOn: string | null,
  by: Actor,
): Promise<boolean> {
  const userId = stored.account.usuario_id;
  const { day } = await tx.one(
    sql.type(
      z.object({ day: z.string().nullable() }),
    )`SELECT leaves_on AS day FROM users WHERE id = ${userId}`,
  );
  if (day === leavesOn) return false;
  // No worker acted on its day. He has been barred since then all the same, and those days must stay so.
  if (day && day < calendar.today())
    await tx.query(statement`
      INSERT INTO disabled_periods (user_id, since, until)
      VALUES (${userId}, ${instant(calendar.instantOf(day, 0))}, ${instant(new Date())})`);
  tx.noteChange({ userId });
  await updateColumns(tx, userId, { leaves_on: leavesOn, version: nextVersion(stored) });
  await recordEvent(tx, {
    ...by,
    kind: 'usuario_modificado',
    userId,
    detail: 'baja_programada',
    before: { baja_programada: day },
    after: { baja_programada: leavesOn },
  });
  return true;
}

/**
 * Cancels the planned leaving of a user whom `tx` has locked. That keeps them enabled, so it takes the right to enable.
 */
export async function callOffLeaving(
  tx: Queryable,
  calendar: Calendar,
  stored: StoredUser,
  by: Actor,
): Promise<void> {
  permit(by, stored, { enable: true });
  if (await planLeaving(tx, calendar, stored, null, by))
    await announce(tx, 'user.updated', stored.account.usuario_id, { campos: ['baja_programada'] });
}

/** Disables or enables a user whom `tx` has locked. Either one cancels a planned leaving. */
export async function setDisabled(
  tx: Queryable,
  { scheduler, calendar }: { scheduler: Scheduler; calendar: Calendar },
  stored: StoredUser,
  disabled: boolean,
  by: Actor,
): Promise<void> {
  permit(by, stored, { [disabled ? 'disable' : 'enable']: disabled !== stored.disabled });
  if (disabled === stored.disabled) return;
  const [userId, now] = [stored.account.usuario_id, instant(new Date())];
  await keepAnAdministrator(tx, stored);
  await planLeaving(tx, calendar, stored, null, by);
  // A new session key, so that enabling the user again does not revive their old tokens.
  await updateColumns(tx, userId, { disabled, session_key: randomUUID(), version: nextVersion(stored) });
  await tx.query(
    disabled
      ? statement`INSERT INTO disabled_periods (user_id, since) VALUES (${userId}, ${now})`
      : statement`UPDATE disabled_periods SET until = ${now} WHERE user_id = ${userId} AND until IS NULL`,
  );
  tx.noteChange({ userId });
  await recordEvent(tx, {
    ...by,
    kind: disabled ? 'usuario_deshabilitado' : 'usuario_habilitado',
    userId,
    before: { deshabilitado: !disabled },
    after: { deshabilitado: disabled },
  });
  await (disabled
    ? announce(tx, 'user.disabled', userId)
    : announce(tx, 'user.updated', userId, { campos: ['deshabilitado'] }));
  if (disabled) await cancelMessages(tx, { user_id: [userId] });
  await scheduler.replan(tx, userId);
}

/**
 * Whether he has a hold, even a future one, or is barred in an office that has blocking requirements. He could shed
 * either by erasing himself and registering again.
 */
async function isBarred(tx: Queryable, userId: number, today: string): Promise<boolean> {
  const { found } = await tx.one(sql.type(z.object({ found: z.boolean() }))`
    SELECT EXISTS (
      SELECT FROM rulings WHERE user_id = ${userId} AND paper_type_id IS NULL AND lifted_at IS NULL
        AND (last_day IS NULL OR last_day >= ${today}::date)
    ) OR (
      EXISTS (SELECT FROM requirements WHERE until IS NULL AND blocks)
      AND EXISTS (SELECT FROM standings WHERE user_id = ${userId} AND level = 'barred')
    ) AS found`);
  return found;
}

/**
 * Erases a user whom `tx` has locked. The audit record keeps their id alone. Someone who erases themselves leaves
 * a review with only the department, the day and whether a license had expired or he was barred, so that a supervisor
 * knows to look for who is missing.
 */
export async function eraseUser(
  tx: Queryable,
  { scheduler, calendar }: { scheduler: Scheduler; calendar: Calendar },
  stored: StoredUser,
  by: Actor,
): Promise<void> {
  permit(by, stored, { erase: true });
  const { usuario_id: userId, departamento_id: department_id } = stored.account;
  await keepAnAdministrator(tx, stored);
  const had_expired = await holdsExpired(tx, userId, calendar.today());
  await deleteLicenses(tx, scheduler, userId);
  const reviews = await findReviewsOf(tx, userId);
  for (const review of reviews) await closeReview(tx, review, 'retirada');
  if (isOwn(by, userId))
    await openReview(tx, {
      kind: 'cuenta_eliminada',
      user_id: null,
      department_id,
      had_expired,
      was_barred: await isBarred(tx, userId, calendar.today()),
      former_department_id: reviews[0]?.former_department_id,
      created_at: calendar.instantOf(calendar.today(), 0),
    });
  // This waits for a worker that is refreshing the standing, whose events would otherwise keep the name.
  await tx.query(statement`DELETE FROM standings WHERE user_id = ${userId}`);
  await anonymizeEvents(tx, userId);
  await announce(tx, 'user.deleted', userId);
  await forgetImportRows(tx, stored);
  await tx.query(statement`DELETE FROM users WHERE id = ${userId}`);
  await deleteLinks(tx, userId);
  await erasePersonalDetails(tx, userId);
  // The IP address of someone who erases themselves is left out, since it would still identify them.
  await recordEvent(tx, {
    ...by,
    ...(isOwn(by, userId) && { ip: undefined }),
    kind: 'cuenta_eliminada',
    userId,
  });
}
