import { describe, expect, test } from '@jest/globals';
import { goTo, picture, TODAY } from '../../support/office.js';
import { pdf, usePaperOffice } from '../../support/papers.js';
import { card, statusAndError } from '../../support/staff.js';

const { office, desk } = usePaperOffice();

const papersOf = async ({ id }, manager = office.admin) =>
  (await manager.call('GET', `/api/users/${id}/papers`)).body.papeles;
const historyOf = async ({ id }, manager = office.admin) =>
  (await manager.call('GET', `/api/users/${id}/paper-history`)).body.entradas;
const reviewsOf = async ({ id }, manager = office.boss) =>
  (await manager.call('GET', `/api/reviews?papeles=true&usuarioId=${id}`)).body.revisiones;
const settle = (paper, verb, body = {}, manager = office.boss) =>
  manager.call('POST', `/api/reviews/${paper.revision_id}/${verb}`, body);
const fieldsOf = ({ status, body }) => [status, ...(body.details ?? []).map(({ field }) => field)];
async function download({ token }, { foto_id: id }) {
  const answer = await fetch(`${office.url}/api/photos/${id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
  return answer.ok
    ? [answer.headers.get('Content-Type'), Buffer.from(await answer.arrayBuffer()).toString('base64')]
    : answer.status;
}

test("an acceptance refuses a license's fields for a paper, and the reverse, and says which it is", async () => {
  const { driver, kind } = await desk.driverWhoNeeds();
  const claimed = await desk.claim(driver, kind, '2031-09-01');
  const newcomer = await office.newcomer({ poseeLicencia: true, licenciaTipo: 3, licenciaNumero: '77' });
  const answers = [
    await office.boss.call('POST', `/api/reviews/${claimed.revision_id}/accept`, { licenciaNumero: '1' }),
    await office.settle(newcomer, 'accept', { papelNumero: '1' }),
  ];
  expect(answers.map(({ body }) => body.details[0].message)).toEqual([
    'licenciaNumero is only for the review of a license',
    'papelNumero is only for the review of a paper',
  ]);
});

test('a claim counts once it is accepted, and undoing that opens its review again', async () => {
  const { driver, kind } = await desk.driverWhoNeeds();
  const claimed = await desk.claim(driver, kind, '2031-09-01', { papelNumero: 'TS-1', archivos: [pdf()] });
  expect(claimed).toMatchObject({
    por_revisar: true,
    estado_aceptado: 'sin_aceptar',
    papel_tipo_nombre: kind.nombre,
  });
  expect(await office.reasonsOf(driver, TODAY)).toEqual(['por_revisar']);
  expect(await reviewsOf(driver)).toMatchObject([
    {
      ...{
        tipo: 'papel_nuevo',
        papel_id: claimed.papel_id,
        licencia_id: null,
        archivos: [{ formato: 'pdf' }],
      },
      declarado: { papel_numero: 'TS-1', papel_fecha_vencimiento: '2031-09-01' },
    },
  ]);

  expect((await settle(claimed, 'accept')).status).toBe(204);
  expect(await office.reasonsOf(driver, TODAY, '2031-09-01', '2031-09-02')).toEqual([
    'vigente',
    'vigente',
    'vencida',
  ]);
  const [accepted] = await historyOf(driver);
  const undo = (history) =>
    office.boss.call('POST', `/api/users/${driver.id}/${history}/${accepted.id}/undo`, {
      motivo: 'No era suya',
    });
  expect((await undo('license-history')).status).toBe(404);
  expect((await undo('paper-history')).status).toBe(204);
  expect(await office.reasonsOf(driver, TODAY)).toEqual(['por_revisar']);
  expect(await reviewsOf(driver)).toHaveLength(1);
});

test('a rejection leaves what was accepted, and he is shown it only when he asks for papers', async () => {
  const { driver, kind } = await desk.driverWhoNeeds();
  await desk.enter(driver, kind, '2031-03-01');
  await settle(await desk.claim(driver, kind, '2032-03-01'), 'reject', { motivo: 'No se lee' });
  expect(await papersOf(driver)).toMatchObject([
    { papel_fecha_vencimiento: '2031-03-01', estado_aceptado: 'vencida', por_revisar: false },
  ]);
  expect((await driver.call('GET', '/api/me/rejections')).body.rechazos).toEqual([]);
  expect((await driver.call('GET', '/api/me/rejections?papeles=true')).body.rechazos).toMatchObject([
    { tipo: 'renovacion', motivo: 'No se lee', declarado: { papel_tipo: kind.id } },
  ]);
});

test('a driver who removes an expired paper hides nothing', async () => {
  const { driver, kind } = await desk.driverWhoNeeds();
  const { papel_id: id } = await desk.enter(driver, kind, '2031-03-01');
  expect((await driver.call('DELETE', `/api/me/papers/${id}`)).status).toBe(204);
  expect((await office.eligibilityOf(driver)).impedimentos).toMatchObject([{ causa: 'vencido' }]);
  expect(await reviewsOf(driver)).toMatchObject([{ tipo: 'papel_eliminado' }]);
  expect((await desk.claim(driver, kind, '2032-03-01')).papel_id).toBe(id);
});

describe('dates', () => {
  test('the expiry follows from the day of issue, unless it is given', async () => {
    const { driver, kind } = await desk.driverWhoNeeds({ vigenciaMeses: 6 });
    expect(await desk.enter(driver, kind, undefined, { vigenteDesde: '2030-08-31' })).toMatchObject({
      papel_fecha_vencimiento: '2031-02-28',
      vigente_desde: '2030-08-31',
    });
    expect(
      (await desk.enter(driver, kind, '2032-03-01', { vigenteDesde: '2031-03-01' })).papel_fecha_vencimiento,
    ).toBe('2032-03-01');
  });

  test("a driver's own day of issue covers no past day, and a manager's mends the expiry that followed from it", async () => {
    const { driver, kind } = await desk.driverWhoNeeds({ vigenciaMeses: 6 });
    goTo('2031-03-20');
    const claim = (vigenteDesde) => desk.claim(driver, kind, undefined, { vigenteDesde });
    await settle(await claim('2031-03-12'), 'accept');
    expect(await office.reasonsOf(driver, '2031-03-19', '2031-03-20', '2031-09-13')).toEqual([
      'sin_licencia',
      'vigente',
      'vencida',
    ]);
    const second = await claim('2031-03-19');
    expect(await reviewsOf(driver)).toMatchObject([{ declarado: { vigente_desde: '2031-03-19' } }]);
    await settle(second, 'accept', { vigenteDesde: '2031-03-15' });
    expect(await papersOf(driver)).toMatchObject([{ papel_fecha_vencimiento: '2031-09-15' }]);
  });

  test('a review remarks on a date beyond what the kind lasts, and never on a birthday', async () => {
    const { driver, kind } = await desk.driverWhoNeeds(
      { vigenciaMeses: 6 },
      {},
      { usuarioFechaNacimiento: '1990-01-02' },
    );
    await desk.claim(driver, kind, '2037-09-01');
    expect((await reviewsOf(driver))[0].observaciones).toEqual([
      'Vence después de los 6 meses que suele durar',
    ]);
  });

  test('no date is enough only for a kind that does not expire', async () => {
    for (const [vence, reason] of [
      [false, 'vigente'],
      [true, 'sin_fecha'],
    ]) {
      const { driver, kind } = await desk.driverWhoNeeds({ vence });
      await desk.enter(driver, kind);
      expect(await office.reasonsOf(driver, TODAY, '2034-01-01')).toEqual([reason, reason]);
    }
  });

  test('rejecting the far date of a paper that does not expire leaves no paper', async () => {
    const { driver, kind } = await desk.driverWhoNeeds({ vence: false });
    await settle(await desk.enter(driver, kind, '9999-12-31'), 'reject');
    expect(await office.reasonsOf(driver, TODAY)).toEqual(['sin_licencia']);
  });

  test.each([
    [false, undefined, {}],
    [true, '2032-01-01', { vigenteDesde: '2031-03-20' }],
  ])(
    'a claim that was made in advance covers no day before the paper (vence: %s)',
    async (vence, expiry, more) => {
      const { driver, kind } = await desk.driverWhoNeeds({ vence });
      await desk.claim(driver, kind, expiry);
      goTo('2031-03-20');
      await settle(await desk.claim(driver, kind, expiry, { archivos: [pdf()], ...more }), 'accept');
      expect(await office.reasonsOf(driver, '2031-03-19', '2031-03-20')).toEqual(['sin_licencia', 'vigente']);
    },
  );

  test('a new copy of a paper that does not expire leaves the days of the old one', async () => {
    const { driver, kind } = await desk.driverWhoNeeds({ vence: false });
    await desk.enter(driver, kind, undefined, { vigenteDesde: TODAY });
    goTo('2031-03-20');
    await desk.enter(driver, kind, undefined, { vigenteDesde: '2031-03-15' });
    await settle(await desk.claim(driver, kind, undefined, { archivos: [pdf()] }), 'accept', {
      vigenteDesde: '2031-03-18',
    });
    expect(await office.reasonsOf(driver, '2031-03-12', '2031-03-16', '2031-03-20')).toEqual(
      Array(3).fill('vigente'),
    );
  });

  test("a paper that is added after a removal changes no day before that, with last year's card either", async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    const { papel_id: id } = await desk.enter(driver, kind, '2031-12-01');
    goTo('2031-03-20');
    await office.admin.call('DELETE', `/api/users/${driver.id}/papers/${id}`);
    await desk.enter(driver, kind, '2030-12-01', { vigenteDesde: '2030-06-01' });
    expect(await office.reasonsOf(driver, '2031-03-19', '2031-03-20')).toEqual(['vigente', 'vencida']);
  });

  test("the office's far date waits for a second look", async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    await desk.enter(driver, kind, '2082-01-01');
    expect(await office.reasonsOf(driver, TODAY)).toEqual(['por_revisar']);
  });

  test("sending a paper again changes nothing, and last year's takes no date back", async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    const first = await desk.enter(driver, kind, '2032-01-01', { vigenteDesde: '2031-01-01' });
    expect(await desk.enter(driver, kind, '2032-01-01', { vigenteDesde: '2031-01-01' })).toEqual(first);
    const add = (fields) =>
      office.key.call('POST', `/api/users/${driver.id}/papers`, { papelTipo: kind.id, ...fields });
    expect(statusAndError(await add({ papelFechaVencimiento: '2031-01-01' }))).toEqual([
      409,
      'Ya hay un papel de ese tipo que vence después',
    ]);
    expect(fieldsOf(await add({}))).toEqual([400, 'papelFechaVencimiento']);
    expect(await papersOf(driver)).toEqual([first]);
  });

  test('a program that sends the accepted paper again neither drops his claim nor takes its number', async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    await desk.enter(driver, kind, '2031-04-01', { papelNumero: 'OFICINA' });
    const claimed = await desk.claim(driver, kind, '2032-04-01', { papelNumero: 'SUYO' });
    expect(await desk.enter(driver, kind, '2031-04-01')).toEqual(claimed);
    expect((await desk.enter(driver, kind, '2031-10-01')).papel_numero).toBe('OFICINA');
  });

  test('a renewal leaves the lapse before it, a correction replaces the mistake, and a stale tab does neither', async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    const { papel_id: id, version } = await desk.enter(driver, kind, '2031-03-12');
    const put = (fields, read) =>
      office.boss.call(
        'PUT',
        `/api/users/${driver.id}/papers/${id}`,
        { papelTipo: kind.id, ...fields },
        read,
      );
    goTo('2031-03-15');
    expect((await put({ papelFechaVencimiento: '2031-03-13', esCorreccion: true }, version)).status).toBe(
      200,
    );
    expect((await put({ papelFechaVencimiento: '2033-01-01' }, version)).status).toBe(412);
    await put({ papelFechaVencimiento: '2032-01-01' });
    expect(await office.reasonsOf(driver, '2031-03-13', '2031-03-14', '2031-03-15')).toEqual([
      'vigente',
      'vencida',
      'vigente',
    ]);
    expect(fieldsOf(await put({ papelTipo: (await desk.addKind()).id }))).toEqual([400, 'papelTipo']);
  });
});

describe('files', () => {
  test('each comes back as it was sent, under the type of its content', async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    const sent = [pdf(), picture('png'), picture('jpeg'), picture('webp')];
    const { archivos } = await desk.enter(driver, kind, '2032-01-01', { archivos: sent });
    expect(await Promise.all(archivos.map((file) => download(driver, file)))).toEqual(
      ['application/pdf', 'image/png', 'image/jpeg', 'image/webp'].map((type, at) => [type, sent[at]]),
    );
    expect(await download(office.otherBoss, archivos[1])).toBe(404);
  });

  test('5 MB in all are taken, and a byte more, a fifth file or a page are not', async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    const sized = (bytes) => pdf('x'.repeat(bytes - 9));
    const send = (archivos) => driver.call('POST', '/api/me/papers', { papelTipo: kind.id, archivos });
    const half = 2.5 * 2 ** 20;
    const page = Buffer.from('<html>%PDF-').toString('base64');
    for (const files of [
      [sized(half), sized(half + 1)],
      Array(5).fill(pdf()),
      [page],
      [`data:${pdf()}`],
      [''],
    ])
      expect(fieldsOf(await send(files))).toEqual([400, 'archivos']);
    expect((await send([sized(half), sized(half)])).body.archivos).toHaveLength(2);
  });

  test('the room for them is not for a million empty values', async () => {
    const send = async (count) =>
      (await office.admin.call('POST', '/api/me/papers', { papelTipo: 1, archivos: Array(count).fill({}) }))
        .body.details;
    expect(await send(1.5e6)).toEqual([{ field: 'body', message: 'body has too many values' }]);
    expect(await send(1e5)).toMatchObject([{ field: 'archivos' }]);
  });

  test('those of replaced claims are dropped card by card, and never those that were accepted', async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    const { archivos } = await desk.enter(driver, kind, '2031-06-01', { archivos: [pdf('a'), pdf('b')] });
    for (let day = 1; day <= 8; day++)
      await desk.claim(driver, kind, `2032-01-0${day}`, { archivos: [pdf('c'), pdf('d')] });
    expect(await office.count('photos WHERE user_id = $1', [driver.id])).toBe(2 * (1 + 1 + 4));
    expect(await download(driver, archivos[1])).toEqual(['application/pdf', pdf('b')]);
  });

  test('a license takes its back with its front or later, once however often it is sent', async () => {
    const driver = await office.driver('2033-01-01');
    const [front, back] = [picture('jpeg', 'front'), picture('png', 'back')];
    async function filesAfter(files) {
      const { body } = await office.boss.call('PUT', driver.managed, card(3, '2033-01-01', files));
      expect(body.foto_id).toBe(body.archivos[0].foto_id);
      return Promise.all(body.archivos.map(async (file) => (await download(driver, file))[1]));
    }
    expect(await filesAfter({ archivos: [front] })).toEqual([front]);
    expect(await filesAfter({ archivos: [front] })).toEqual([front]);
    expect(await filesAfter({ archivos: [back] })).toEqual([front, back]);
    expect(await filesAfter({ archivos: [back] })).toEqual([front, back]);
    expect(await filesAfter({ foto: back, archivos: [pdf()] })).toEqual([back, pdf()]);
  });
});

describe('a reserved kind', () => {
  test('shows supervisors and keys its state and expiry, and its number, files and reasons nowhere', async () => {
    const { driver, kind } = await desk.driverWhoNeeds({ reservado: true });
    const secret = { papelNumero: 'SECRETO-1', archivos: [pdf(), picture()] };
    const { archivos } = await desk.enter(driver, kind, '2031-06-01', secret);
    await settle(
      await desk.claim(driver, kind, '2032-01-01', secret),
      'reject',
      { motivo: 'SECRETO: tiene antecedentes' },
      office.admin,
    );
    await desk.claim(driver, kind, '2032-02-01', secret);
    const paths = [
      '',
      '/papers',
      '/paper-history',
      '/history',
      '/license-history',
      '/eligibility',
      '/messages',
    ].map((path) => `/api/users/${driver.id}${path}`);
    for (const manager of [office.boss, office.key]) {
      const answers = await Promise.all(
        [...paths, `/api/reviews?papeles=true&usuarioId=${driver.id}`].map((path) =>
          manager.call('GET', path),
        ),
      );
      expect(JSON.stringify(answers.map(({ body }) => body))).not.toMatch(/SECRETO|"foto_id":\d/);
      expect(await papersOf(driver, manager)).toMatchObject([
        { vencimiento_aceptado: '2031-06-01', estado_aceptado: 'vigente' },
      ]);
      for (const file of archivos)
        expect(await download(manager, file)).toBe(manager === office.key ? 403 : 404);
    }
    expect(await papersOf(driver)).toMatchObject([{ papel_numero: 'SECRETO-1', archivos: [{}, {}] }]);
    for (const reader of [office.admin, driver])
      expect(await download(reader, archivos[0])).toEqual(['application/pdf', pdf()]);
  });

  test('loses no number, confirmation or claim to a program that writes back what it read', async () => {
    const { driver, kind } = await desk.driverWhoNeeds({ reservado: true });
    const { papel_id: id } = await desk.enter(driver, kind, '2031-06-01', {
      papelNumero: 'P-7',
      papelConfirmado: true,
    });
    const form = {
      papelTipo: kind.id,
      papelNumero: null,
      papelFechaVencimiento: '2031-06-01',
      papelConfirmado: false,
    };
    const put = (more) =>
      office.key.call('PUT', `/api/users/${driver.id}/papers/${id}`, { ...form, ...more });
    await put();
    await put({ papelNumero: 'A guess' });
    expect(await papersOf(driver)).toMatchObject([
      { papel_numero: 'P-7', papel_confirmado: true, version: 1 },
    ]);
    await desk.claim(driver, kind, '2032-01-01');
    await put({ papelFechaVencimiento: '2031-07-01' });
    expect(await papersOf(driver)).toMatchObject([{ vencimiento_aceptado: '2031-07-01', por_revisar: true }]);
  });

  test('is settled by an administrator alone, and keeps its number when a supervisor mends its date', async () => {
    const { driver, kind } = await desk.driverWhoNeeds({ reservado: true });
    const claimed = await desk.claim(driver, kind, '2032-01-01', { papelNumero: 'P-7' });
    const put = (fields) =>
      office.boss.call('PUT', `/api/users/${driver.id}/papers/${claimed.papel_id}`, {
        papelTipo: kind.id,
        ...fields,
      });
    for (const attempt of [
      () => settle(claimed, 'accept'),
      () => settle(claimed, 'reject'),
      () => settle(claimed, 'accept', {}, office.key),
      () => put({ papelFechaVencimiento: '2032-01-01', papelConfirmado: true }),
    ])
      expect((await attempt()).status).toBe(403);
    expect((await settle(claimed, 'accept', {}, office.admin)).status).toBe(204);
    expect((await put({ papelFechaVencimiento: '2031-12-01' })).status).toBe(200);
    expect(await papersOf(driver)).toMatchObject([
      { papel_numero: 'P-7', papel_fecha_vencimiento: '2031-12-01' },
    ]);
  });
});

test('a kind of which the office alone is told bars him, and is nowhere in what he reads', async () => {
  const { driver, kind } = await desk.driverWhoNeeds({ nombre: 'Antidoping', avisarPersona: false });
  const { papel_id: id, archivos } = await desk.enter(driver, kind, '2031-03-01', { archivos: [pdf()] });
  const answers = await Promise.all(
    ['/api/me/papers', '/api/me/eligibility', '/api/paper-types'].map((path) => driver.call('GET', path)),
  );
  expect(JSON.stringify(answers.map(({ body }) => body))).not.toMatch(/Antidoping|2031-03-0/);
  expect(answers[1].body).toMatchObject({ puede_conducir: false, impedimentos: [{ causa: 'oficina' }] });
  expect(fieldsOf(await driver.call('POST', '/api/me/papers', { papelTipo: kind.id }))).toEqual([
    400,
    'papelTipo',
  ]);
  expect((await driver.call('DELETE', `/api/me/papers/${id}`)).status).toBe(404);
  expect(await download(driver, archivos[0])).toBe(404);
});

test("a manager's own paper is a claim, which she cannot confirm", async () => {
  const kind = await desk.addKind();
  const add = (fields) =>
    office.boss.call('POST', `/api/users/${office.boss.id}/papers`, {
      papelTipo: kind.id,
      papelFechaVencimiento: '2032-01-01',
      ...fields,
    });
  expect((await add({ papelConfirmado: true })).status).toBe(403);
  const { body: own } = await add();
  expect(own.por_revisar).toBe(true);
  expect((await settle(own, 'accept')).status).toBe(403);
});

test('the routes and reports of licenses say the same with papers as without', async () => {
  const [driver, kind] = [await office.newcomer({ departamentoId: 17 }), await desk.addKind()];
  const paths = [
    ...['/api/reviews', '/api/licenses', '/api/licenses/expiring', '/api/licenses/summary', '/api/today'],
    ...['/api/today/vencidas', '/api/today/por_revisar'],
  ].map((path) => `${path}?departamentoId=17`);
  paths.push(`${paths[1]}&aceptado=true`, `${paths[3]}&aceptado=true`, '/api/catalogs');
  paths.push(`/api/users/${driver.id}/licenses`, `/api/users/${driver.id}/license-history`);
  const read = () => Promise.all(paths.map(async (path) => (await office.admin.call('GET', path)).body));
  const before = await read();
  await desk.enter(driver, kind, '2031-03-01');
  const { papel_id: id } = await desk.claim(driver, kind, '2032-03-01');
  await desk.enter(driver, await desk.addKind(), '2033-03-01');
  expect(await read()).toEqual(before);
  expect(await office.eligibilityOf(driver)).toMatchObject({
    motivo: 'sin_licencia',
    licencias: [],
    lapsos: [],
  });
  expect((await driver.call('DELETE', `/api/me/licenses/${id}`)).status).toBe(404);
});

test('his export has his papers apart from his licenses, and an erasure leaves none of it', async () => {
  const { driver, kind } = await desk.driverWhoNeeds();
  await desk.claim(driver, kind, '2032-01-01', { papelNumero: 'TS-BORRAR', archivos: [pdf(), picture()] });
  await desk.hold(driver, { motivo: 'MOTIVO-BORRAR' });
  const { body } = await driver.call('GET', '/api/me/export');
  expect(body).toMatchObject({
    historial_licencias: [{ licencia_tipo: 3 }],
    historial_papeles: [{ papel_numero: 'TS-BORRAR' }],
    revisiones: [],
    revisiones_papeles: [{ papel_tipo: kind.id }],
    suspensiones: [{ motivo: 'MOTIVO-BORRAR' }],
    fotos: [{ contenido: pdf() }, { contenido: picture() }],
  });
  expect((await office.admin.call('DELETE', `/api/users/${driver.id}`)).status).toBe(204);
  expect(await office.tablesWith('-BORRAR')).toEqual([]);
  expect(await office.count('photos WHERE user_id = $1', [driver.id])).toBe(0);
});
