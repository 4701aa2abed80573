import { beforeAll, expect, test } from '@jest/globals';
import { fieldsOf, person, tally } from '../../support/client.js';
import { callsOf, card, statusAndError } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const as = callsOf(service);
const IN_USE = [409, 'No se puede quitar porque está en uso'];
let admin;

const add = (nombre) => admin('POST', '/api/departments', { nombre });
const served = async () => (await service.call('GET', '/api/catalogs')).body;

beforeAll(
  async () => (admin = as(await service.makeAdministrator(await service.signUp({ departamentoId: 1 })))),
);

test('a department counts as soon as it is added or removed, and its id is never used again', async () => {
  const { id } = (await add(' Bodega ')).body;
  const driver = await service.signUp({ departamentoId: id, usuarioNombre: 'Ana', usuarioApellido: 'Pop' });
  await service.makeSupervisor(driver, id);
  await admin('PUT', `/api/departments/${id}`, { nombre: 'Bodega Zona 12' });
  expect((await admin('GET', '/api/departments')).body.departamentos).toContainEqual({
    id,
    nombre: 'Bodega Zona 12',
    personas: 1,
    de_baja: 0,
    supervisores: ['Ana Pop'],
  });
  expect(statusAndError(await admin('DELETE', `/api/departments/${id}`))).toEqual(IN_USE);
  expect((await as(driver)('POST', '/api/departments', { nombre: 'Mío' })).status).toBe(403);

  await admin('PATCH', `/api/users/${driver.id}`, { deshabilitado: true });
  expect((await admin('GET', '/api/departments')).body.departamentos).toContainEqual(
    expect.objectContaining({ id, personas: 1, de_baja: 1 }),
  );
  await admin('DELETE', `/api/users/${driver.id}`);
  expect((await admin('DELETE', `/api/departments/${id}`)).status).toBe(204);
  expect((await admin('DELETE', `/api/departments/${id}`)).status).toBe(404);
  expect(fieldsOf(await service.register(person({ departamentoId: id })))).toEqual(['departamentoId']);
  expect((await add('Taller')).body.id).toBe(id + 1);
});

test('a name is unique whatever its case and accents, also in a race, and garbled accents are refused', async () => {
  expect((await add('PETEN')).status).toBe(409);
  expect((await admin('PUT', '/api/departments/17', { nombre: 'PETÉN' })).status).toBe(200);
  expect(fieldsOf(await add('Pet├®n'))).toEqual(['nombre']);
  const answers = await Promise.all(['Ruta 1', 'ruta 1', 'Ruta  1', 'Ruta 2'].map(add));
  expect(tally(answers.map(({ status }) => status))).toEqual({ 201: 2, 409: 2 });
  expect((await served()).departamentos.filter(({ nombre }) => /^ruta/i.test(nombre))).toHaveLength(2);
});

test('what the rejection of a review would put back cannot be removed', async () => {
  const [department, type] = [
    (await add('Predio')).body,
    (await admin('POST', '/api/license-types', { nombre: 'Montacargas' })).body,
  ];
  await admin('PUT', `/api/license-types/${type.id}`, { nombre: 'Grúa', descripcion: 'Permiso interno' });
  expect((await served()).tipos_licencia.at(-1)).toEqual({
    id: type.id,
    nombre: 'Grúa',
    descripcion: 'Permiso interno',
  });
  const driver = await service.signUp({ departamentoId: department.id });
  await admin('POST', `/api/users/${driver.id}/licenses`, card(type.id, null));
  await as(driver)('DELETE', '/api/me/license');
  await as(driver)('PATCH', '/api/me', { departamentoId: 1 });
  const removeBoth = async () => [
    await admin('DELETE', `/api/departments/${department.id}`),
    await admin('DELETE', `/api/license-types/${type.id}`),
  ];
  expect((await removeBoth()).map(statusAndError)).toEqual([IN_USE, IN_USE]);

  for (const { revision_id: id } of (await admin('GET', '/api/reviews')).body.revisiones)
    await admin('POST', `/api/reviews/${id}/accept`);
  expect((await removeBoth()).map(({ status }) => status)).toEqual([204, 204]);
});
