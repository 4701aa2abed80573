import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';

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
