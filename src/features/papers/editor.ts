import type { Claims } from '../../contract/types.js';
import type { Precondition } from '../../contract/version.js';
import { lockCaller } from '../../core/access/caller.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { type Actor, asPerson } from '../../core/policy/actor.js';
import type { StoredUser } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';

/** Who changes a paper, and the version that they read. `lockHolder` also checks that they may reach the holder. */
export interface Editor {
  lockHolder: (tx: Queryable) => Promise<StoredUser>;
  by: Actor;
  /** The holder's id, if the holder is the editor. */
  ownId?: number;
  precondition: Precondition;
}

export function asOwner({ claims, ip, params }: { claims: Claims; ip: string; params: unknown }): Editor {
  return {
    lockHolder: (tx) => lockCaller(tx, claims),
    by: asPerson(ip),
    ownId: claims.usuario_id,
    precondition: params as Precondition,
  };
}

export function asManager(request: Pick<Request<'listUserLicenses'>, 'caller' | 'ip' | 'params'>): Editor {
  const manager = managerOf(request);
  const params: Precondition & { id: number } = request.params;
  return { lockHolder: (tx) => lockPerson(tx, manager, params.id), by: manager.by, precondition: params };
}
