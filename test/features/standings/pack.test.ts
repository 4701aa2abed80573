import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { createNamer } from '../../../src/features/reports/pack/names.js';
import { goTo, picture, TODAY } from '../../support/office.js';
import { pdf, usePaperOffice } from '../../support/papers.js';
import { run } from '../../support/programs.js';
import { temporaryFolder } from '../../support/scratch.js';
import { card, statusAndError } from '../../support/staff.js';
import { addStaff, fetchAs, packOf, rowsOfWorkbook, textOf } from '../../support/standings.js';

const { office, desk } = usePaperOffice({ PASSWORD_HASH: 'argon2id' });
const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const events = async () =>
  (await office.admin.call('GET', '/api/audit?evento=paquete_descargado')).body.eventos;

test('it holds the workbook, the statements and the files that stood on its day, and no claim', async () => {
  const { driver, kind, job } = await desk.driverWhoNeeds(
    { nombre: 'Tarjeta de salud' },
    {},
    { usuarioNombre: 'José <b>', usuarioApellido: "Q'anil Ñuño" },
  );
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { codigoEmpleado: '00/417' });
  const [front, back, old] = [picture('jpeg', 'front'), picture('png', 'back'), pdf('old')];
  await office.admin.call('PUT', driver.managed, card(3, '2035-01-01', { archivos: [front, back] }));
  await desk.enter(driver, kind, '2031-04-01', { archivos: [old] });
  goTo('2031-03-20');
  await desk.enter(driver, kind, '2032-04-01', { archivos: [pdf('new')] });
  await desk.claim(driver, kind, '2033-04-01', { archivos: [pdf('claimed')] });

  const { files, read, headers, bytes } = await packOf(
    office,
    office.boss,
    `puestoId=${job.id}&fecha=2031-03-15`,
  );
  const his = 'personas/Qanil Nuno Jose b 00 417';
  expect(Object.keys(files)).toEqual([
    ...['LEAME.txt', 'matriz.xlsx', 'constancias.html'],
    ...['constancia.html', 'Licencia tipo C.jpg', 'Licencia tipo C (2).png', 'Tarjeta de salud.pdf'].map(
      (name) => `${his}/${name}`,
    ),
  ]);
  expect(Object.values(files).slice(-3).map(base64)).toEqual([front, back, old]);
  expect(headers.get('Content-Disposition')).toContain('auditoria-2031-03-15.zip');
  expect(headers.get('X-Expected-Bytes') / bytes.length).toBeCloseTo(1, 0);
  expect(rowsOfWorkbook(files['matriz.xlsx'])).toMatchObject([{ 'Puede conducir': { text: 'Sí' } }]);
  expect(read('LEAME.txt')).toContain(
    `Escuintla; solo el puesto ${job.nombre}.\r\n1 persona en el registro ese día. En condiciones de conducir: 1. Con alguna salvedad: 0. Sin poder conducir: 0.`,
  );

  const statement = (await office.boss.call('GET', `/api/users/${driver.id}/statement?fecha=2031-03-15`))
    .body;
  const words = [
    ...[statement.titular, statement.nombre, ...statement.aclaraciones],
    ...[statement, ...statement.licencias].flatMap(({ datos }) => datos.map(({ valor }) => valor)),
    ...statement.secciones.flatMap(({ titulo, lineas }) => [titulo, ...lineas]),
  ];
  for (const [path, root] of [
    ['constancias.html', 'file:///pack/'],
    [`${his}/constancia.html`, `file:///pack/${his}/`],
  ]) {
    expect(textOf(read(path)).split('\n')).toEqual(expect.arrayContaining(words));
    const pictures = [...read(path).matchAll(/<img src="(.*?)"/g)].map(([, src]) =>
      decodeURI(new URL(src, root).pathname),
    );
    expect(pictures).toEqual([`/pack/${his}/Licencia tipo C.jpg`, `/pack/${his}/Licencia tipo C (2).png`]);
  }

  const today = await packOf(office, office.boss, `puestoId=${job.id}`);
  expect(base64(today.files[`${his}/Tarjeta de salud.pdf`])).toBe(pdf('new'));

  const folder = await temporaryFolder(office.cleanup);
  await writeFile(join(folder, 'pack.zip'), bytes);
  await run('python3', ['-m', 'zipfile', '-e', 'pack.zip', '.'], { cwd: folder });
  await run('sha256sum', ['--check', '--strict', 'SHA256SUMS'], { cwd: folder });
});

test('reserved files, reasons and notes stay out unless an administrator asks, and each pack is recorded', async () => {
  const { driver, kind, job } = await desk.driverWhoNeeds({ nombre: 'Antecedentes', reservado: true });
  await desk.enter(driver, kind, '2032-01-01', { archivos: [pdf('secret')] });
  await desk.hold(driver);
  await desk.waive(driver, kind, '2031-03-20');
  await office.boss.call('POST', `/api/users/${driver.id}/calls`, {
    resultado: 'avisado',
    nota: 'Sonaba ebrio',
  });
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { nota: 'Debe dinero' });
  const SECRETS = ['secret', 'Antidoping positivo', 'Clínica cerrada', 'Sonaba ebrio', 'Debe dinero'];
  async function secretsIn(manager, more = '') {
    const { files, read } = await packOf(office, manager, `puestoId=${job.id}${more}`);
    const all = Object.keys(files).map(read).join() + JSON.stringify(rowsOfWorkbook(files['matriz.xlsx']));
    return SECRETS.filter((secret) => all.includes(secret));
  }
  const before = (await events()).length;
  expect([await secretsIn(office.boss), await secretsIn(office.admin)]).toEqual([[], []]);
  expect(await secretsIn(office.admin, '&incluirReservados=true&q=ana')).toEqual(SECRETS);
  expect(statusAndError(await office.boss.call('GET', '/api/standings/pack?incluirReservados=true'))).toEqual(
    [403, 'Se requiere el rol de administrador'],
  );
  expect((await office.key.call('GET', '/api/standings/pack')).status).toBe(403);

  const recorded = await events();
  expect(
    recorded.slice(0, recorded.length - before).map(({ actor_id, detalle }) => [actor_id, detalle]),
  ).toEqual([
    [
      office.admin.id,
      `11/03/2031 · Toda la empresa; solo el puesto ${job.nombre}; solo quienes coinciden con una búsqueda · 1 persona · con lo reservado`,
    ],
    [office.admin.id, `11/03/2031 · Toda la empresa; solo el puesto ${job.nombre} · 1 persona`],
    [office.boss.id, `11/03/2031 · Escuintla; solo el puesto ${job.nombre} · 1 persona`],
  ]);
});

test.each([
  ['fecha=2030-03-11', 'De ese día no consta nada: el registro empieza el 11/03/2031.'],
  ['departamentoId=5&q=nadie', 'No consta nadie en el registro para ese día y esos filtros.'],
  ['', 'No figura quien haya sido eliminado del registro'],
  ['fecha=2032-03-11', 'Ese día aún no llega'],
  [`fecha=${TODAY}&estado=al_dia`, 'solo en estos estados: al día'],
  ['departamentoId=6', 'Ningún departamento a su cargo'],
])('with %s its cover says "%s"', async (search, words) => {
  const { read } = await packOf(office, office.boss, search);
  for (const path of ['LEAME.txt', 'constancias.html']) expect(read(path)).toContain(words);
});

test('a pack that loses a file on the way is cut off, and a stalled one holds up no other', async () => {
  const { driver, job } = await desk.driverWhoNeeds();
  for (let n = 0; n < 8; n++)
    await desk.enter(driver, await desk.addKind(), '2033-01-01', {
      archivos: [pdf(randomBytes(2_400_000).toString('hex'))],
    });
  const stalled = await fetchAs(office, office.admin, `/api/standings/pack?puestoId=${job.id}`);
  await packOf(office, office.admin, 'departamentoId=6');
  await office.admin.call('DELETE', `/api/users/${driver.id}`);
  await expect(stalled.arrayBuffer()).rejects.toThrow('terminated');
});

test('so is one that loses a file which it has not begun to send', async () => {
  const { driver, kind, job } = await desk.driverWhoNeeds({ nombre: 'Grande' });
  const large = () => ({ archivos: [pdf(randomBytes(2_400_000).toString('hex'))] });
  await desk.enter(driver, kind, '2033-01-01', large());
  for (let n = 0; n < 7; n++) await desk.enter(driver, await desk.addKind(), '2033-01-01', large());
  const stalled = await fetchAs(office, office.admin, `/api/standings/pack?puestoId=${job.id}`);
  await office.sql('DELETE FROM photos WHERE id = (SELECT max(id) FROM photos)');
  await expect(stalled.arrayBuffer()).rejects.toThrow('terminated');
});

test('one of too many people is refused before it begins, and is not recorded', async () => {
  await addStaff(office, 2001);
  const before = await events();
  expect(statusAndError(await office.admin.call('GET', '/api/standings/pack?departamentoId=9'))).toEqual([
    422,
    'El paquete sería demasiado grande. Pídalo por departamento o por puesto',
  ]);
  expect(await events()).toEqual(before);
});

test('names are plain, and no two in a folder are alike', () => {
  const nameOf = createNamer();
  expect(
    ['../../etc', 'Ana Xol', 'ANA XÓL', '王', '李', 'con', '-rf', 'x'.repeat(99)].map((name) => nameOf(name)),
  ).toEqual([
    ...['etc', 'Ana Xol', 'ANA XOL (2)', 'Sin nombre', 'Sin nombre (2)', 'con (2)', 'rf', 'x'.repeat(50)],
  ]);
});
