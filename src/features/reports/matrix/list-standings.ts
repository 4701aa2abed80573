import type { Reply } from '../../../contract/types.js';
import { departmentsOf, managerOf } from '../../../core/access/manager.js';
import type { Request } from '../../../core/access/request.js';
import type { Services } from '../../../core/services.js';
import { asWorkbook } from '../../../platform/spreadsheet/write-workbook.js';
import type { Turns } from '../download-turns.js';
import { readTable, XLSX } from '../table.js';
import { columnsOf, WORKBOOK } from './columns.js';
import { type Filter, judgePage, readView } from './judge-people.js';
import { findPerson, findRecordStart, type Position } from './read-people.js';
import { rowOf } from './row.js';

export function filterOf(request: Request<'listStandings'> | Request<'downloadPack'>): Filter {
  const { departamentoId, puestoId, estado, papelTipo, q, includeDisabled } = request.params;
  const states = estado?.split(/, ?/);
  return {
    departments: departmentsOf(managerOf(request), departamentoId),
    jobId: puestoId,
    text: q,
    states,
    kindId: papelTipo,
    withFormerPeople: includeDisabled || (states?.includes('de_baja') ?? false),
  };
}

export async function listStandings(
  services: Services,
  request: Request<'listStandings'>,
  turns: Turns,
): Promise<Reply<'listStandings'>> {
  const { params, prefers } = request;
  const [view, filter] = [await readView(services, managerOf(request), params.fecha), filterOf(request)];

  if (params.format ? params.format === 'xlsx' : prefers('application/json', XLSX) === XLSX) {
    const table = await readTable(
      columnsOf(view),
      async (after: Position | undefined, size) => {
        const { rows, next } = await judgePage(services, view, filter, { after, size });
        return { rows: rows.map((row) => rowOf(row, view)), next: next ?? null };
      },
      turns,
    );
    return { status: 200, content: asWorkbook(table, WORKBOOK), filename: `matriz-${view.day}.xlsx` };
  }

  // If the cursor's person has been erased since, the list starts over, and so leaves nobody out.
  const after = params.cursor
    ? await findPerson(services.db, Number(params.cursor), filter.departments)
    : undefined;
  const { rows, next } = await judgePage(services, view, filter, { after, size: params.limit });
  return {
    status: 200,
    body: {
      fecha: view.day,
      registro_desde: await findRecordStart(services),
      personas: rows.map((row) => rowOf(row, view)),
      siguiente: next ? String(next.id) : null,
    },
  };
}
