// Reads all that a pack says before it is sent, so that its parts agree and its size is known. Only the photos and PDFs
// are read later.
import { contract } from '../../../contract/document.js';
import { ApiError } from '../../../contract/errors.js';
import type { Schemas } from '../../../contract/types.js';
import { sizeOfFiles } from '../../../core/photos/photos.js';
import type { Services } from '../../../core/services.js';
import { stateOf } from '../../../core/standing/summary.js';
import type { Cell } from '../../../platform/spreadsheet/write-table.js';
import type { Turns } from '../download-turns.js';
import { columnsOf } from '../matrix/columns.js';
import { type Filter, judgePage, type View } from '../matrix/judge-people.js';
import type { Position } from '../matrix/read-people.js';
import { rowOf } from '../matrix/row.js';
import type { Issuing } from '../statement/issuing.js';
import { NO_HISTORY, readHistories } from '../statement/read-history.js';
import { statementOf } from '../statement/statement.js';
import { cellsOf, FILE_PAGE } from '../table.js';
import { createNamer } from './names.js';

const MOST = contract['x-pack-limits'];

export interface PackedFile {
  id: number;
  path: string;
}

export interface PackedPerson {
  folder: string;
  code: string | null;
  isDriver: boolean;
  statement: Schemas['Statement'];
  files: PackedFile[];
}

export interface Plan {
  people: PackedPerson[];
  headings: string[];
  cells: Cell[][];
  fileBytes: number;
}

function filesOf({ licencias, adjuntos }: Schemas['Statement'], folder: string): PackedFile[] {
  const nameOf = createNamer();
  const cards = [...licencias.map(({ titulo, archivos }) => ({ nombre: titulo, archivos })), ...adjuntos];
  return cards.flatMap(({ nombre, archivos }) =>
    archivos.map(({ foto_id: id, formato }) => ({
      id,
      path: `${folder}/${nameOf(nombre)}.${formato.replace('jpeg', 'jpg')}`,
    })),
  );
}

export async function planPack(
  services: Services,
  { view, filter, issuing }: { view: View; filter: Filter; issuing: Issuing },
  turns: Turns,
): Promise<Plan> {
  const [columns, folderOf] = [columnsOf(view), createNamer()];
  const plan: Plan = { people: [], headings: Object.keys(columns), cells: [], fileBytes: 0 };

  async function addPage(after?: Position): Promise<Position | undefined> {
    const { rows, next } = await judgePage(services, view, filter, { after, size: FILE_PAGE });
    const histories = await readHistories(
      services,
      rows.map(({ person }) => person.id),
      view.day,
    );
    const people = rows.map((judged): PackedPerson => {
      const { id, code, firstName, lastName } = judged.person;
      const folder = `personas/${folderOf(`${lastName} ${firstName}`, code)}`;
      const statement = statementOf(judged, histories.get(id) ?? NO_HISTORY, view, issuing);
      return {
        folder,
        code,
        isDriver: stateOf(judged.standing) !== 'no_es_piloto',
        statement,
        files: filesOf(statement, folder),
      };
    });
    plan.people.push(...people);
    plan.cells.push(
      ...cellsOf(
        columns,
        rows.map((row) => rowOf(row, view)),
      ),
    );
    plan.fileBytes += await sizeOfFiles(
      services.db,
      people.flatMap(({ files }) => files.map(({ id }) => id)),
    );
    const files = plan.people.reduce((sum, person) => sum + 1 + person.files.length, 0);
    if (plan.people.length > MOST.people || files > MOST.files || plan.fileBytes > MOST.bytes)
      throw new ApiError(422, 'El paquete sería demasiado grande. Pídalo por departamento o por puesto');
    return next;
  }

  let next = await turns.first(addPage);
  while (next) next = await turns.next(() => addPage(next));
  return plan;
}
