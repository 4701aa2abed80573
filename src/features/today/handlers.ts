import { type Page, readPage } from '../../contract/page.js';
import { noSuchUser } from '../../core/access/errors.js';
import { departmentsOf, managerOf, readPerson } from '../../core/access/manager.js';
import type { Handlers, Request } from '../../core/access/request.js';
import { dayNumber, numberedDay } from '../../core/reports/day-cursor.js';
import { type Workday, workdayOf } from '../../core/reports/today-lists.js';
import { type Stretch, stretchesOf } from '../../core/reports/today-order.js';
import { ofLicensesAlone, readRows } from '../../core/reports/today-rows.js';
import {
  countLists,
  countUnlicensed,
  type Entry,
  findEntries,
  type Position,
} from '../../core/reports/today.js';
import { workStretches } from '../../core/reports/work-lists.js';
import { readWorkRows } from '../../core/reports/work-rows.js';
import { catchUp, countWork } from '../../core/reports/work.js';
import type { Services } from '../../core/services.js';
import { SECOND } from '../../platform/timing.js';

/** Nobody works through more in a day, and an exact count would have to ask about everyone. */
const MOST_COUNTED = 100;

const cursorOf = ({ stretch, day, id }: Position): string => `${stretch}-${dayNumber(day)}-${id}`;

function positionOf(cursor: string): Position {
  const [stretch = 0, days = 0, id = 0] = cursor.split('-').map(Number);
  return { stretch, day: numberedDay(days), id };
}

type Ids = 'countToday' | 'listToday' | 'countWork' | 'listWork' | 'getUserWork';

export function todayHandlers(services: Services): Handlers<Ids> {
  const { db } = services;
  const workOf = (request: Request<'countWork'>): Workday =>
    workdayOf(services, departmentsOf(managerOf(request), request.params.departamentoId));
  const pageOf = (
    stretches: Stretch[],
    { cursor, limit }: { cursor?: string; limit: number },
  ): Promise<Page<Entry>> =>
    readPage(
      limit,
      (size) => findEntries(db, stretches, size, cursor ? positionOf(cursor) : undefined),
      cursorOf,
    );

  return {
    async countToday(request) {
      const work = workOf(request);
      const listas = await countLists(db, work, MOST_COUNTED);
      return {
        status: 200,
        body: { hoy: work.today, listas, sin_licencia: await countUnlicensed(db, work) },
      };
    },

    async listToday(request) {
      const work = workOf(request);
      const { rows, next } = await pageOf(stretchesOf(request.params.list, work), request.params);
      const people = await readRows(db, work, rows);
      return { status: 200, body: { personas: people.map(ofLicensesAlone), siguiente: next } };
    },

    countWork: async (request) => ({
      status: 200,
      body: await countWork(services, workOf(request), 2 * SECOND),
    }),

    async listWork(request) {
      const work = workOf(request);
      // Shorter than for the counts, since the app asks for its lists after them, and all at once.
      const isCurrent = await catchUp(services, work, SECOND / 2);
      const { rows, next } = await pageOf(workStretches(request.params.list, work), request.params);
      const personas = await readWorkRows(services, work, rows, managerOf(request).by.actorId);
      return { status: 200, body: { al_dia: isCurrent, personas, siguiente: next } };
    },

    async getUserWork(request) {
      const [manager, { id }] = [managerOf(request), request.params];
      await readPerson(db, manager, id);
      const work = workdayOf(services, departmentsOf(manager, undefined));
      const [row] = await readWorkRows(services, work, [{ id, user_id: id }], manager.by.actorId);
      if (!row) throw noSuchUser();
      return { status: 200, body: row };
    },
  };
}
