import { invalidField } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';
import { managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { createGate } from '../../platform/gate.js';
import { monthOf } from './period.js';
import { readReport } from './read-report.js';

export function monthlyHandlers(services: Services): Handlers<'getMonthlyReport'> {
  // Each report reads everyone, so many at once would take the pool from other requests.
  const gate = createGate('a monthly report', 2, 20);
  return {
    async getMonthlyReport(request) {
      const present = monthOf(services.calendar.today());
      const { mes = present } = request.params;
      if (mes > present)
        throw invalidField(
          'mes',
          fault('date_too_late', `must not be after ${present}`, 'Ese mes aún no empieza'),
        );
      const { departments } = managerOf(request);
      return { status: 200, body: await gate.run(() => readReport(services, mes, departments)) };
    },
  };
}
