import { expect, test } from '@jest/globals';

import { BATCH } from '../../../src/features/import/import-users.js';
import { DAY } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';
import { listOf, ROSTER } from './files.js';
import { sheetOf, workbook } from './workbooks.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const WORKER = { api: false, worker: true };

async function manager(worker = true) {
  const app = await world.start({}, { api: true, worker });
  const admin = await world.makeAdministrator(await app.signUp());
  const call = (method, path, body) => app.call(method, `/api/imports${path}`, { body, token: admin.token });
  return {
    admin,
    call,
    upload: (content, options) =>
      call('POST', '', { nombre: 'pilotos', contenido: Buffer.from(content).toString('base64'), ...options }),
    settled: (id = 1) =>
      until('the import to settle', async () => {
        const { body } = await call('GET', `/${id}`);
        return !['revisando', 'importando'].includes(body.estado) && body;
      }),
  };
}

test('a list is uploaded, adjusted, read row by row and run, and then its file is gone', async () => {
  clock.set('2040-02-20T18:00:00Z');
  const { admin, call, upload, settled } = await manager();
  const rows = [ROSTER[0].with(7, 'Fecha'), ...ROSTER.slice(1), ['Abel', '', 'abel@', '', 'Chiapas']];
  expect((await upload(workbook({ Pilotos: sheetOf(rows) }))).status).toBe(201);

  const unclear = await settled();
  expect(unclear).toMatchObject({
    estado: 'incompleta',
    problema: expect.stringMatching(/^No está claro.*"Fecha"/),
  });
  expect(unclear.columnas.slice(6)).toEqual([
    {
      indice: 6,
      encabezado: 'Nº licencia',
      ejemplo: '1845220930701',
      campo: 'licenciaNumero',
      candidatos: [],
    },
    {
      indice: 7,
      encabezado: 'Fecha',
      ejemplo: '28/02/2041',
      campo: null,
      candidatos: ['licenciaFechaVencimiento', 'usuarioFechaNacimiento'],
    },
  ]);
  expect((await call('POST', '/1/run')).status).toBe(409);

  await call('PATCH', '/1', {
    columnas: [
      { indice: 7, campo: 'licenciaFechaVencimiento' },
      { indice: 3, campo: 'ninguno' },
    ],
  });
  const counts = {
    filas: 5,
    filas_procesadas: 5,
    importadas: 4,
    rechazadas: 1,
    invitaciones: 3,
    recordatorios: 1,
  };
  expect(await settled()).toMatchObject({ estado: 'revisada', problema: null, ...counts });
  const first = (await call('GET', '/1/rows?limit=3')).body;
  const second = (await call('GET', `/1/rows?limit=3&cursor=${first.siguiente}`)).body;
  expect(
    [...first.filas, ...second.filas].map(({ fila, nombre, mensajes, causas }) => [
      fila,
      nombre,
      mensajes,
      ...causas,
    ]),
  ).toEqual([
    [2, 'Rosa Tzul Ixcoy', 1],
    [3, 'Mario Ical', 1],
    [4, 'Ingrid Peña', 1],
    [5, 'Rosa Tzul Ixcoy', 1, 'Agrega la licencia M'],
    [
      6,
      'Abel',
      0,
      'Departamento: no es una de las opciones',
      'Correo electrónico: no es una dirección de correo válida',
      'Apellidos: este dato es obligatorio',
    ],
  ]);
  expect((await call('GET', '/1/rows?resultado=rechazada')).body.filas).toHaveLength(1);
  expect(await world.count('users')).toBe(1);

  expect(
    (await Promise.all([call('POST', '/1/run'), call('POST', '/1/run')])).map(({ status }) => status),
  ).toEqual([202, 202]);
  expect(await settled()).toMatchObject({ estado: 'terminada', ...counts });
  expect((await call('PATCH', '/1', {})).status).toBe(409);
  expect((await call('GET', '?limit=1')).body.importaciones).toMatchObject([
    { importacion_id: 1, estado: 'terminada' },
  ]);
  await world.mail('rtzul@example.com', /licencia/);
  expect(await world.count("messages WHERE kind <> 'verification'")).toBe(4);
  expect(await world.count('users WHERE phone IS NOT NULL')).toBe(0);
  expect(await world.count("audit_events WHERE kind = 'usuario_creado' AND actor_id = $1", [admin.id])).toBe(
    3,
  );
  expect(await world.count('imports WHERE content IS NOT NULL')).toBe(0);
  await until('the claims to go', async () => (await world.count('import_claims')) === 0);
});

test('a worker that dies in mid-file is taken over, and each row counts once', async () => {
  const { call, upload, settled } = await manager(false);
  const person = (n, type) => ['Ana', 'Xol', `p${n}@example.com`, '', 'Izabal', type, '45', '2041-01-01'];
  const people = Array.from({ length: 2 * BATCH }, (_, n) => person(n, 'C'));
  await upload(listOf([ROSTER[0], ...people, person(0, 'M'), person(1, 'C')]), { invitar: false });
  const doomed = await world.spawn(['worker']);
  await settled();

  // It waits within its second batch, until it has been killed.
  await world.sql(`CREATE TABLE go (); CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN WHILE NOT EXISTS (SELECT FROM go) LOOP PERFORM pg_sleep(0.05); END LOOP; RETURN NEW; END $$;
    CREATE TRIGGER stall BEFORE INSERT ON users FOR EACH ROW WHEN (NEW.login = 'p150@example.com') EXECUTE FUNCTION stall()`);
  await call('POST', '/1/run');
  await until('the first batch', async () => (await call('GET', '/1')).body.filas_procesadas === BATCH);
  await doomed.stop('SIGKILL');
  await world.sql('INSERT INTO go DEFAULT VALUES; UPDATE imports SET held_until = now()');

  await Promise.all([world.start({}, WORKER), world.start({}, WORKER)]);
  expect(await settled()).toMatchObject({
    estado: 'terminada',
    importadas: 2 * BATCH + 1,
    omitidas: 1,
    rechazadas: 0,
    invitaciones: 0,
  });
  expect([await world.count('licenses'), await world.count('import_rows')]).toEqual([
    2 * BATCH + 1,
    2 * BATCH + 2,
  ]);
});

test('an import that keeps failing is given up, and its file deleted', async () => {
  const { upload, settled } = await manager(false);
  await upload(listOf(ROSTER));
  await world.sql('UPDATE imports SET attempts = 5');
  await world.start({}, WORKER);
  expect(await settled()).toMatchObject({
    estado: 'fallida',
    problema: expect.stringMatching(/suba el archivo de nuevo/),
  });
  expect(await world.count('imports WHERE content IS NOT NULL')).toBe(0);
});

test('a file that is abandoned is deleted, at once or after a day', async () => {
  const { call, upload } = await manager(false);
  await Promise.all([upload(listOf(ROSTER)), upload(listOf(ROSTER))]);
  expect([(await call('DELETE', '/1')).status, (await call('GET', '/1/rows')).status]).toEqual([204, 404]);
  expect(await world.count('imports')).toBe(1);
  await world.sql(`UPDATE imports SET state = 'revisada'`);
  clock.advance(1.01 * DAY);
  await world.start({}, WORKER);
  await until('the file to go', async () => (await world.count('imports')) === 0);
});

test('a file may have 5 MB, and what is no list is said in Spanish', async () => {
  const { upload, settled } = await manager();
  const sizes = [5 * 2 ** 20, 5 * 2 ** 20 + 3, 6 * 2 ** 20];
  const answers = [];
  for (const size of sizes) answers.push((await upload(Buffer.alloc(size, '\0\xff\x01', 'latin1'))).status);
  expect(answers).toEqual([201, 400, 413]);
  expect(await settled()).toMatchObject({
    estado: 'incompleta',
    problema: expect.stringMatching(/^No se reconoció/),
  });
});

test('a password is never shown as an example', async () => {
  const { upload, settled } = await manager();
  await upload(
    listOf([
      [...ROSTER[0], 'Contraseña', 'Clave'],
      [...ROSTER[1], 'muy-secreta', 'muy-secreta'],
    ]),
  );
  const review = await settled();
  expect(review).toMatchObject({ importadas: 1, invitaciones: 0 });
  expect(JSON.stringify(review)).not.toContain('muy-secreta');
});
