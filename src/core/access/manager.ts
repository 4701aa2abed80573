import type { Queryable } from '../../platform/postgres/database.js';
import type { Actor } from '../audit/queries.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import { findUserById, lockUser, type StoredUser } from '../users/queries.js';
import type { ApiKey } from './api-keys.js';
import { keyNotAllowed, noSuchUser, notAdministrator } from './errors.js';

/** Someone who acts on other people. */
export interface Manager {
  kind: 'administrator' | 'supervisor' | 'key';
  /** A supervisor's. The others have no such limit. */
  departments: number[] | undefined;
  by: Actor;
}

export function managerOf({ caller, ip }: { caller: StoredUser | ApiKey; ip: string }): Manager {
  if ('writes' in caller) return { kind: 'key', departments: undefined, by: { apiKey: caller.name, ip } };
  const by = { actorId: caller.user.usuario_id, ip };
  return caller.role_id === ADMINISTRATOR
    ? { kind: 'administrator', departments: undefined, by }
    : { kind: 'supervisor', departments: caller.supervised, by };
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
  if (manager.kind !== 'administrator' && person.role_id === ADMINISTRATOR)
    throw manager.kind === 'key' ? keyNotAllowed() : notAdministrator();
  return person;
}
