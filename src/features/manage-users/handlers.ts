import { findEvents } from '../../core/audit/queries.js';
import type { Handlers } from '../../contract/types.js';
import { listExpiringLicenses, type Reporting } from '../reports/list-expiring-licenses.js';
import { readPage } from '../../contract/page.js';
import { searchUsers } from './queries.js';
import { type Managing, updateUser } from './update-user.js';

export function adminHandlers(
  needs: Managing & Reporting,
): Handlers<'listUsers' | 'updateUser' | 'listExpiringLicenses' | 'listAuditEvents'> {
  const { db } = needs;
  return {
    async listUsers({ params: { q = '', cursor = '0', limit } }) {
      const { rows, next } = await readPage(
        limit,
        (size) => searchUsers(db, q, cursor, size),
        (user) => user.usuario_id,
      );
      return { status: 200, body: { usuarios: rows, siguiente: next } };
    },

    updateUser: async (request) => ({ status: 200, body: await updateUser(needs, request) }),

    listExpiringLicenses: (request) => listExpiringLicenses(needs, request),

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
