import { randomUUID } from 'node:crypto';
import { recordEvent } from '../../core/audit/queries.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { ApiError } from '../../contract/errors.js';
import type { Request, Schemas } from '../../contract/types.js';
import { cancelMail } from '../../core/outbox/queries.js';
import type { Database } from '../../platform/postgres/database.js';
import { replan } from '../../core/schedule/replan.js';
import type { Schedule } from '../../core/schedule/schedule.js';
import type { Move, Scheduler } from '../../core/schedule/scheduler.js';
import { keepAnAdministrator } from '../../core/access/caller.js';
import { lockUser, updateColumns } from '../../core/users/queries.js';
import { readManagedUser } from './queries.js';

export interface Managing {
  db: Database;
  schedule: Schedule;
  scheduler: Scheduler;
}

export async function updateUser(
  { db, schedule, scheduler }: Managing,
  { body, params: { id }, claims, ip }: Request<'updateUser'>,
): Promise<Schemas['ManagedUser']> {
  const event = { userId: id, actorId: claims.usuario_id, ip };
  let move: Move | null = null;

  const updated = await db.transaction(async (tx) => {
    const stored = await lockUser(tx, id);
    if (!stored) throw new ApiError(404, 'Usuario no encontrado');
    const role = body.usuarioRolId ?? stored.role_id;
    const disabled = body.deshabilitado ?? stored.disabled;
    if (role !== ADMINISTRATOR || disabled) await keepAnAdministrator(tx, stored);

    if (role !== stored.role_id) {
      await updateColumns(tx, id, { role_id: role });
      await recordEvent(tx, { ...event, kind: 'rol_asignado', detail: `${stored.role_id} -> ${role}` });
    }
    if (disabled !== stored.disabled) {
      // A new session key, so that enabling the user again does not revive their old tokens.
      await updateColumns(tx, id, { disabled, session_key: randomUUID() });
      await recordEvent(tx, { ...event, kind: disabled ? 'usuario_deshabilitado' : 'usuario_habilitado' });
      if (disabled) await cancelMail(tx, id, ['reminder', 'verification', 'password-reset']);
      move = await replan(tx, schedule, id);
    }
    return readManagedUser(tx, id);
  });
  scheduler.refresh(move);
  return updated;
}
