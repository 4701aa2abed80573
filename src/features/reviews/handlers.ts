import { readPage } from '../../contract/page.js';
import { departmentsOf, managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { findReviews } from '../../core/reviews/queries.js';
import type { Services } from '../../core/services.js';
import { accept } from './accept.js';
import { findRejections } from './my-rejections.js';
import { reject } from './reject.js';
import { settle } from './settle.js';

export function reviewHandlers(
  services: Services,
): Handlers<'listReviews' | 'acceptReview' | 'rejectReview' | 'listMyRejections'> {
  const { db, calendar } = services;
  return {
    async listReviews(request) {
      const { departamentoId, usuarioId: userId, papeles: withPapers, cursor: after, limit } = request.params;
      const manager = managerOf(request);
      const filter = {
        departments: departmentsOf(manager, departamentoId),
        by: manager.by,
        withPapers,
        userId,
        after,
      };
      const { rows, next } = await readPage(
        limit,
        (size) => findReviews(db, { ...filter, today: calendar.today(), limit: size }),
        (review) => review.revision_id,
      );
      return { status: 200, body: { revisiones: rows, siguiente: next } };
    },

    async acceptReview(request) {
      await settle(services, request, 'aceptada', (tx, open) => accept(tx, services, open, request.body));
      return { status: 204 };
    },

    async rejectReview(request) {
      const reason = request.body.motivo ?? null;
      await settle(services, request, 'rechazada', (tx, open) => reject(tx, services, open, reason));
      return { status: 204 };
    },

    listMyRejections: async ({ claims, params }) => ({
      status: 200,
      body: { rechazos: await findRejections(db, claims.usuario_id, params.papeles ?? false) },
    }),
  };
}
