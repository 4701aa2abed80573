import { requireVersion } from '../../contract/version.js';
import { managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { findUserById, lockUser } from '../../core/users/queries.js';
import { alreadyMerged } from './errors.js';
import { findMerge, merge } from './merge.js';
import { readPair, versionOf } from './pair.js';
import { planMerge } from './plan.js';
import { previewOf } from './preview.js';

/** Two merges that lock in this order cannot deadlock. */
const inOrder = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);

export function mergeHandlers(services: Services): Handlers<'previewMerge' | 'mergeUsers'> {
  const { db, calendar } = services;
  return {
    async previewMerge(request) {
      const ids = inOrder(request.params.id, request.params.usuarioId);
      if (await findMerge(db, ids)) throw alreadyMerged();
      const people = [await findUserById(db, ids[0]), await findUserById(db, ids[1])];
      const pair = await readPair(db, people, managerOf(request).by, calendar.today());
      return { status: 200, body: previewOf(planMerge(pair)) };
    },

    mergeUsers: (request) =>
      db.transaction(async (tx) => {
        const [{ by }, ids] = [managerOf(request), inOrder(request.params.id, request.body.usuarioId)];
        const people = [await lockUser(tx, ids[0]), await lockUser(tx, ids[1])];
        const done = await findMerge(tx, ids);
        if (done) return { status: 200, body: done };
        const pair = await readPair(tx, people, by, calendar.today());
        requireVersion(request.params, versionOf(pair));
        await merge(tx, services, planMerge(pair), by);
        return { status: 200, body: { usuario_id: pair.stays.id, usuario_unido_id: pair.goes.id } };
      }),
  };
}
