import type { Reply } from '../../contract/types.js';
import { noSuchUser } from '../../core/access/errors.js';
import { managerOf, readPerson, seenBy } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { licenseDaysOf } from '../../core/papers/license-states.js';
import type { Services } from '../../core/services.js';
import { lapsesOf } from '../../core/standing/lapses.js';
import { readRecords, readRules } from '../../core/standing/read.js';
import { asToldToPerson, standingOn } from '../../core/standing/standing.js';
import { findUserByCode, type StoredUser } from '../../core/users/queries.js';
import { dayAsWritten } from '../../platform/calendar.js';

interface Asked {
  fecha?: string;
  licenciaTipo?: number[];
  isOwn?: boolean;
}

type Ids = 'getEligibility' | 'getEmployeeEligibility' | 'getMyEligibility';

export function eligibilityHandlers({ db, calendar, config }: Services): Handlers<Ids> {
  async function answer(
    { account }: StoredUser,
    { fecha, licenciaTipo: types, isOwn }: Asked,
  ): Promise<Reply<'getMyEligibility'> & { status: 200 }> {
    const [id, today] = [account.usuario_id, calendar.today()];
    const [rules, record] = [await readRules(db), (await readRecords(db, calendar, [id])).get(id)];
    if (!record) throw noSuchUser();
    const standing = standingOn(record, rules, {
      day: dayAsWritten(fecha) ?? today,
      types,
      licenseDays: licenseDaysOf(config),
    });
    const told = isOwn ? asToldToPerson(standing, rules) : standing;
    return { status: 200, body: { ...told, lapsos: lapsesOf(record, types, today) } };
  }

  return {
    getEligibility: async (request) =>
      answer(await readPerson(db, managerOf(request), request.params.id), request.params),
    getEmployeeEligibility: async (request) =>
      answer(
        await seenBy(db, managerOf(request), await findUserByCode(db, request.params.code)),
        request.params,
      ),
    getMyEligibility: ({ caller }) => answer(caller, { isOwn: true }),
  };
}
