import { readPage } from '../../contract/page.js';
import { departmentsOf, managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { dayNumber, numberedDay } from '../../core/reports/day-cursor.js';
import { workdayOf } from '../../core/reports/today-lists.js';
import { readRows } from '../../core/reports/today-rows.js';
import { countLists, countUnlicensed, findEntries, type Position } from '../../core/reports/today.js';
import type { Services } from '../../core/services.js';

/** Nobody works through more in a day, and an exact count would have to ask about everyone. */
const MOST_COUNTED = 100;

const cursorOf = ({ stretch, day, id }: Position): string => `${stretch}-${dayNumber(day)}-${id}`;

function positionOf(cursor: string): Position {
  const [stretch = 0, days = 0, id = 0] = cursor.split('-').map(Number);
  return { stretch, day: numberedDay(days), id };
}

export function todayHandlers(services: Services): Handlers<'countToday' | 'listToday'> {
  const { db } = services;
  return {
    async countToday(request) {
      const work = workdayOf(services, departmentsOf(managerOf(request), request.params.departamentoId));
      const listas = await countLists(db, work, MOST_COUNTED);
      return {
        status: 200,
        body: { hoy: work.today, listas, sin_licencia: await countUnlicensed(db, work) },
      };
    },

    async listToday(request) {
      const { list, departamentoId, cursor, limit } = request.params;
      const work = workdayOf(services, departmentsOf(managerOf(request), departamentoId));
      const after = cursor ? positionOf(cursor) : undefined;
      const { rows, next } = await readPage(
        limit,
        (size) => findEntries(db, work, list, size, after),
        cursorOf,
      );
      return { status: 200, body: { personas: await readRows(db, work, rows), siguiente: next } };
    },
  };
}
