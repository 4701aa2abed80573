import { createHash } from 'node:crypto';
import type { Reply } from '../../../contract/types.js';
import { managerOf } from '../../../core/access/manager.js';
import type { Request } from '../../../core/access/request.js';
import { recordEvent } from '../../../core/audit/queries.js';
import { readPhotoInPieces } from '../../../core/photos/photos.js';
import { notAdministrator } from '../../../core/policy/errors.js';
import type { Services } from '../../../core/services.js';
import { spanishDay } from '../../../platform/calendar.js';
import { asWorkbook } from '../../../platform/spreadsheet/write-workbook.js';
import { asZip, type ZipFile } from '../../../platform/spreadsheet/write-zip.js';
import { counted } from '../../../platform/text.js';
import type { Turns } from '../download-turns.js';
import { WORKBOOK } from '../matrix/columns.js';
import { readView } from '../matrix/judge-people.js';
import { filterOf } from '../matrix/list-standings.js';
import { findRecordStart } from '../matrix/read-people.js';
import { issuingOf } from '../statement/issuing.js';
import { FILE_PAGE } from '../table.js';
import { aboutPack, CONTENTS, scopeOf } from './about.js';
import { pageOfAll, pageOfOne } from './pages.js';
import { type Plan, planPack } from './plan.js';

/** What the zip takes beside the files themselves, as measured. */
const BYTES = { ofItsOwn: 6000, ofPerson: 2200, ofFile: 300 };

function textFile(path: string, parts: Iterable<string>): ZipFile {
  function* pieces(): Iterable<Uint8Array> {
    for (const part of parts) yield Buffer.from(part);
  }
  return { path, pieces: pieces() };
}

function* filesOf({ db, seal }: Services, plan: Plan, title: string, about: string[]): Iterable<ZipFile> {
  const { headings, cells, people } = plan;
  // Notepad needs the byte order mark to read the accents.
  yield textFile('LEAME.txt', [`\uFEFF${[title, '', ...about, '', ...CONTENTS, ''].join('\r\n')}`]);
  const pages = Array.from({ length: Math.ceil(cells.length / FILE_PAGE) }, (_, n) =>
    cells.slice(n * FILE_PAGE, (n + 1) * FILE_PAGE),
  );
  yield { path: 'matriz.xlsx', pieces: asWorkbook({ headings, pages }, WORKBOOK), isCompressed: true };
  yield textFile('constancias.html', pageOfAll(title, about, people));
  for (const person of people) {
    yield textFile(`${person.folder}/constancia.html`, pageOfOne(person));
    // A file that is gone by now cuts the download off, since a pack with a hole in it would pass for whole.
    for (const { id, path } of person.files)
      yield { path, pieces: readPhotoInPieces(db, seal, id), isCompressed: true };
  }
}

/** Adds SHA256SUMS as the last file. The caller must read each file to its end before asking for the next. */
function* withSums(files: Iterable<ZipFile>): Iterable<ZipFile> {
  const lines: string[] = [];
  async function* summed({ path, pieces }: ZipFile): AsyncIterable<Uint8Array> {
    const hash = createHash('sha256');
    for await (const piece of pieces) {
      hash.update(piece);
      yield piece;
    }
    lines.push(`${hash.digest('hex')}  ${path}\n`);
  }
  for (const file of files) yield { ...file, pieces: summed(file) };
  yield textFile('SHA256SUMS', [lines.join('')]);
}

export async function downloadPack(
  services: Services,
  request: Request<'downloadPack'>,
  turns: Turns,
): Promise<Reply<'downloadPack'>> {
  const { params, caller } = request;
  const manager = managerOf(request);
  if (params.incluirReservados && manager.by.actorKind !== 'administrator') throw notAdministrator();
  const [view, filter] = [await readView(services, manager, params.fecha), filterOf(request)];
  const issuing = issuingOf(services, caller, view.day, params.incluirReservados);
  const plan = await planPack(services, { view, filter, issuing }, turns);

  const [scope, { people }] = [scopeOf(filter, view), plan];
  const summary = [
    spanishDay(view.day),
    scope,
    counted(people.length, 'persona'),
    issuing.withReserved && 'con lo reservado',
  ];
  await recordEvent(services.db, {
    ...manager.by,
    kind: 'paquete_descargado',
    detail: summary.filter(Boolean).join(' · '),
  });

  const about = aboutPack(scope, plan, view, issuing, await findRecordStart(services));
  const files = filesOf(services, plan, `Constancias del ${issuing.longDay}`, about);
  return {
    status: 200,
    filename: `auditoria-${view.day}.zip`,
    content: turns.each(asZip(withSums(files))),
    expectedBytes: people.reduce(
      (sum, person) => sum + BYTES.ofPerson + person.files.length * BYTES.ofFile,
      BYTES.ofItsOwn + plan.fileBytes,
    ),
  };
}
