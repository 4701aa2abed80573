import { readPage } from '../../contract/page.js';
import type { Handlers } from '../../core/access/request.js';
import { findEvents } from '../../core/audit/queries.js';
import type { Services } from '../../core/services.js';
import { searchUsers } from './queries.js';
import { updateUser } from './update-user.js';

export function userHandlers(services: Services): Handlers<'listUsers' | 'updateUser' | 'listAuditEvents'> {
  const { db } = services;
  return {
    async listUsers({ params: { q = '', cursor = '0', limit } }) {
      const { rows, next } = await readPage(
        limit,
        (size) => searchUsers(db, q, cursor, size),
        (user) => user.usuario_id,
      );
      return { status: 200, body: { usuarios: rows, siguiente: next } };
    },

    updateUser: async (request) => ({ status: 200, body: await updateUser(services, request) }),

    async listAuditEvents({ params: { usuarioId: userId, cursor: before, limit } }) {
      const { rows, next } = await readPage(
        limit,
        (size) => findEvents(db, { userId, before, limit: size }),
        ({ id }) => id,
      );
      return { status: 200, body: { eventos: rows, siguiente: next } };
    },
  };
}
