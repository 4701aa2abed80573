import { readPage } from '../../contract/page.js';
import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { alreadyStarted, noSuchImport, notReviewed } from './upload/errors.js';
import {
  deleteUpload,
  findReport,
  findUpload,
  findUploads,
  insertUpload,
  lockUpload,
  restartUpload,
  type Upload,
} from './upload/queries.js';
import { viewOf } from './upload/view.js';

type Operations =
  | 'createImport'
  | 'listImports'
  | 'getImport'
  | 'updateImport'
  | 'deleteImport'
  | 'listImportRows'
  | 'runImport';

function found(upload: Upload | null): Upload {
  if (!upload) throw noSuchImport();
  return upload;
}

const hasStarted = ({ state }: Upload): boolean => ['importando', 'terminada', 'fallida'].includes(state);

export function importHandlers({ db }: Services): Handlers<Operations> {
  return {
    async createImport({ body: { nombre, contenido, invitar = true, actualizar = false }, caller }) {
      const content = Buffer.from(contenido, 'base64');
      const upload = await insertUpload(db, nombre, content, { invitar, actualizar }, caller.user.usuario_id);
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
        // Another sheet has other columns.
        const moved = body.hoja !== undefined && body.hoja !== upload.findings?.hoja;
        const options = { ...upload.options, ...(moved && { columnas: [] }), ...body };
        return {
          status: 200,
          body: viewOf(await restartUpload(tx, { ...upload, options, state: 'revisando' })),
        };
      }),

    async deleteImport({ params: { importId } }) {
      if (!(await deleteUpload(db, importId))) throw noSuchImport();
      return { status: 204 };
    },

    async listImportRows({ params: { importId, resultado: outcome, cursor: after = '0', limit } }) {
      found(await findUpload(db, importId));
      const { rows, next } = await readPage(
        limit,
        (size) => findReport(db, importId, { outcome, after, limit: size }),
        ({ fila }) => fila,
      );
      return { status: 200, body: { filas: rows, siguiente: next } };
    },

    runImport: ({ params: { importId }, caller }) =>
      db.transaction(async (tx) => {
        const upload = found(await lockUpload(tx, importId));
        // A double click or a retry starts nothing more.
        if (hasStarted(upload)) return { status: 202, body: viewOf(upload) };
        if (upload.state !== 'revisada') throw notReviewed();
        const started = await restartUpload(tx, {
          ...upload,
          state: 'importando',
          actor_id: caller.user.usuario_id,
        });
        return { status: 202, body: viewOf(started) };
      }),
  };
}
