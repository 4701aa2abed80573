import { readPage } from '../../contract/page.js';
import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { placeOf } from '../../platform/spreadsheet/join-tables.js';
import { asWorkbook } from '../../platform/spreadsheet/write-workbook.js';
import { recordImport } from './record-import.js';
import { alreadyStarted, noSuchImport, notReviewed } from './upload/errors.js';
import {
  actorOf,
  deleteUpload,
  findUpload,
  findUploads,
  insertUpload,
  lockUpload,
  restartUpload,
  type Upload,
} from './upload/queries.js';
import { findListedAbsent, findRows } from './upload/report.js';
import { tableToMend } from './upload/rows-to-mend.js';
import { viewOf } from './upload/view.js';

type Operations =
  | 'createImport'
  | 'listImports'
  | 'getImport'
  | 'updateImport'
  | 'deleteImport'
  | 'listImportRows'
  | 'listImportAbsent'
  | 'downloadImportRefusals'
  | 'runImport';

function found(upload: Upload | null): Upload {
  if (!upload) throw noSuchImport();
  return upload;
}

const hasStarted = ({ state }: Upload): boolean => ['importando', 'terminada', 'fallida'].includes(state);

export function importHandlers({ db }: Services): Handlers<Operations> {
  return {
    async createImport({
      body: { nombre, contenido, invitar = true, actualizar = false, ...others },
      caller,
    }) {
      const content = Buffer.from(contenido, 'base64');
      const upload = await insertUpload(
        db,
        nombre,
        content,
        { ...others, invitar, actualizar },
        caller.account.usuario_id,
      );
      return { status: 201, body: viewOf(upload) };
    },

    async listImports({ params: { cursor, limit } }) {
      const { rows, next } = await readPage(
        limit,
        (size) => findUploads(db, cursor, size),
        ({ id }) => id,
      );
      return { status: 200, body: { importaciones: rows.map(viewOf), siguiente: next } };
    },

    getImport: async ({ params: { importId } }) => ({
      status: 200,
      body: viewOf(found(await findUpload(db, importId))),
    }),

    updateImport: ({ params: { importId }, body }) =>
      db.transaction(async (tx) => {
        const upload = found(await lockUpload(tx, importId));
        if (hasStarted(upload)) throw alreadyStarted();
        // Another sheet has other columns and other rows.
        const moved = body.hoja !== undefined && body.hoja !== upload.findings?.hoja;
        const isWhole = body.todasLasHojas ?? (body.hoja === undefined ? undefined : false);
        const isRecut = moved || (isWhole !== undefined && isWhole !== viewOf(upload).todas_las_hojas);
        const dropped = isRecut && { columnas: undefined, identidades: undefined, todasLasHojas: isWhole };
        const options = { ...upload.options, ...dropped, ...body };
        return {
          status: 200,
          body: viewOf(await restartUpload(tx, { ...upload, options, state: 'revisando' })),
        };
      }),

    deleteImport: ({ params: { importId } }) =>
      db.transaction(async (tx) => {
        const upload = found(await deleteUpload(tx, importId));
        if (upload.state === 'importando')
          await recordImport(tx, actorOf(upload), upload.name, upload.totals);
        return { status: 204 };
      }),

    async listImportRows({ params }) {
      const {
        importId,
        resultado: outcome,
        situacion: situation,
        observadas: noted,
        conPregunta: asks,
        levantaSuspension: lifts,
        cursor: after = '0',
      } = params;
      const {
        totals: { line: last },
        findings,
      } = found(await findUpload(db, importId));
      const { rows, next } = await readPage(
        params.limit,
        (limit) => findRows(db, importId, { outcome, situation, noted, asks, lifts, after, last, limit }),
        ({ fila }) => fila,
      );
      const filas = rows.map((row) => {
        const { sheet, line } = placeOf(row.fila);
        return { ...row, fila: line, hoja: findings?.answers?.allSheets ? sheet : null };
      });
      return { status: 200, body: { filas, siguiente: next } };
    },

    async listImportAbsent({
      params: { importId, encargados: managers = false, cursor: after = '0', limit },
    }) {
      found(await findUpload(db, importId));
      const { rows, next } = await readPage(
        limit,
        (size) => findListedAbsent(db, importId, { managers, after, limit: size }),
        ({ usuario_id }) => usuario_id,
      );
      return { status: 200, body: { ausentes: rows, siguiente: next } };
    },

    async downloadImportRefusals({ params: { importId } }) {
      const table = await tableToMend(db, found(await findUpload(db, importId)));
      const content = asWorkbook(table, { name: 'Por corregir' });
      return { status: 200, content, filename: `por-corregir-${importId}.xlsx` };
    },

    runImport: ({ params: { importId, pasada }, caller }) =>
      db.transaction(async (tx) => {
        const upload = found(await lockUpload(tx, importId));
        // A double click or a retry starts nothing more.
        if (hasStarted(upload)) return { status: 202, body: viewOf(upload) };
        // Another tab may have changed an option, and so the preview, since the caller saw it.
        if (upload.state !== 'revisada' || (pasada ?? upload.run) !== upload.run) throw notReviewed();
        const started = await restartUpload(tx, {
          ...upload,
          state: 'importando',
          actor_id: caller.account.usuario_id,
        });
        return { status: 202, body: viewOf(started) };
      }),
  };
}
