import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { memorySource } from '../../../src/platform/spreadsheet/source.js';
import { DEFAULT_MAX_COST } from '../../../src/features/import/row/hashes.js';
import { readRow } from '../../../src/features/import/row/read-row.js';
import { readLayout } from '../../../src/features/import/columns/layout.js';
import { openSheet } from '../../../src/features/import/columns/sheet.js';

/** Made by libxcrypt, not by the library that checks them. */
export const OLD = [
  ['clave-vieja-1', '$2a$04$Cr2L0Xb..aJyi5Lte/AB5uCeJBgW3xkYnOGIgAUM1mPuCmJ6zTKZ6'],
  ['clave-vieja-2', '$2b$04$YT7WDMvU85iadlT9RKtrKOEfWBSBF4CKNjW7QAKmA1m0.jCljF3zm'],
  ['clave-vieja-3', '$2y$04$FExPjQMo0M3TNu2mG1tcZO0Gn3VbEf9wzaVJ.3LHW7Xr6Jn/FEASm'],
  ['contraseña-Ñandú', '$2a$04$gGbYX6nyQZX33tdkQAaTM.peQqVv0gFTbm6buvKAkdCmljEu9JIGu'],
  ['contraseña-Ñandú', '$2y$04$lk738disZ2WpqotV3uyE3ecPcXvMcqYCJG1tKm1RDTLYsr6QBUNv.'],
  ['abc', '$2b$04$yYzZaBM6r1jHaYIKghNXXeGcZIIkFboQIeV46EmGcFuGfkFWa4F8.'],
  ['x'.repeat(80), '$2b$04$G9cYzJzNfY/YtnntIS0NPuxr7lXU6E6WbVTvKSuUkzdEWgaqFd1yi'],
];
export const [[OLD_PASSWORD, HASH]] = OLD;

export const row = (login, cells = {}) => ({
  usuarioLogin: login,
  usuarioCorreo: `${login}@example.com`,
  usuarioPasswordHash: HASH,
  usuarioNombre: 'Ana',
  usuarioApellido: 'Xol',
  departamentoId: '5',
  ...cells,
});

export const manyRows = (count, cells) => Array.from({ length: count }, (_, n) => row(`u${n}`, cells));

export function csv(rows, options = {}) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return stringify(rows, { header: true, columns, cast: { boolean: String }, ...options });
}

export async function save(folder, content) {
  const path = join(folder, `${randomUUID()}.csv`);
  await writeFile(path, content);
  return path;
}

export const facts = {
  today: '2030-01-01',
  passwordMinLength: 0,
  catalogs: {
    departamentos: [
      { id: 5, nombre: 'Escuintla' },
      { id: 2, nombre: 'El Progreso' },
      { id: 17, nombre: 'Petén' },
      { id: 30, nombre: 'Bodega' },
      { id: 31, nombre: 'BODEGA' },
      { id: 32, nombre: '5' },
    ],
    tipos_licencia: [{ id: 3, nombre: 'C', descripcion: 'Automóviles' }],
    tipos_documento: [{ id: 1, nombre: 'DPI' }],
    roles: [{ id: 0, nombre: 'Usuario', restringido: false }],
  },
};

export const office = {
  catalogs: facts.catalogs,
  today: facts.today,
  kinds: [],
  privateKinds: [],
  jobs: [],
  merged: [],
  staffed: [],
  remembered: {},
};

export const open = async (content, options = {}) =>
  openSheet(await readLayout(memorySource(Buffer.from(content)), options, options.office ?? office), options);

const said = (causes) => causes.map(({ en }) => en).join('; ') || undefined;

/** Each row as its form, or as the cause that refuses it. */
export async function read(content, options) {
  const [sheet, rows] = [await open(content, options), []];
  const rules = {
    facts,
    timeZone: 'America/Guatemala',
    maxCost: DEFAULT_MAX_COST,
    ...options,
    ...sheet.answers,
  };
  for await (const cells of sheet.rows()) {
    const { line, form, passwordHash, restrictedRole, problems, notes, dismissal, leavesOn, papers } =
      readRow(cells, sheet, rules);
    const valid = {
      line,
      form,
      passwordHash,
      restrictedRole,
      note: said(notes),
      ...(options?.withPapers && { papers }),
      gone: dismissal?.en,
      leavesOn: leavesOn ?? undefined,
    };
    rows.push(problems.length > 0 ? { line, cause: said(problems) } : valid);
  }
  return rows;
}

export const readOne = async (cells, options) => (await read(csv([row('ana', cells)]), options))[0];

/** An office's list, as its headings and rows. */
export const ROSTER = [
  ['Nombre(s)', 'Apellidos', 'E-mail', 'Cel.', 'Depto.', 'Tipo lic.', 'Nº licencia', 'F. Venc.'],
  ['Rosa', 'Tzul Ixcoy', 'rtzul@example.com', '5555 0161', 'SOLOLA', 'Tipo B', '1845220930701', '28/02/2041'],
  ['Mario', 'Ical', 'mical@example.com', '', 'El Petén', 'c', '2290417561701', '05/06/2042'],
  ['Ingrid', 'Peña', 'ipena@example.com', '5555 0163', 'Izabal', '', '', ''],
  ['Rosa', 'Tzul Ixcoy', 'RTzul@example.com', '', 'Sololá', 'M', '1845220930701', '28/02/2040'],
];
export const listOf = (rows) =>
  stringify(rows, { delimiter: ';', record_delimiter: 'windows', quoted_match: /\n/ });
