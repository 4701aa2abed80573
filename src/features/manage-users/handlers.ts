import { readPage } from '../../contract/page.js';
import { lockPerson, managerOf, readPerson } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { findEvents } from '../../core/audit/queries.js';
import { horizonOf } from '../../core/licenses/standing.js';
import type { Services } from '../../core/services.js';
import { eraseUser } from '../../core/users/remove-user.js';
import { inviteUser, resendInvitation } from './invite-user.js';
import { findMailTo, readUserDetail, searchUsers } from './queries.js';
import { updateUser } from './update-user.js';

type Ids =
  | 'listUsers'
  | 'getUser'
  | 'inviteUser'
  | 'resendInvitation'
  | 'updateUser'
  | 'deleteUser'
  | 'listUserMail'
  | 'listUserHistory'
  | 'listAuditEvents';

const byId = ({ id }: { id: number }): number => id;

export function userHandlers(services: Services): Handlers<Ids> {
  const { db, scheduler } = services;
  return {
    async listUsers(request) {
      const { q: text, cursor: after = '0', limit } = request.params;
      const { departments } = managerOf(request);
      const { rows, next } = await readPage(
        limit,
        (size) => searchUsers(db, { departments, text, after, limit: size }),
        (user) => user.usuario_id,
      );
      return { status: 200, body: { usuarios: rows, siguiente: next } };
    },

    async getUser(request) {
      await readPerson(db, managerOf(request), request.params.id);
      return { status: 200, body: await readUserDetail(db, horizonOf(services), request.params.id) };
    },

    inviteUser: async (request) => ({ status: 201, body: await inviteUser(services, request) }),
    resendInvitation: (request) => resendInvitation(services, request).then(() => ({ status: 202 })),
    updateUser: async (request) => ({ status: 200, body: await updateUser(services, request) }),

    deleteUser: (request) =>
      db.transaction(async (tx) => {
        const manager = managerOf(request);
        await eraseUser(tx, scheduler, await lockPerson(tx, manager, request.params.id), manager.by);
        return { status: 204 };
      }),

    async listUserMail(request) {
      const { id, cursor, limit } = request.params;
      await readPerson(db, managerOf(request), id);
      const { rows, next } = await readPage(limit, (size) => findMailTo(db, id, cursor, size), byId);
      return { status: 200, body: { correos: rows, siguiente: next } };
    },

    async listUserHistory(request) {
      const { id: userId, cursor: before, limit } = request.params;
      const manager = managerOf(request);
      await readPerson(db, manager, userId);
      const { rows, next } = await readPage(
        limit,
        (size) => findEvents(db, { userId, before, limit: size, changesOnly: true }),
        byId,
      );
      const eventos = manager.kind === 'administrator' ? rows : rows.map((event) => ({ ...event, ip: null }));
      return { status: 200, body: { eventos, siguiente: next } };
    },

    async listAuditEvents({ params: { usuarioId: userId, cursor: before, limit } }) {
      const { rows, next } = await readPage(
        limit,
        (size) => findEvents(db, { userId, before, limit: size }),
        byId,
      );
      return { status: 200, body: { eventos: rows, siguiente: next } };
    },
  };
}
