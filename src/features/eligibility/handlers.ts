import { noSuchUser } from '../../core/access/errors.js';
import { managerOf, readPerson } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { dayAsWritten } from '../../platform/calendar.js';
import { judge } from './judge.js';
import { findDrivingRecord } from './queries.js';

export function eligibilityHandlers({ db, calendar }: Services): Handlers<'getEligibility'> {
  return {
    async getEligibility(request) {
      const { id, fecha, licenciaTipo: types } = request.params;
      await readPerson(db, managerOf(request), id);
      const record = await findDrivingRecord(db, calendar, id);
      if (!record) throw noSuchUser();
      const today = calendar.today();
      return { status: 200, body: judge(record, { day: dayAsWritten(fecha) ?? today, types, today }) };
    },
  };
}
