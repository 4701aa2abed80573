import type { Reply } from '../../../contract/types.js';
import { noSuchUser } from '../../../core/access/errors.js';
import { managerOf } from '../../../core/access/manager.js';
import type { Request } from '../../../core/access/request.js';
import type { Services } from '../../../core/services.js';
import { isInSight, judge, readView } from '../matrix/judge-people.js';
import { findPerson } from '../matrix/read-people.js';
import { issuingOf } from './issuing.js';
import { NO_HISTORY, readHistories } from './read-history.js';
import { statementOf } from './statement.js';

export async function getStatement(
  services: Services,
  request: Request<'getStatement'>,
): Promise<Reply<'getStatement'>> {
  const [{ id, fecha }, manager] = [request.params, managerOf(request)];
  const [view, person] = [await readView(services, manager, fecha), await findPerson(services.db, id)];
  const [judged] = await judge(services, view, person ? [person] : []);
  if (!judged) throw noSuchUser();
  const { standing, record } = judged;
  const wasHers = view.day >= record.since && manager.departments?.includes(standing.departamento_id);
  if (!wasHers && !isInSight(view, judged.person)) throw noSuchUser();
  const history = (await readHistories(services, [id], view.day)).get(id) ?? NO_HISTORY;
  return {
    status: 200,
    body: statementOf(judged, history, view, issuingOf(services, request.caller, view.day)),
  };
}
