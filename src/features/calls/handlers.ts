import { invalidField } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';
import { readPage } from '../../contract/page.js';
import { managerOf, readPerson, seenBy } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { LONGEST_WAIT } from '../../core/reports/calls.js';
import type { Services } from '../../core/services.js';
import { lockUser } from '../../core/users/queries.js';
import { markWrongPhone } from '../../core/users/wrong-phone.js';
import { addDays, dayAsWritten } from '../../platform/calendar.js';
import { findCalls, insertCall } from './queries.js';

const PAST = fault('date_too_early', 'must not be in the past', 'No puede ser una fecha pasada');
const TOO_FAR = fault(
  'date_too_late',
  `must be at most ${LONGEST_WAIT} days ahead`,
  `Debe ser en los próximos ${LONGEST_WAIT} días`,
);

function checkReturn(day: string, today: string): void {
  if (day < today) throw invalidField('volverEl', PAST);
  if (day > addDays(today, LONGEST_WAIT)) throw invalidField('volverEl', TOO_FAR);
}

export function callHandlers({ db, calendar }: Services): Handlers<'noteCall' | 'listCalls'> {
  return {
    async noteCall(request) {
      const { params, body } = request;
      const manager = managerOf(request);
      const returnOn = dayAsWritten(body.volverEl);
      if (returnOn) checkReturn(returnOn, calendar.today());
      const call = await db.transaction(async (tx) => {
        await seenBy(tx, manager, await lockUser(tx, params.id));
        if (body.resultado === 'numero_equivocado')
          await markWrongPhone(tx, params.id, { source: 'llamada', phone: body.celular }, manager.by);
        return insertCall(
          tx,
          params.id,
          { outcome: body.resultado, note: body.nota ?? null, returnOn },
          manager.by,
        );
      });
      return { status: 201, body: call };
    },

    async listCalls(request) {
      const { id, cursor, limit } = request.params;
      await readPerson(db, managerOf(request), id);
      const { rows, next } = await readPage(
        limit,
        (size) => findCalls(db, id, cursor, size),
        (call) => call.llamada_id,
      );
      return { status: 200, body: { llamadas: rows, siguiente: next } };
    },
  };
}
