import { expect, test } from '@jest/globals';

import { BATCH } from '../../../src/features/import/import-users.js';
import { DAY } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';
import { listOf, read, ROSTER } from './files.js';
import { sheetOf, workbook } from './workbooks.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const WORKER = { api: false, worker: true };

async function manager(worker = true) {
  const app = await world.start({}, { api: true, worker });
  const admin = await world.makeAdministrator(await app.signUp());
  const call = (method, path, body) => app.call(method, `/api/imports${path}`, { body, token: admin.token });
  return {
    app,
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
  const unchosen = { tipo: null, elegida: false, papel_sugerido: null };
  expect(unclear.columnas.slice(6)).toEqual([
    {
      indice: 6,
      encabezado: 'Nº licencia',
      ejemplo: '1845220930701',
      campo: 'licenciaNumero',
      candidatos: [],
      ...unchosen,
    },
    {
      indice: 7,
      encabezado: 'Fecha',
      ejemplo: '28/02/2041',
      campo: null,
      candidatos: ['licenciaFechaVencimiento', 'usuarioFechaNacimiento'],
      ...unchosen,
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
  for (const size of sizes) answers.push(await upload(Buffer.alloc(size, '\0\xff\x01', 'latin1')));
  expect(answers.map(({ status }) => status)).toEqual([201, 400, 413]);
  expect(answers[1].body.details[0].message).toBe('contenido must be at most 5 MB');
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

test('the preview counts people, and the run does what it said or waits', async () => {
  const { app, admin, call, upload, settled } = await manager();
  const head = ['Código', 'Nombre completo', 'Correo', 'Depto.', 'Celular', 'Estado'];
  const names = ['Ñusta Quiroa', 'Luis Pop', 'Eva Jom', 'Hugo Caal', 'Irma Bol', 'Abner Tux'];
  const rows = names.map((name, n) => [`${n + 1}`, name, n ? '' : 'nusta@example.com', 'Izabal', '', '']);
  await upload(listOf([head, ...rows]), { invitar: false });
  await settled();
  await call('POST', '/1/run');
  await settled();
  const ids = (await call('GET', '/1/rows')).body.filas.map(({ usuario_id }) => usuario_id);
  const office = (method, path, body) => app.call(method, `/api/users${path}`, { body, token: admin.token });

  const month = [
    rows[0],
    rows[0],
    rows[1].with(4, '5555 0101'),
    rows[2].with(4, '5555 0102'),
    rows[3].with(5, 'Baja'),
  ];
  const hidden = sheetOf([rows[5]]).replace(/<(\w+:)?row/, '$& hidden="1"');
  await upload(workbook({ Hoja: sheetOf([head, ...month]) + hidden }), { actualizar: true });
  const { pasada } = await settled(2);
  await call('PATCH', '/2', { deshabilitarAusentes: true });
  expect((await settled(2)).personas).toEqual({
    nuevas: 0,
    con_cambios: 2,
    sin_cambios: 1,
    bajas: 1,
    regresos: 0,
    ausentes: 1,
    encargados_ausentes: 0,
    sin_aceptar: 0,
  });
  expect((await call('GET', '/2/absent')).body.ausentes).toMatchObject([{ nombre: 'Irma Bol' }]);
  expect((await call('POST', `/2/run?pasada=${pasada}`)).status).toBe(409);

  expect((await office('DELETE', `/${ids[0]}`)).status).toBe(204);
  await office('PATCH', `/${ids[1]}`, { usuarioCelular: '5555 0199' });
  await office('POST', '', { usuarioNombre: 'Recién', usuarioApellido: 'Llegada', departamentoId: 18 });
  await call('POST', '/2/run');
  expect(await settled(2)).toMatchObject({
    importadas: 0,
    actualizadas: 2,
    en_espera: 3,
    invitaciones: 0,
    personas: { ausentes: 1 },
  });
  expect(
    await world.sql('SELECT first_name, phone, disabled FROM users WHERE id <> $1 ORDER BY id', [admin.id]),
  ).toEqual(
    [
      ['Luis', '5555 0199'],
      ['Eva', '5555 0102'],
      ['Hugo', null, true],
      ['Irma', null, true],
      ['Abner', null],
      ['Recién', null],
    ].map(([first_name, phone, disabled = false]) => ({ first_name, phone, disabled })),
  );
  expect([await world.tablesWith('Quiroa'), await world.tablesWith('nusta@')]).toEqual([[], []]);
  expect(
    await world.count(
      "audit_events WHERE kind = 'lista_importada' AND actor_kind = 'import' AND actor_id = $1",
      [admin.id],
    ),
  ).toBe(2);
});

test("refused rows download ready to mend, a value is mapped once, and a stranger's export has no row", async () => {
  const { app, admin, call, upload, settled } = await manager();
  const stranger = await app.signUp();
  await upload(
    listOf([
      ['Nombre completo', 'Correo', 'Depto.', 'F. Nac.', 'Clave del portón'],
      ['Eva Jom', '', 'Xela', '03/04/1987', 'muy-secreta'],
      ['Luis Pop', '', 'XELA', '25/04/1987', ''],
      ['Ñusta Quiroa', stranger.email, 'Izabal', '26/04/1987', ''],
    ]),
  );
  expect(await settled()).toMatchObject({
    desconocidos: [{ campo: 'departamentoId', valor: 'Xela', filas: 2 }],
    personas: { sin_aceptar: 1 },
  });
  expect(
    JSON.stringify((await app.call('GET', '/api/me/export', { token: stranger.token })).body),
  ).not.toContain('Quiroa');

  const answer = await fetch(`${app.url}/api/imports/1/refusals`, {
    headers: { Authorization: `Bearer ${admin.token}` },
  });
  const mended = await read(await answer.arrayBuffer(), {
    passwordless: true,
    aliases: [{ field: 'departamentoId', text: 'xela', id: 5 }],
  });
  expect(mended.map(({ form }) => [form.usuarioNombre, form.usuarioFechaNacimiento])).toEqual([
    ['Eva', '1987-04-03'],
    ['Luis', '1987-04-25'],
  ]);
  expect(await world.count("import_rows r WHERE r::text LIKE '%muy-secreta%'")).toBe(0);

  await call('PATCH', '/1', { equivalencias: [{ campo: 'departamentoId', valor: 'Xela', id: 9 }] });
  expect(await settled()).toMatchObject({ rechazadas: 0, desconocidos: [], personas: { nuevas: 2 } });
  expect((await call('GET', '/1/rows?situacion=nueva')).body.filas[0].lectura).toMatchObject({
    apellidos: 'Jom',
    departamento: 'Quetzaltenango',
  });
});

test('two uploads of the same people in opposite orders neither deadlock nor make anyone twice', async () => {
  const { call, upload, settled } = await manager();
  await world.start({}, WORKER);
  const rows = Array.from({ length: 40 }, (_, n) => [
    `Ana ${n}`,
    'Xol',
    n % 2 ? `p${n}@example.com` : '',
    'Izabal',
  ]);
  for (const each of [rows, rows.toReversed()])
    await upload(listOf([['Nombres', 'Apellidos', 'Correo', 'Depto.'], ...each]), { invitar: false });
  await Promise.all([settled(1), settled(2)]);
  await Promise.all([call('POST', '/1/run'), call('POST', '/2/run')]);
  const [first, second] = [await settled(1), await settled(2)];
  expect([
    first.importadas + second.importadas,
    first.omitidas + second.omitidas,
    first.en_espera + second.en_espera,
  ]).toEqual([40, 40, 0]);
  expect(await world.count('users')).toBe(41);
});

test('deleting an upload stops its reading', async () => {
  const { call, upload, settled } = await manager();
  // Each batch takes a while, as in a long file, and is counted.
  await world.sql(`CREATE SEQUENCE batches; CREATE FUNCTION slow() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN PERFORM nextval('batches'), pg_sleep(0.2); RETURN NULL; END $$;
    CREATE TRIGGER slow AFTER INSERT ON import_rows EXECUTE FUNCTION slow()`);
  await upload(listOf([ROSTER[0], ...Array(5_000).fill(ROSTER[3])]));
  await until('the reading', () => world.count('import_rows'));
  await call('DELETE', '/1');
  await upload(listOf(ROSTER));
  await settled(2);
  expect(Number((await world.sql('SELECT last_value FROM batches'))[0].last_value)).toBeLessThan(20);
});
