// A list, imported or synced, changes only what it has changed.
import { describe, expect, test } from '@jest/globals';
import { license } from '../../support/client.js';
import { goTo, picture, useOffice } from '../../support/office.js';
import { card, statusAndError } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { csv, save } from './files.js';

const office = useOffice();
const [OLD, MENDED, NEW] = ['2031-03-20', '2033-03-20', '2035-03-20'];

/** Runs an upload, and gives what its rows report. */
async function upload(content, options) {
  const call = async (method, path, body) =>
    (await office.admin.call(method, `/api/imports${path}`, body)).body;
  const contenido = Buffer.from(content).toString('base64');
  const { importacion_id: id } = await call('POST', '', {
    nombre: 'a.csv',
    contenido,
    actualizar: true,
    invitar: false,
    ...options,
  });
  async function reaches(state) {
    // The wait is in SQL, which costs far less CPU than requests do.
    await until(state, () => office.count('imports WHERE id = $1 AND state = $2', [id, state]));
    expect((await call('GET', `/${id}`)).estado).toBe(state);
  }
  await reaches('revisada');
  await call('POST', `/${id}/run`);
  await reaches('terminada');
  return (await call('GET', `/${id}/rows`)).filas;
}

const rowOf = (expiry, cells) => ({
  usuarioNombre: 'Ana',
  usuarioApellido: 'Xol',
  departamentoId: 5,
  ...license(expiry),
  ...cells,
});
const imported = ({ id }, expiry, cells, options) =>
  upload(csv([{ codigoEmpleado: `E${id}`, ...rowOf(expiry, cells) }]), options);
const synced = ({ id }, expiry, cells) =>
  office.key.call('PUT', `/api/employees/E${id}`, rowOf(expiry, cells));

/** Someone whom the office knows by a code, and of whom no list has said anything. */
async function known(expiry) {
  const user = expiry ? await office.driver(expiry) : await office.newcomer();
  await office.admin.call('PATCH', `/api/users/${user.id}`, { codigoEmpleado: `E${user.id}` });
  return user;
}

/** Someone whose license the list has given. */
async function listedBy(list, expiry, cells) {
  const user = await known();
  await list(user, expiry, cells);
  const [{ licencia_id: id }] = (await office.detailOf(user)).licencias;
  return { ...user, own: `/api/me/licenses/${id}`, managed: `/api/users/${user.id}/licenses/${id}` };
}

const acceptedOf = async (user) =>
  (await office.eligibilityOf(user)).licencias.map((one) => one.licencia_fecha_vencimiento);

describe.each([
  ['an import', imported],
  ['a sync', synced],
])('%s', (_, list) => {
  test("that repeats last month's values undoes no correction, and its new values apply", async () => {
    const december = { usuarioCelular: '5555 0101' };
    const driver = await listedBy(list, NEW, december);
    await office.boss.call('PUT', driver.managed, card(3, MENDED, { esCorreccion: true }));
    await office.admin.call('PATCH', `/api/users/${driver.id}`, {
      usuarioCelular: '5555 0202',
      departamentoId: 6,
    });

    const report = await list(driver, NEW, { ...december, licenciaNumero: '77' });
    expect(await office.detailOf(driver)).toMatchObject({
      usuario_celular: '5555 0202',
      departamento_id: 6,
      licencias: [{ licencia_fecha_vencimiento: MENDED, licencia_numero: '77' }],
    });
    if (list === synced)
      expect(report.body.sin_aplicar).toEqual([
        'departamentoId',
        'usuarioCelular',
        'licenciaFechaVencimiento',
      ]);
    else expect(JSON.stringify(report).match(/no es nuevo/g)).toHaveLength(3);

    await list(driver, '2036-03-20', { usuarioCelular: '5555 0303', licenciaNumero: '77' });
    expect([await acceptedOf(driver), await office.detailOf(driver)]).toMatchObject([
      ['2036-03-20'],
      { usuario_celular: '5555 0303', departamento_id: 6 },
    ]);
  });

  test('that had the old depot while his move was open does not undo its acceptance', async () => {
    const driver = await known(OLD);
    await driver.call('PATCH', '/api/me', { departamentoId: 6 });
    await list(driver, OLD);
    await office.settle(driver, 'accept');
    await list(driver, OLD);
    expect((await office.detailOf(driver)).departamento_id).toBe(6);
  });

  test('takes back its own date with an earlier one', async () => {
    const driver = await listedBy(list, MENDED);
    for (const expiry of [OLD, NEW, OLD]) {
      await list(driver, expiry);
      expect(await acceptedOf(driver)).toEqual([expiry]);
    }
  });

  test('of last month brings back no mistyped date, and is put right where it took back a renewal', async () => {
    const [mistyped, renewed] = [await listedBy(list, NEW), await known(OLD)];
    for (const expiry of [OLD, NEW]) await list(mistyped, expiry);
    for (const expiry of [NEW, OLD, NEW]) await list(renewed, expiry);
    expect([await acceptedOf(mistyped), await acceptedOf(renewed)]).toEqual([[OLD], [NEW]]);
  });

  test("changes neither a new card's number by the old card, nor a type that the office corrected", async () => {
    const [renewed, retyped] = [await listedBy(list, OLD), await listedBy(list, OLD)];
    await office.boss.call('PUT', renewed.managed, card(3, NEW, { licenciaNumero: '77' }));
    await list(renewed, OLD, { licenciaNumero: '78' });
    expect((await office.detailOf(renewed)).licencias).toMatchObject([{ licencia_numero: '77' }]);
    await office.boss.call('PUT', retyped.managed, card(4, OLD));
    await list(retyped, NEW);
    expect((await office.detailOf(retyped)).licencias).toMatchObject([{ licencia_tipo: 4 }]);
  });

  test('corrects a date although he has claimed the true one and gone back', async () => {
    const driver = await listedBy(list, NEW);
    await driver.call('PUT', driver.own, card(3, OLD));
    await list(driver, OLD);
    await driver.call('PUT', driver.own, card(3, NEW));
    await list(driver, OLD);
    expect(await acceptedOf(driver)).toEqual([OLD]);
  });

  test('turns no photo into a claim of the date that it corrects', async () => {
    const driver = await listedBy(list, NEW);
    await driver.call('PUT', driver.own, card(3, NEW, { foto: picture() }));
    const [seen] = await office.reviewsOf(driver);
    await list(driver, OLD);
    expect((await office.boss.call('POST', `/api/reviews/${seen.revision_id}/accept`)).status).toBe(404);
    expect(await office.reviewsOf(driver)).toMatchObject([{ tipo: 'foto_nueva', foto_id: seen.foto_id }]);
    await office.settle(driver, 'accept');
    expect(await acceptedOf(driver)).toEqual([OLD]);
  });

  test('with another DPI is refused under a name that shares a word or two', async () => {
    const first = {
      usuarioNombre: 'Ana José',
      usuarioApellido: 'Xol López',
      usuarioDpi: `${list === synced ? 1 : 2}555666660101`,
    };
    const driver = await listedBy(list, OLD, first);
    await list(driver, NEW, {
      usuarioNombre: 'María José',
      usuarioApellido: 'García López',
      usuarioDpi: '7777888880101',
    });
    expect(await office.detailOf(driver)).toMatchObject({
      usuario_nombre: 'Ana José',
      usuario_dpi: first.usuarioDpi,
    });
  });

  test("with an earlier card's date undoes no accepted renewal, whatever is remembered", async () => {
    const driver = await known(OLD);
    await driver.call('PUT', driver.own, card(3, NEW));
    await office.settle(driver, 'accept');
    goTo('2031-06-20');
    for (const expiry of [OLD, NEW, OLD, NEW]) {
      await list(driver, expiry);
      expect(await office.eligibilityOf(driver)).toMatchObject({ puede_conducir: true, lapsos: [] });
    }
  });

  test('accepts no claim, with no date or with the claimed one, nor once it is rejected or replaced', async () => {
    const driver = await known(OLD);
    await driver.call('PUT', driver.own, card(3, NEW));
    for (const expiry of [undefined, NEW]) await list(driver, expiry);
    expect(await office.reviewsOf(driver)).toMatchObject([
      { observaciones: [expect.stringMatching(/lista .* coincide/)] },
    ]);
    await driver.call('PUT', driver.own, card(3, MENDED));
    await office.settle(driver, 'reject');
    for (const expiry of [NEW, MENDED, NEW]) await list(driver, expiry);
    expect(await acceptedOf(driver)).toEqual([OLD]);
  });

  test('does not bring back a license that the office removed, or an entry that it undid', async () => {
    const driver = await listedBy(list, OLD);
    await list(driver, NEW);
    const [{ id }] = await office.historyOf(driver);
    await office.boss.call('POST', `/api/users/${driver.id}/license-history/${id}/undo`, {
      motivo: 'Otra fila',
    });
    await list(driver, NEW);
    expect(await acceptedOf(driver)).toEqual([OLD]);
    await office.admin.call('DELETE', driver.managed);
    await list(driver, NEW);
    expect(await acceptedOf(driver)).toEqual([]);
  });

  test('with his code under another name is refused, and a longer name is his', async () => {
    const driver = await known(OLD);
    const answer = await list(driver, NEW, {
      usuarioNombre: 'Delmy',
      usuarioApellido: 'Cabrera',
      usuarioDpi: '1977520342102',
    });
    if (list === synced)
      expect(statusAndError(answer)).toEqual([409, 'Otra persona tiene ese código de empleado']);
    else expect(JSON.stringify(answer)).toMatch(/rechazada.*es de Ana Xol.*Delmy Cabrera/);
    expect(await office.detailOf(driver)).toMatchObject({ usuario_nombre: 'Ana', usuario_dpi: null });
    await list(driver, NEW, { usuarioNombre: 'Ana Lucía' });
    expect((await office.detailOf(driver)).usuario_nombre).toBe('Ana Lucía');
  });

  test('still finds someone who has renamed himself, and leaves that to its review', async () => {
    const driver = await known(OLD);
    await driver.call('PATCH', '/api/me', { usuarioNombre: 'Delmy', usuarioApellido: 'Cabrera' });
    await list(driver, NEW);
    expect([await acceptedOf(driver), await office.reviewsOf(driver)]).toMatchObject([
      [NEW],
      [{ aceptado: { usuario_nombre: 'Ana' }, declarado: { usuario_nombre: 'Delmy' } }],
    ]);
    await list(driver, NEW, { usuarioNombre: 'Delmy', usuarioApellido: 'Cabrera', deshabilitado: true });
    expect(await office.detailOf(driver)).toMatchObject({
      deshabilitado: true,
      identidad_aceptada: { usuario_nombre: 'Ana' },
    });
  });
});

test('a sync that repeats that he works here does not enable someone whom the office has disabled', async () => {
  const driver = await listedBy(synced, NEW, { deshabilitado: false });
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { deshabilitado: true });
  expect((await synced(driver, NEW, { deshabilitado: false })).body).toMatchObject({
    deshabilitado: true,
    sin_aplicar: ['deshabilitado'],
  });
});

test('a list that repeats a dismissal does not disable someone who was taken back', async () => {
  const driver = await listedBy(imported, NEW);
  const isDisabledBy = async (estado) => (
    await imported(driver, NEW, { estado }),
    (await office.detailOf(driver)).deshabilitado
  );
  expect(await isDisabledBy('Baja')).toBe(true);
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { deshabilitado: false });
  expect([await isDisabledBy('Baja'), await isDisabledBy('Activo'), await isDisabledBy('Baja')]).toEqual([
    false,
    false,
    true,
  ]);
});

test('with nothing remembered an import leaves an earlier date, and a run that applies nothing uses up no news', async () => {
  const driver = await known(NEW);
  await imported(driver, MENDED);
  expect(await acceptedOf(driver)).toEqual([NEW]);
  for (const actualizar of [false, true])
    await imported(driver, '2036-03-20', { usuarioCelular: '5555 0101' }, { actualizar });
  expect([await acceptedOf(driver), (await office.detailOf(driver)).usuario_celular]).toEqual([
    ['2036-03-20'],
    '5555 0101',
  ]);
});

test('the list wins when an administrator says so, by upload or by command, but settles no claim', async () => {
  const cells = { usuarioCelular: '5555 0101' };
  const driver = await listedBy(imported, OLD, cells);
  const file = await save(
    office.env.DATA_DIR,
    csv([{ codigoEmpleado: `E${driver.id}`, ...rowOf(OLD, cells) }]),
  );
  for (const win of [
    () => imported(driver, OLD, cells, { listaPrevalece: true }),
    () => office.command(['users', 'import', file, '--list-wins']),
  ]) {
    await office.boss.call('PUT', driver.managed, card(3, MENDED));
    await office.boss.call('PATCH', `/api/users/${driver.id}`, { usuarioCelular: '5555 0202' });
    await win();
    expect(await office.detailOf(driver)).toMatchObject({
      usuario_celular: '5555 0101',
      licencias: [{ vencimiento_aceptado: OLD }],
    });
  }
  await driver.call('PUT', driver.own, card(3, NEW));
  await imported(driver, NEW, cells, { listaPrevalece: true });
  expect(await acceptedOf(driver)).toEqual([OLD]);
});

test.each([
  '/api/licenses?format=csv',
  '/api/licenses?format=csv&aceptado=true',
  '/api/licenses/expiring?format=csv&days=3000',
])('importing %s changes nothing', async (report) => {
  const drivers = [await known(OLD), await known(OLD), await known()];
  await drivers[0].call('PUT', drivers[0].own, card(3, NEW));
  await drivers[1].call('PUT', drivers[1].own, card(1, OLD, { licenciaNumero: '77' }));
  await drivers[2].call('POST', '/api/me/licenses', card(3, NEW));
  const [header, ...lines] = (await office.admin.call('GET', report)).body.split('\r\n');
  const rows = await upload(
    [header, ...lines.filter((line) => drivers.some(({ login }) => line.includes(login)))].join('\n'),
  );
  expect(rows.map(({ resultado }) => resultado)).toEqual(['omitida', 'omitida', 'omitida']);
  for (const driver of drivers) expect(await office.reviewsOf(driver)).toHaveLength(1);
});

test("importing our own report does not make the list's old values news", async () => {
  const driver = await listedBy(imported, OLD, { usuarioCelular: '5555 0101' });
  await office.boss.call('PATCH', `/api/users/${driver.id}`, { usuarioCelular: '5555 0202' });
  await upload((await office.admin.call('GET', `/api/licenses?format=csv&q=${driver.login}`)).body);
  await imported(driver, OLD, { usuarioCelular: '5555 0101' });
  expect((await office.detailOf(driver)).usuario_celular).toBe('5555 0202');
});

test("an administrator's sync of her own license is a claim", async () => {
  const { admin } = office;
  await admin.call('PATCH', `/api/users/${admin.id}`, { codigoEmpleado: 'jefa' });
  for (let sent = 0; sent < 2; sent++) await admin.call('PUT', '/api/employees/jefa', rowOf(NEW));
  expect((await office.eligibilityOf(admin)).motivo).toBe('por_revisar');
});
