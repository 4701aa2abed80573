import type { Queryable } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import { announce } from '../webhooks/announce.js';
import { REPORTED, type UserChanges } from './changes.js';
import type { StoredUser } from './queries.js';

/** One webhook event tells of all fields. In the audit record, an address and a role each have their own. */
export async function reportChanges(
  tx: Queryable,
  stored: StoredUser,
  changes: UserChanges,
  by: Actor,
): Promise<void> {
  const { account } = stored;
  const userId = account.usuario_id;
  const columns = (Object.keys(REPORTED) as (keyof typeof REPORTED)[]).filter((column) => column in changes);
  if (columns.length === 0) return;
  const valuesOf = (some: typeof columns): { before: object; after: object } => ({
    before: Object.fromEntries(some.map((column) => [REPORTED[column], account[REPORTED[column]]])),
    after: Object.fromEntries(some.map((column) => [REPORTED[column], changes[column]])),
  });
  await announce(tx, 'user.updated', userId, { campos: columns.map((column) => REPORTED[column]) });

  const others = columns.filter((column) => column !== 'email' && column !== 'role_id');
  if (others.length > 0) {
    const detail = others.map((column) => REPORTED[column]).join(', ');
    await recordEvent(tx, { ...by, kind: 'usuario_modificado', userId, detail, ...valuesOf(others) });
  }
  if (changes.role_id !== undefined) {
    const detail = `${account.usuario_rol_id} -> ${changes.role_id}`;
    await recordEvent(tx, { ...by, kind: 'rol_asignado', userId, detail, ...valuesOf(['role_id']) });
  }
  if (changes.email !== undefined)
    await recordEvent(tx, { ...by, kind: 'correo_cambiado', userId, ...valuesOf(['email']) });
}
