import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { Reply } from '../../../contract/types.js';
import { managerOf } from '../../../core/access/manager.js';
import type { Request } from '../../../core/access/request.js';
import { recordEvent } from '../../../core/audit/queries.js';
import { readPhoto } from '../../../core/photos/photos.js';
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
import { aboutPack, CONTENTS, scopeOf } from './about.js';
import { pageOfAll, pageOfOne } from './pages.js';
import { type Plan, planPack } from './plan.js';

/** What the zip takes beside the files themselves, as measured. */
const BYTES = { ofItsOwn: 6000, ofPerson: 2200, ofFile: 300 };

async function* filesOf(
  { db, seal }: Services,
  plan: Plan,
  title: string,
  about: string[],
  turns: Turns,
): AsyncIterable<ZipFile> {
  const { headings, cells, people } = plan;
  // Notepad needs the mark to read the accents.
  yield {
    path: 'LEAME.txt',
    bytes: Buffer.from(`\uFEFF${[title, '', ...about, '', ...CONTENTS, ''].join('\r\n')}`),
  };
  const workbook = await turns.next(() => buffer(asWorkbook({ headings, pages: [cells] }, WORKBOOK)));
  yield { path: 'matriz.xlsx', bytes: workbook, isCompressed: true };
  yield { path: 'constancias.html', bytes: Buffer.from(pageOfAll(title, about, people)) };
  for (const person of people) {
    yield { path: `${person.folder}/constancia.html`, bytes: Buffer.from(pageOfOne(person)) };
    for (const { id, path } of person.files) {
      const file = await turns.next(() => readPhoto(db, seal, id));
      // A pack with a hole in it would pass for whole.
      if (!file) throw new Error(`File ${id} was deleted while a pack was being made`);
      yield { path, bytes: file.bytes, isCompressed: true };
    }
  }
}

async function* withSums(files: AsyncIterable<ZipFile>): AsyncIterable<ZipFile> {
  const lines: string[] = [];
  for await (const file of files) {
    lines.push(`${createHash('sha256').update(file.bytes).digest('hex')}  ${file.path}\n`);
    yield file;
  }
  yield { path: 'SHA256SUMS', bytes: Buffer.from(lines.join('')) };
}

export async function downloadPack(
  services: Services,
  request: Request<'downloadPack'>,
  turns: Turns,
): Promise<Reply<'downloadPack'>> {
  const [{ db, calendar }, { params, caller }, manager] = [services, request, managerOf(request)];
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
  await recordEvent(db, {
    ...manager.by,
    kind: 'paquete_descargado',
    detail: summary.filter(Boolean).join(' · '),
  });

  const about = aboutPack(scope, plan, view, issuing, calendar.dayOf((await findRecordStart(db)).getTime()));
  const files = filesOf(services, plan, `Constancias del ${issuing.longDay}`, about, turns);
  return {
    status: 200,
    filename: `auditoria-${view.day}.zip`,
    content: asZip(withSums(files)),
    expectedBytes: people.reduce(
      (sum, person) => sum + BYTES.ofPerson + person.files.length * BYTES.ofFile,
      BYTES.ofItsOwn + plan.fileBytes,
    ),
  };
}
