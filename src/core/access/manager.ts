import type { Queryable } from '../../platform/postgres/database.js';
import type { Actor } from '../audit/queries.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import { findUserById, lockUser, type StoredUser } from '../users/queries.js';
import { noSuchUser, notAdministrator } from './errors.js';

/** Someone who acts on other people. */
export interface Manager {
  /** A supervisor's. An administrator has no such limit. */
  departments: number[] | undefined;
  by: Actor;
}

export function managerOf({ caller, ip }: { caller: StoredUser; ip: string }): Manager {
  return {
    departments: caller.role_id === ADMINISTRATOR ? undefined : caller.supervised,
    by: { actorId: caller.user.usuario_id, ip },
  };
}

/** Those of the manager's departments that a filter leaves. Undefined means all. */
export function departmentsOf({ departments }: Manager, only?: number): number[] | undefined {
  return only === undefined ? departments : (departments ?? [only]).filter((id) => id === only);
}

function seenBy({ departments }: Manager, person: StoredUser | null): StoredUser {
  if (!person || departments?.includes(person.user.departamento_id) === false) throw noSuchUser();
  return person;
}

/** Another department's person is not found, like one who does not exist. */
export async function readPerson(db: Queryable, manager: Manager, id: number): Promise<StoredUser> {
  return seenBy(manager, await findUserById(db, id));
}

/** Locks a person whom the manager may change. */
export async function lockPerson(tx: Queryable, manager: Manager, id: number): Promise<StoredUser> {
  const person = seenBy(manager, await lockUser(tx, id));
  if (manager.departments && person.role_id === ADMINISTRATOR) throw notAdministrator();
  return person;
}
