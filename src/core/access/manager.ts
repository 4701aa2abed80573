import { type Precondition, requireVersion } from '../../contract/version.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import type { Actor } from '../policy/actor.js';
import { permit } from '../policy/policy.js';
import { findMove } from '../reviews/move.js';
import { findUserById, lockUser, type StoredUser } from '../users/queries.js';
import type { ApiKey } from './api-keys.js';
import { noSuchUser } from './errors.js';

/** Someone who acts on other people. */
export interface Manager {
  /** The departments that a supervisor is limited to. Undefined for an administrator or a key. */
  departments: number[] | undefined;
  by: Actor;
}

export function managerOf({ caller, ip }: { caller: StoredUser | ApiKey; ip: string }): Manager {
  if ('writes' in caller)
    return { departments: undefined, by: { actorKind: 'key', apiKey: caller.name, ip } };
  const {
    usuario_id: actorId,
    usuario_rol_id: role,
    departamentos_supervisados: departments,
  } = caller.account;
  return role === ADMINISTRATOR
    ? { departments: undefined, by: { actorKind: 'administrator', actorId, ip } }
    : { departments, by: { actorKind: 'supervisor', actorId, ip } };
}

/** Those of the manager's departments that a filter leaves. Undefined means all. */
export function departmentsOf({ departments }: Manager, only?: number): number[] | undefined {
  return only === undefined ? departments : (departments ?? [only]).filter((id) => id === only);
}

/** A supervisor still sees someone who has moved himself out of her department, until that move is reviewed. */
export async function sees(
  db: Queryable,
  { departments }: Manager,
  { account }: StoredUser,
): Promise<boolean> {
  if (!departments || departments.includes(account.departamento_id)) return true;
  const former = (await findMove(db, account.usuario_id))?.former_department_id;
  return departments.some((id) => id === former);
}

/** Another department's person is not found, like one who does not exist. */
export async function seenBy(
  db: Queryable,
  manager: Manager,
  person: StoredUser | null,
): Promise<StoredUser> {
  if (!person || !(await sees(db, manager, person))) throw noSuchUser();
  return person;
}

export async function readPerson(db: Queryable, manager: Manager, id: number): Promise<StoredUser> {
  return seenBy(db, manager, await findUserById(db, id));
}

/** Locks a person in whom the manager may change something, and who has the version that `precondition` names. */
export async function lockPerson(
  tx: Queryable,
  manager: Manager,
  id: number,
  precondition: Precondition = {},
): Promise<StoredUser> {
  const person = await seenBy(tx, manager, await lockUser(tx, id));
  permit(manager.by, person, {});
  requireVersion(precondition, person.account.version);
  return person;
}
