import { departmentsOf, managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { horizonOf } from '../../core/papers/license-states.js';
import { summarize } from '../../core/reports/summary.js';
import type { Services } from '../../core/services.js';
import { downloadSheet } from './download-sheet.js';
import { createDownloadTurns } from './download-turns.js';
import { listExpiringLicenses } from './list-expiring-licenses.js';
import { listLicenses } from './list-licenses.js';
import { listStandings } from './matrix/list-standings.js';
import { downloadPack } from './pack/download-pack.js';
import { getStatement } from './statement/get-statement.js';

const MOST_UNREACHABLE = 100;

type Ids =
  | 'listLicenses'
  | 'summarizeLicenses'
  | 'listExpiringLicenses'
  | 'downloadSheet'
  | 'listStandings'
  | 'downloadPack'
  | 'getStatement';

export function reportHandlers(services: Services): Handlers<Ids> {
  const turnsOf = createDownloadTurns();
  return {
    listLicenses: (request) => listLicenses(services, request, turnsOf(request)),
    listExpiringLicenses: (request) => listExpiringLicenses(services, request, turnsOf(request)),
    listStandings: (request) => listStandings(services, request, turnsOf(request)),
    downloadPack: (request) => downloadPack(services, request, turnsOf(request)),
    getStatement: (request) => getStatement(services, request),
    downloadSheet: async (request) => ({
      status: 200,
      content: await downloadSheet(services, managerOf(request).by, turnsOf(request)),
      filename: `personas-${services.calendar.today()}.xlsx`,
    }),
    async summarizeLicenses(request) {
      const departments = departmentsOf(managerOf(request), request.params.departamentoId);
      return {
        status: 200,
        body: await summarize(
          services.db,
          horizonOf(services),
          { departments, byAccepted: request.params.aceptado },
          MOST_UNREACHABLE,
        ),
      };
    },
  };
}
