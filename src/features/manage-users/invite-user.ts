import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { lockPerson, type Manager, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import type { Actor } from '../../core/policy/actor.js';
import { permit } from '../../core/policy/policy.js';
import type { Services } from '../../core/services.js';
import { createUser } from '../../core/users/create-user.js';
import { queueInvitation } from '../../core/users/invite.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import { setSupervised } from '../../core/users/supervise.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';

const MOST_AT_ONCE = 500;

/** Gives the new person's id. */
export async function addPerson(
  tx: Queryable,
  services: Services,
  manager: Manager,
  form: Schemas['InviteUserRequest'],
): Promise<number> {
  const { by } = manager;
  const grantsRole = Boolean(form.usuarioRolId) && by.actorKind === 'administrator';
  const userId = (await createUser({ ...services, db: tx }, form, { by, grantsRole })).user.usuario_id;
  if (form.departamentosSupervisados)
    await setSupervised(tx, await lockPerson(tx, manager, userId), form.departamentosSupervisados, by);
  if (form.usuarioCorreo && form.invitar !== false) await queueInvitation(tx, userId);
  return userId;
}

async function invite(tx: Queryable, userId: number, by: Actor): Promise<void> {
  await queueInvitation(tx, userId);
  await recordEvent(tx, { ...by, kind: 'usuario_invitado', userId });
}

export async function resendInvitation(
  { db, limits }: Services,
  request: Request<'resendInvitation'>,
): Promise<void> {
  const userId = request.params.id;
  const manager = managerOf(request);
  await limits.mailRequests.consume(`invitation ${userId}`);
  await db.transaction(async (tx) => {
    const person = await lockPerson(tx, manager, userId);
    permit(manager.by, person, { invitation: true });
    if (person.password_hash === NO_PASSWORD && person.account.usuario_correo)
      await invite(tx, userId, manager.by);
  });
}

export function inviteWaitingUsers(db: Queryable, { by }: Manager): Promise<Schemas['InvitationCount']> {
  const waiting = sql.fragment`
    users WHERE password_hash = ${NO_PASSWORD} AND email <> '' AND invited_at IS NULL AND NOT disabled`;
  return db.transaction(async (tx) => {
    const people = await tx.any(sql.type(idRow)`
      SELECT id FROM ${waiting} ORDER BY id LIMIT ${MOST_AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED`);
    for (const { id } of people) await invite(tx, id, by);
    const { pendientes } = await tx.one(
      sql.type(z.object({ pendientes: z.int() }))`SELECT count(*) AS pendientes FROM ${waiting}`,
    );
    return { invitadas: people.length, pendientes };
  });
}
