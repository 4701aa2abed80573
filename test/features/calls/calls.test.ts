import { beforeAll, expect, test } from '@jest/globals';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { fieldsOf, PASSWORD } from '../../support/client.js';
import { callsOf } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const as = callsOf(service);
const inDays = (days) => addDays(createCalendar('America/Guatemala').today(), days);
const supervisorOf = async (department, fields) =>
  service.makeSupervisor(await service.signUp(fields), department);
const note = (author, { id }, body) => as(author)('POST', `/api/users/${id}/calls`, body);
let carmen;

beforeAll(
  async () => (carmen = await supervisorOf(7, { usuarioNombre: 'Carmen', usuarioApellido: 'Sical' })),
);

test("two supervisors of a depot see each other's calls, newest first, and nobody else does", async () => {
  const [driver, colleague, outsider] = [
    await service.signUp({ departamentoId: 7 }),
    await supervisorOf(7),
    await supervisorOf(8),
  ];
  const [writing, reading] = [await service.makeApiKey(true), await service.makeApiKey(false)];
  const first = await note(carmen, driver, {
    resultado: 'promete',
    nota: ' Cita el lunes ',
    volverEl: inDays(30),
  });
  expect([first.status, first.body]).toMatchObject([
    201,
    {
      nota: 'Cita el lunes',
      volver_el: inDays(30),
      autor_id: carmen.id,
      autor_nombre_completo: 'Carmen Sical',
    },
  ]);
  await note(writing, driver, { resultado: 'sin_respuesta', nota: '' });

  const path = `/api/users/${driver.id}/calls`;
  const { llamadas, siguiente } = (await as(colleague)('GET', `${path}?limit=1`)).body;
  expect(llamadas).toMatchObject([
    { resultado: 'sin_respuesta', nota: null, autor_id: null, clave_api: writing.name },
  ]);
  expect((await as(colleague)('GET', `${path}?cursor=${siguiente}`)).body).toEqual({
    llamadas: [first.body],
    siguiente: null,
  });

  const statuses = async (caller) => [
    (await as(caller)('GET', path)).status,
    (await note(caller, driver, { resultado: 'avisado' })).status,
  ];
  expect([await statuses(outsider), await statuses(driver), await statuses(reading)]).toEqual([
    [404, 404],
    [403, 403],
    [200, 403],
  ]);
});

test.each([
  ['resultado', () => 'quizas'],
  ['volverEl', () => inDays(-1)],
  ['volverEl', () => inDays(31)],
  ['volverEl', () => '2031-02-30'],
  ['nota', () => 'x'.repeat(501)],
])('a bad %s is named (%#)', async (field, value) => {
  const driver = await service.signUp({ departamentoId: 7 });
  expect(fieldsOf(await note(carmen, driver, { resultado: 'avisado', [field]: value() }))).toEqual([field]);
});

test("calls are in their person's export, outlive their author, and go with their person", async () => {
  const [driver, author] = [await service.signUp({ departamentoId: 7 }), await supervisorOf(7)];
  const erase = (person) => as(person)('DELETE', '/api/me', { usuarioPassword: PASSWORD });
  await note(author, driver, { resultado: 'avisado', nota: 'Espera la quincena' });
  expect((await as(driver)('GET', '/api/me/export')).body.llamadas).toMatchObject([
    { resultado: 'avisado', nota: 'Espera la quincena' },
  ]);
  expect(JSON.stringify((await as(author)('GET', '/api/me/export')).body)).not.toContain('quincena');

  await erase(author);
  expect((await as(carmen)('GET', `/api/users/${driver.id}/calls`)).body.llamadas).toMatchObject([
    { nota: 'Espera la quincena', autor_id: null, autor_nombre_completo: null },
  ]);
  await erase(driver);
  expect(await service.tablesWith('quincena')).toEqual([]);
});
