import { requireDayWithin } from '../../contract/day-range.js';
import { managerOf, readPerson } from '../../core/access/manager.js';
import type { Handlers, Request } from '../../core/access/request.js';
import { requirePaperType } from '../../core/catalogs/paper-types.js';
import type { Services } from '../../core/services.js';
import { addDays, addMonths, dayAsWritten } from '../../platform/calendar.js';
import { findRulings, type RulingKind, shownHold, shownWaiver, type StoredRuling } from './queries.js';
import { addRuling, type Case, liftRuling } from './rule.js';

/** A hold cannot be taken off past days, so this limits the harm of a mistyped year. */
const MOST_DAYS_BACK = 31;
const LONGEST_WAIVER = 60;

const caseOf = (request: Pick<Request<'listHolds'>, 'caller' | 'ip' | 'params'>, kind: RulingKind): Case => ({
  kind,
  userId: request.params.id,
  manager: managerOf(request),
});

type Ids = `${'add' | 'lift'}${'Hold' | 'Waiver'}` | 'listHolds' | 'listWaivers';

export function rulingHandlers({ db, calendar }: Services): Handlers<Ids> {
  async function list({ kind, userId, manager }: Case): Promise<readonly StoredRuling[]> {
    await readPerson(db, manager, userId);
    return findRulings(db, userId, kind);
  }

  async function lift(about: Case, id: number): Promise<{ status: 204 }> {
    await db.transaction((tx) => liftRuling(tx, about, id, calendar.today()));
    return { status: 204 };
  }

  return {
    async listHolds(request) {
      const about = caseOf(request, 'hold');
      const suspensiones = (await list(about)).map((hold) => shownHold(hold, about.manager.by, calendar));
      return { status: 200, body: { suspensiones } };
    },
    async addHold(request) {
      const about = caseOf(request, 'hold');
      const { motivo: reason, desde, hasta } = request.body;
      const today = calendar.today();
      const [firstDay, lastDay] = [dayAsWritten(desde) ?? today, dayAsWritten(hasta)];
      requireDayWithin('desde', firstDay, addDays(today, -MOST_DAYS_BACK), addMonths(today, 12));
      if (lastDay) requireDayWithin('hasta', lastDay, firstDay, addMonths(today, 120));
      const hold = await db.transaction((tx) =>
        addRuling(tx, about, { paperTypeId: null, reason, firstDay, lastDay }),
      );
      return { status: 201, body: shownHold(hold, about.manager.by, calendar) };
    },
    liftHold: (request) => lift(caseOf(request, 'hold'), request.params.holdId),

    async listWaivers(request) {
      const about = caseOf(request, 'waiver');
      const dispensas = (await list(about)).map((waiver) => shownWaiver(waiver, about.manager.by, calendar));
      return { status: 200, body: { dispensas } };
    },
    async addWaiver(request) {
      const about = caseOf(request, 'waiver');
      const { papelTipo, motivo: reason, hasta } = request.body;
      const today = calendar.today();
      const lastDay = hasta.slice(0, 10);
      requireDayWithin('hasta', lastDay, today, addDays(today, LONGEST_WAIVER));
      const waiver = await db.transaction(async (tx) => {
        const { id: paperTypeId } = await requirePaperType(tx, papelTipo);
        return addRuling(tx, about, { paperTypeId, reason, firstDay: today, lastDay });
      });
      return { status: 201, body: shownWaiver(waiver, about.manager.by, calendar) };
    },
    liftWaiver: (request) => lift(caseOf(request, 'waiver'), request.params.waiverId),
  };
}
