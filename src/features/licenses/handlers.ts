import type { Handlers } from '../../contract/types.js';
import { cancelMail } from '../../core/outbox/queries.js';
import type { Database } from '../../platform/postgres/database.js';
import { replan } from '../../core/schedule/replan.js';
import type { Schedule } from '../../core/schedule/schedule.js';
import type { Scheduler } from '../../core/schedule/scheduler.js';
import { lockCaller } from '../../core/access/caller.js';
import { licenseColumns, removeLicense, upsertLicense } from '../../core/licenses/queries.js';

interface Needs {
  db: Database;
  schedule: Schedule;
  scheduler: Scheduler;
}

export function licenseHandlers({
  db,
  schedule,
  scheduler,
}: Needs): Handlers<'setLicense' | 'deleteLicense'> {
  return {
    async setLicense({ body, claims }) {
      const { license, move } = await db.transaction(async (tx) => {
        const { usuario_id: userId } = (await lockCaller(tx, claims)).user;
        const { license, redated } = await upsertLicense(tx, userId, licenseColumns(body));
        if (!redated) return { license, move: null };
        await cancelMail(tx, userId, ['reminder']);
        return { license, move: await replan(tx, schedule, userId) };
      });
      scheduler.refresh(move);
      return { status: 200, body: license };
    },

    async deleteLicense({ claims }) {
      const move = await db.transaction(async (tx) =>
        removeLicense(tx, (await lockCaller(tx, claims)).user.usuario_id),
      );
      scheduler.refresh(move);
      return { status: 204 };
    },
  };
}
