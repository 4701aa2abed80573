import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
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
