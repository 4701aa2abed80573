import { expect, test } from '@jest/globals';
import { caughtUp } from '../../support/jobs.js';
import { goTo, picture, TODAY } from '../../support/office.js';
import { pdf, usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';

const { office, desk } = usePaperOffice({ PASSWORD_HASH: 'argon2id' });
const change = ({ id }, fields) => office.admin.call('PATCH', `/api/users/${id}`, fields);
const ask = ({ id }, day = TODAY, manager = office.boss) =>
  manager.call('GET', `/api/users/${id}/statement?fecha=${day}`);
const statementOf = async (...what) => (await ask(...what)).body;
const findingOf = (...what) => statementOf(...what).then(({ tono, titular }) => [tono, titular]);
const linesOf = ({ secciones }, title) => secciones.find(({ titulo }) => titulo.startsWith(title))?.lineas;

test('a motorcycle license does not make an expired truck license green', async () => {
  const driver = await office.newcomer();
  for (const license of [card(1, '2031-03-01'), card(4, '2034-01-01')])
    await office.admin.call('POST', `/api/users/${driver.id}/licenses`, license);
  const both = ['warn', 'Licencia tipo A vencida; tipo M vigente'];
  expect(await findingOf(driver)).toEqual(both);
  expect((await statementOf(driver)).aclaraciones).toEqual([
    'Solo puede conducir lo que ampara la licencia tipo M.',
    'Licencia A: venció el 01/03/2031.',
  ]);

  const [truck, courier] = [await desk.addJob(), await desk.addJob()];
  await change(driver, { puestoId: truck.id });
  expect(await findingOf(driver)).toEqual(both);
  await desk.require({ licenciaTipos: [1], puestoId: truck.id });
  await desk.require({ licenciaTipos: [4], puestoId: courier.id });
  goTo('2031-03-12');
  await change(driver, { puestoId: courier.id });
  expect(await findingOf(driver)).toEqual(['bad', `No podía conducir como ${truck.nombre}`]);
  expect(await findingOf(driver, '2031-03-12')).toEqual([
    'warn',
    `Sí puede conducir como ${courier.nombre}, solo tras cambiar ese día de puesto o departamento, con pendientes`,
  ]);
});

test('nor does a requirement that either of them meets', async () => {
  const [driver, job] = [await office.driver('2031-03-01'), await desk.addJob()];
  await office.admin.call('POST', `/api/users/${driver.id}/licenses`, card(4, '2034-01-01'));
  await change(driver, { puestoId: job.id });
  await desk.require({ licenciaTipos: [3, 4], puestoId: job.id });
  expect(await findingOf(driver)).toEqual([
    'warn',
    `Sí puede conducir como ${job.nombre}, solo con licencia tipo M`,
  ]);
});

test('only a requirement of his own job lets the headline name it, and one that only warns is a reservation', async () => {
  const [driver, job] = [await office.driver('2035-01-01', { departamentoId: 9 }), await desk.addJob()];
  await change(driver, { puestoId: job.id });
  await desk.require({ licenciaTipos: [1, 2, 3, 4], departamentoId: 9 });
  const finding = () => findingOf(driver, TODAY, office.admin);
  expect(await finding()).toEqual(['good', 'Sí puede conducir: licencia tipo C vigente']);
  await desk.require({ licenciaTipos: [1], puestoId: job.id, bloquea: false });
  expect(await finding()).toEqual([
    'warn',
    'Sí puede conducir, sin la Licencia A que se le pide: licencia tipo C vigente',
  ]);
  expect((await statementOf(driver, TODAY, office.admin)).aclaraciones.join()).not.toContain('no dice');
  await desk.require({ licenciaTipos: [3], puestoId: job.id });
  await office.admin.call('POST', `/api/users/${driver.id}/licenses`, card(1, '2035-01-01'));
  expect(await finding()).toEqual(['good', `Sí puede conducir como ${job.nombre}`]);
});

test("a list's words in place of his date are a reservation, from the day on which it said them", async () => {
  const driver = await office.driver('2035-01-01');
  await office.sql(
    `INSERT INTO paper_remarks SELECT ${driver.id}, true, 3, 'RETENIDA', max(id), '2031-03-15 18:00Z' FROM license_history`,
  );
  goTo('2031-03-20');
  expect([await findingOf(driver, '2031-03-14'), await findingOf(driver, '2031-03-15')]).toEqual([
    ['good', 'Sí podía conducir: licencia tipo C vigente'],
    ['warn', 'Sí podía conducir, con una anotación en la lista de la oficina: licencia tipo C vigente'],
  ]);
});

test('it says that a change to his license waits, and that he left on the day itself', async () => {
  const driver = await office.driver('2035-01-01');
  await driver.call('PUT', driver.own, card(3, '2031-01-01'));
  goTo('2031-03-12');
  await change(driver, { deshabilitado: true });
  expect((await statementOf(driver, '2031-03-12')).aclaraciones).toEqual([
    'Está de baja.',
    'La baja es de ese mismo día, y pudo haber conducido antes de ella.',
    'Declaró un cambio de su licencia tipo C, que está por revisar y no cuenta.',
  ]);
});

test('a license that he says he no longer has is a reservation, until the office answers', async () => {
  const driver = await office.driver('2035-01-01');
  goTo('2031-03-12');
  await driver.call('DELETE', driver.own);
  expect([await findingOf(driver), await findingOf(driver, '2031-03-12')]).toEqual([
    ['good', 'Sí podía conducir: licencia tipo C vigente'],
    ['warn', 'Sí puede conducir, aunque dice que ya no tiene la licencia tipo C: licencia tipo C vigente'],
  ]);
  await office.settle(driver, 'reject', { motivo: 'Sí la tiene' }, office.admin);
  expect((await statementOf(driver, '2031-03-12')).tono).toBe('good');
});

test('so is a paper that his job needs', async () => {
  const { driver, kind } = await desk.driverWhoNeeds({ nombre: 'Gafete' });
  await desk.enter(driver, kind, '2035-01-01');
  const [{ papel_id: id }] = (await office.eligibilityOf(driver, TODAY)).papeles;
  await driver.call('DELETE', `/api/me/papers/${id}`);
  expect(await findingOf(driver)).toEqual([
    'warn',
    'Sí puede conducir, aunque dice que ya no tiene «Gafete»: licencia tipo C vigente',
  ]);
});

test('removing a photo does not change who accepted the license, or when', async () => {
  const driver = await office.newcomer();
  const license = card(3, '2035-01-01', { archivos: [picture('jpeg', 'front')] });
  const { body } = await office.boss.call('POST', `/api/users/${driver.id}/licenses`, license);
  const [before] = (await statementOf(driver)).licencias;
  goTo('2031-03-20');
  await office.admin.call('DELETE', `/api/users/${driver.id}/licenses/${body.licencia_id}/photo`);
  expect(before.archivos).toHaveLength(1);
  expect((await statementOf(driver)).licencias).toEqual([{ ...before, archivos: [] }]);
});

test('with no job, the headline says what is known of his licenses', async () => {
  const [valid, undated, clerk, claimer] = [
    await office.driver('2031-06-30'),
    await office.driver(null),
    await office.newcomer(),
    await office.newcomer(),
  ];
  await claimer.call('POST', '/api/me/licenses', card(3, '2035-01-01'));
  expect([
    await findingOf(valid),
    await findingOf(valid, '9999-12-31'),
    await findingOf(valid, '2031-03-10'),
    await findingOf(undated),
    await findingOf(clerk),
    await findingOf(claimer),
  ]).toEqual([
    ['good', 'Sí puede conducir: licencia tipo C vigente'],
    ['bad', 'No podrá conducir: licencia tipo C vencida'],
    ['plain', 'No consta: ese día es anterior al registro'],
    ['bad', 'No consta la vigencia: la licencia no tiene fecha'],
    ['bad', 'Sin licencia registrada'],
    ['bad', 'No consta la vigencia: lo declarado está por revisar'],
  ]);
  await desk.hold(valid);
  expect(await findingOf(valid)).toEqual(['bad', 'No puede conducir']);
});

test('it has every required paper, and the holds, waivers, calls and reminders up to its day, with no reason or note', async () => {
  const { driver, kind, job } = await desk.driverWhoNeeds({ nombre: 'Salud' });
  const record = await desk.addKind({ nombre: 'Antecedentes', reservado: true });
  await desk.require({ papelTipo: record.id, puestoId: job.id, bloquea: false });
  await desk.enter(driver, record, '2031-09-01', { papelNumero: 'AP-31337', archivos: [pdf()] });
  await office.admin.call('PUT', driver.managed, card(3, '2031-03-31', { esCorreccion: true }));
  await caughtUp(office);
  await change(driver, { nota: 'Debe dinero' });
  const [hold, calledOff] = [await desk.hold(driver), await desk.hold(driver, { desde: '2031-03-13' })];
  const call = (resultado) =>
    office.boss.call('POST', `/api/users/${driver.id}/calls`, { resultado, nota: 'Sonaba ebrio' });
  await call('sin_respuesta');
  await office.boss.call('DELETE', `/api/users/${driver.id}/holds/${calledOff.id}`);
  goTo('2031-03-14');
  await office.boss.call('DELETE', `/api/users/${driver.id}/holds/${hold.id}`);
  await desk.waive(driver, kind, '2031-03-20');
  goTo('2031-03-15');
  await call('avisado');

  const statement = await statementOf(driver, '2031-03-14', office.admin);
  expect(statement).toMatchObject({
    ...{
      dia: 'El 14 de marzo de 2031',
      tono: 'warn',
      titular:
        'Sí podía conducir, solo tras levantarse ese día una suspensión, con dispensa: licencia tipo C vigente',
    },
    aclaraciones: [
      'El registro no dice qué tipo de licencia exige su puesto.',
      'Salud: falta, con dispensa hasta el 20/03/2031.',
      expect.stringMatching(/^Ese día tuvo una suspensión, que se levantó el 14\/03\/2031 12:0\d\.$/),
    ],
  });
  expect(linesOf(statement, 'Requisitos')).toEqual([
    'Salud: falta. Se exige para conducir.',
    'Antecedentes: vigente hasta el 01/09/2031. Se exige, pero no impide conducir.',
  ]);
  expect(linesOf(statement, 'Suspensiones')).toEqual([
    expect.stringContaining('Dispensa de Salud. Del 14/03/2031 al 20/03/2031. Se anotó el 14/03/2031'),
    expect.stringMatching(/^Suspensión\. Desde el 11\/03\/2031.*se levantó el 14\/03\/2031/),
  ]);
  expect(statement.adjuntos).toEqual([]);
  expect(linesOf(statement, 'Llamadas')).toEqual(['11/03/2031 · Llamada de Ana Xol: no contestó']);
  expect(linesOf(statement, 'Recordatorios')).toContain(
    '11/03/2031 · Aviso de 30 días, licencia C, por correo',
  );
  expect(JSON.stringify(statement)).not.toMatch(/Antidoping|Clínica|ebrio|dinero|AP-31337/);
});

test('a yes says when it rests on a later entry', async () => {
  const { driver, kind } = await desk.driverWhoNeeds();
  goTo('2031-03-20');
  await desk.enter(driver, kind, '2032-01-01', { vigenteDesde: '2031-03-12' });
  const late = await statementOf(driver, '2031-03-15');
  expect([late.tono, late.titular]).toEqual([
    'warn',
    'Sí podía conducir, según se anotó después: licencia tipo C vigente',
  ]);
  expect(late.aclaraciones.at(-1)).toContain('la empresa lo anotó o lo aceptó después');
  expect(linesOf(late, 'Requisitos')[0]).toContain('según se anotó después');
  expect(JSON.stringify(await statementOf(driver, '2031-03-20'))).not.toContain('después');
});

test('a supervisor gets it for the days on which he was hers, and a key never', async () => {
  const driver = await office.driver('2035-01-01');
  goTo('2031-03-20');
  await change(driver, { departamentoId: 6 });
  const then = await statementOf(driver, '2031-03-19');
  expect([then.a_su_cargo, then.datos[3]]).toEqual([
    false,
    { nombre: 'Departamento ese día', valor: 'Escuintla' },
  ]);
  const statuses = [
    await ask(driver, '2031-03-20'),
    await ask(driver, '2031-03-01'),
    await ask(driver, '2031-03-19', office.otherBoss),
    await ask(driver, TODAY, office.key),
    await ask({ id: 99999 }, TODAY, office.admin),
  ].map(({ status }) => status);
  expect(statuses).toEqual([404, 404, 200, 403, 404]);
});
