import { readFile, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { readCatalogFile } from '../../../src/features/catalogs/catalog-file.js';
import { fieldsOf, license, person } from '../../support/client.js';
import { useService } from '../../support/world.js';

const service = useService();
const served = async () => (await service.call('GET', '/api/catalogs')).body;

async function importFile(content, encoding = 'utf8') {
  const file = join(service.folder, 'catalogs.json');
  await writeFile(file, typeof content === 'string' ? content : JSON.stringify(content), encoding);
  return service.command(['catalogs', 'import', file]);
}

test("a new database has Guatemala's catalogs, and export prints the same", async () => {
  const catalogs = await served();
  expect(Object.values(catalogs).map((list) => list.length)).toEqual([22, 5, 2, 4]);
  expect(catalogs.departamentos[16]).toEqual({ id: 17, nombre: 'Petén' });
  expect(catalogs.roles.filter((role) => role.restringido)).toEqual([
    { id: 100, nombre: 'Administrador', restringido: true },
  ]);
  expect(JSON.parse((await service.command(['catalogs', 'export'])).stdout)).toEqual(catalogs);
});

test('an import, here in Windows-1252, counts at once on a running server', async () => {
  const before = await served();
  const catalogs = {
    ...before,
    departamentos: [
      { id: 5, nombre: 'Logística' },
      { id: 40, nombre: 'Almacén' },
    ],
    roles: [...before.roles, { id: 101, nombre: 'Auditor', restringido: true }],
  };
  expect((await importFile(catalogs, 'latin1')).code).toBe(0);
  expect(await served()).toEqual(catalogs);
  expect(fieldsOf(await service.register(person({ departamentoId: 6 })))).toEqual(['departamentoId']);
  expect((await service.register(person({ departamentoId: 40 }))).status).toBe(201);
  expect((await service.register(person({ usuarioRolId: 101 }))).status).toBe(403);
});

test.each([
  [
    'would orphan a user',
    (all) => ({ ...all, tipos_licencia: [] }),
    /tipos_licencia lacks ids that are in use: 3 \(1 user\)/,
  ],
  [
    'has an id twice',
    (all) => ({ ...all, tipos_documento: [...all.tipos_documento, all.tipos_documento[0]] }),
    /id 1 twice/,
  ],
  [
    'opens role 100',
    (all) => ({ ...all, roles: all.roles.map((role) => ({ ...role, restringido: false })) }),
    /must keep 100, restricted/,
  ],
  [
    'has a blank name',
    (all) => ({ ...all, tipos_documento: [{ id: 1, nombre: ' ' }] }),
    /tipos_documento.0.nombre must not be blank/,
  ],
  ['is not JSON', () => '{', /Cannot read .* as JSON/],
])('an import that %s changes nothing', async (_, spoil, cause) => {
  await service.signUp(license(null));
  const before = await served();
  const outcome = await importFile(
    spoil({ ...before, departamentos: [...before.departamentos, { id: 77, nombre: 'Nuevo' }] }),
  );
  expect([outcome.code, outcome.stderr, await served()]).toEqual([1, expect.stringMatching(cause), before]);
});

test('export writes a file that import takes back', async () => {
  const before = await served();
  expect((await service.command(['catalogs', 'export', 'own.json'])).code).toBe(0);
  expect(JSON.parse(await readFile(join(service.folder, 'own.json'), 'utf8'))).toEqual(before);
  expect([(await service.command(['catalogs', 'import', 'own.json'])).code, await served()]).toEqual([
    0,
    before,
  ]);
});

async function readNamed(nombre) {
  const file = join(service.folder, 'named.json');
  await writeFile(
    file,
    iconv.encode(JSON.stringify({ departamentos: [{ id: 1, nombre }] }), 'utf-16le', { addBOM: true }),
  );
  return (await readCatalogFile(file)).departamentos[0].nombre;
}

test.each(['cp437', 'cp850', 'windows-1252', 'macintosh', 'ascii'])(
  'accents that a shell read as %s are refused',
  async (page) => {
    for (const name of ['Petén', 'Sololá', 'Área', 'K’iche’']) {
      const garbled = iconv.decode(Buffer.from(name), page).replaceAll('\uFFFD', '?');
      await expect(readNamed(garbled)).rejects.toThrow(/departamentos.0.nombre has garbled.*export FILE/);
    }
  },
);

test.each(['¿Otro?', 'SÃO JOÃO', 'Ñuñoa «Ñ»', 'Añíl', '運輸部', '¡Ánimo!'])(
  'the name %s is sound',
  async (name) => {
    expect(await readNamed(name)).toBe(name);
  },
);

test.each([
  ['150 MB', (file) => writeFile(file, '{').then(() => truncate(file, 150e6)), /limit of 2 MB/],
  [
    '100,000 levels',
    (file) => writeFile(file, `{"roles":${'['.repeat(1e5)}${']'.repeat(1e5)}}`),
    /32 levels/,
  ],
  ['600,000 entries', (file) => writeFile(file, `{"roles":[${'{},'.repeat(6e5)}{}]}`), /10000 entries/],
])('a file of %s is refused in one line, within a small heap', async (_, write, cause) => {
  await write(join(service.folder, 'huge.json'));
  const env = { NODE_OPTIONS: '--max-old-space-size=256' };
  const { code, stderr } = await service.commandApart(['catalogs', 'import', 'huge.json'], { env });
  expect([code, stderr.split('\n')]).toEqual([1, [expect.stringMatching(cause), '']]);
});
