import { lockCaller } from '../../core/access/caller.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { endAllSessions } from '../../core/users/end-all-sessions.js';
import { endOtherSessions, endOwnSession, endSession } from '../../core/users/session-queries.js';
import { noSuchSession } from './errors.js';
import { listSessions } from './list-sessions.js';

type Ids = 'listSessions' | 'endSession' | 'endOtherSessions' | 'endUserSessions';

export function sessionHandlers({ db }: Services): Handlers<Ids> {
  return {
    listSessions: async ({ claims }) => ({ status: 200, body: { sesiones: await listSessions(db, claims) } }),

    endSession: ({ claims, params, ip }) =>
      db.transaction(async (tx) => {
        const userId = claims.usuario_id;
        if (params.sessionId === claims.jti) await endOwnSession(tx, claims);
        else if (!(await endSession(tx, userId, params.sessionId))) throw noSuchSession();
        await recordEvent(tx, { ...asPerson(ip), kind: 'sesion_cerrada', userId });
        return { status: 204 };
      }),

    endOtherSessions: ({ claims, ip }) =>
      db.transaction(async (tx) => {
        await lockCaller(tx, claims);
        await endOtherSessions(tx, claims);
        await recordEvent(tx, { ...asPerson(ip), kind: 'sesiones_cerradas', userId: claims.usuario_id });
        return { status: 204 };
      }),

    endUserSessions: (request) =>
      db.transaction(async (tx) => {
        const manager = managerOf(request);
        await endAllSessions(tx, await lockPerson(tx, manager, request.params.id), manager.by);
        return { status: 204 };
      }),
  };
}
