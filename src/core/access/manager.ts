import { type Precondition, requireVersion } from '../../contract/version.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import type { Actor } from '../policy/actor.js';
import { permit } from '../policy/policy.js';
import { findUserById, lockUser, type StoredUser } from '../users/queries.js';
import type { ApiKey } from './api-keys.js';
import { noSuchUser } from './errors.js';

/** Someone who acts on other people. */
export interface Manager {
  /** A supervisor's. Administrators and keys have no such limit. */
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

/** Another department's person is not found, like one who does not exist. */
export function seenBy({ departments }: Manager, person: StoredUser | null): StoredUser {
  if (!person || departments?.includes(person.account.departamento_id) === false) throw noSuchUser();
  return person;
}

export async function readPerson(db: Queryable, manager: Manager, id: number): Promise<StoredUser> {
  return seenBy(manager, await findUserById(db, id));
}

/** Locks a person in whom the manager may change something, and who has the version that `precondition` names. */
export async function lockPerson(
  tx: Queryable,
  manager: Manager,
  id: number,
  precondition: Precondition = {},
): Promise<StoredUser> {
  const person = seenBy(manager, await lockUser(tx, id));
  permit(manager.by, person, {});
  requireVersion(precondition, person.account.version);
  return person;
}
