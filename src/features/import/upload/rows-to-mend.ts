import type { Queryable } from '../../../platform/postgres/database.js';
import { placeOf } from '../../../platform/spreadsheet/join-tables.js';
import type { Cell, Table } from '../../../platform/spreadsheet/write-table.js';
import { MEND_HEADINGS } from '../fields.js';
import { lineName } from '../wording.js';
import type { Upload } from './queries.js';
import { findRowsToMend } from './report.js';

const PAGE = 500;

/** The refused and waiting rows under the file's own headings. The first page is read before the answer starts. */
export async function tableToMend(db: Queryable, { id, findings }: Upload): Promise<Table> {
  // A workbook that was mended once already has the added columns.
  const columns = (findings?.columnas ?? []).filter(({ encabezado }) => !MEND_HEADINGS.includes(encabezado));
  let page = await findRowsToMend(db, id, { after: 0, limit: PAGE });
  async function* pages(): AsyncGenerator<Cell[][]> {
    while (page.length > 0) {
      yield page.map(({ line, causes, cells }) => [
        placeOf(line).sheet ? lineName(line).es : line,
        causes.join('. '),
        ...columns.map(({ indice }) => cells[indice]),
      ]);
      page = await findRowsToMend(db, id, { after: page.at(-1)?.line ?? 0, limit: PAGE });
    }
  }
  return { headings: [...MEND_HEADINGS, ...columns.map(({ encabezado }) => encabezado)], pages: pages() };
}
