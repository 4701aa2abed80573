import type { Queryable } from '../../../platform/postgres/database.js';
import type { Cell, Table } from '../../../platform/spreadsheet/write-table.js';
import type { Upload } from './queries.js';
import { findRowsToMend } from './report.js';

const PAGE = 500;
/** No import takes them for a field, so the mended workbook can be uploaded as it is. */
const ADDED = ['Fila original', 'Motivo'];

/** The refused and waiting rows under the file's own headings. The first page is read before the answer starts. */
export async function tableToMend(db: Queryable, { id, findings }: Upload): Promise<Table> {
  // A workbook that was mended once already has the added columns.
  const columns = (findings?.columnas ?? []).filter(({ encabezado }) => !ADDED.includes(encabezado));
  let page = await findRowsToMend(db, id, { after: 0, limit: PAGE });
  async function* pages(): AsyncGenerator<Cell[][]> {
    while (page.length > 0) {
      yield page.map(({ line, causes, cells }) => [
        line,
        causes.join('. '),
        ...columns.map(({ indice }) => cells[indice]),
      ]);
      page = await findRowsToMend(db, id, { after: page.at(-1)?.line ?? 0, limit: PAGE });
    }
  }
  return { headings: [...ADDED, ...columns.map(({ encabezado }) => encabezado)], pages: pages() };
}
