import { expect, test } from '@jest/globals';
import { JOINS } from '../../../src/features/merge/join-rows.js';
import { HOLDINGS } from '../../../src/features/my-account/holdings.js';
import { license, PASSWORD } from '../../support/client.js';
import { caughtUp, newsFor } from '../../support/jobs.js';
import { goTo, picture, TODAY } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';
import { codeFor, enroll, logInWithCode } from '../../support/totp.js';
import { addReceiver } from '../../support/webhooks.js';

const { office, desk } = usePaperOffice();
const admin = (...request) => office.admin.call(...request);
const merge = (a, b, version) => admin('POST', `/api/users/${a.id}/merge`, { usuarioId: b.id }, version);
const preview = (a, b) => admin('GET', `/api/users/${a.id}/merge?usuarioId=${b.id}`);
const lineOf = ({ body }, name) => body.datos.find(({ nombre }) => nombre === name);
const change = (user, fields) => admin('PATCH', `/api/users/${user.id}`, fields);

/** Someone whom the office has added with no address. */
async function listed(fields) {
  const names = { usuarioNombre: 'Ana Rosa', usuarioApellido: 'Xol Coy', departamentoId: 5 };
  return { id: (await admin('POST', '/api/users', { ...names, ...fields })).body.usuario_id };
}

async function merged(a, b) {
  const { status, body } = await merge(a, b);
  expect([status, body.error]).toEqual([200, undefined]);
  return body;
}

const kindsOf = async (user) =>
  (await admin('GET', `/api/reviews?usuarioId=${user.id}&papeles=true`)).body.revisiones.map(
    ({ tipo }) => tipo,
  );

test('a merge accounts for every table that holds a person', async () => {
  const tables = await office.sql(`
    SELECT table_name AS name FROM information_schema.columns WHERE table_schema = 'public' AND column_name = 'user_id'
    UNION SELECT conrelid::regclass::text FROM pg_constraint WHERE confrelid = 'users'::regclass`);
  const holding = [...tables.map(({ name }) => name), ...Object.values(HOLDINGS).map(({ table }) => table)];
  expect(Object.keys(JOINS).sort()).toEqual([...new Set(holding)].sort());
});

test.each(['listed', 'registered'])(
  'the listed person stays and gains the way in, with the %s id in the path',
  async (inPath) => {
    const own = await office.newcomer({ departamentoId: 6, usuarioCelular: '5555 0142' });
    const { uri } = await enroll(office, own);
    // A supervisor's acceptance does not make his own account the office's record.
    await change(own, { aceptado: true });
    const person = await listed();
    const pair = inPath === 'listed' ? [person, own] : [own, person];

    const seen = await preview(...pair);
    expect(lineOf(seen, 'Nombre')).toEqual({
      nombre: 'Nombre',
      queda: 'Ana Rosa Xol Coy',
      se_descarta: 'Ana Xol',
    });
    expect(lineOf(seen, 'Entra como').queda).toBe(
      `${own.login}, con su contraseña y su verificación en dos pasos`,
    );
    const result = { usuario_id: person.id, usuario_unido_id: own.id };
    expect(seen.body).toMatchObject(result);
    expect((await merge(...pair, seen.body.version)).body).toEqual(result);

    expect(await office.detailOf(person)).toMatchObject({
      usuario_login: own.login,
      usuario_correo: own.email,
      usuario_apellido: 'Xol Coy',
      usuario_celular: '5555 0142',
      departamento_id: 5,
    });
    expect((await admin('GET', `/api/users?q=${own.login}`)).body.usuarios).toMatchObject([
      { usuario_id: person.id },
    ]);
    expect([
      (await admin('GET', `/api/users/${own.id}`)).status,
      (await office.me(own.token)).status,
    ]).toEqual([404, 401]);
    expect((await office.logIn(own.login)).status).toBe(401);
    expect((await logInWithCode(office, own, codeFor(uri, 1))).body.user.usuario_id).toBe(person.id);

    // After a lost answer.
    expect((await merge(...pair, seen.body.version)).body).toEqual(result);
    expect((await preview(...pair)).body.error).toBe('Esos dos registros ya se unieron');
    expect(
      (await office.eventsOf(person)).filter(({ evento }) => evento === 'registros_unidos'),
    ).toHaveLength(1);
  },
);

test('what is unsafe is refused, by the preview too', async () => {
  const [coded, stranger] = [await listed({ codigoEmpleado: 'M-1' }), await office.newcomer()];
  for (const [a, b, status, error] of [
    [coded, coded, 409, /otra persona/],
    [coded, await listed({ codigoEmpleado: 'M-2' }), 409, /códigos/],
    [stranger, office.admin, 409, /rol restringido/],
    [stranger, await listed({ usuarioRolId: 100 }), 409, /rol restringido/],
    [stranger, await listed({ departamentosSupervisados: [5] }), 409, /supervisa/],
    [coded, office.boss, 409, /supervisa/],
    [coded, { id: 999999 }, 404, /no encontrado/],
  ])
    for (const answer of [await preview(a, b), await merge(a, b)])
      expect([answer.status, answer.body.error]).toEqual([status, expect.stringMatching(error)]);
});

test('a change to either record makes the preview stale', async () => {
  const [person, own] = [await listed(), await office.newcomer()];
  for (const one of [person, own]) {
    const { version } = (await preview(person, own)).body;
    await change(one, { usuarioNombre: 'Rosa' });
    expect((await merge(person, own, version)).status).toBe(412);
  }
});

test('so does a paper, a hold or a waiver that either record gains', async () => {
  const [person, own] = [await listed(), await office.newcomer()];
  const kind = await desk.addKind();
  for (const gain of [
    () => desk.enter(person, kind, '2032-01-01'),
    () => desk.claim(own, kind, '2033-01-01'),
    () => desk.hold(person),
    () => desk.waive(own, kind, '2031-04-01'),
  ]) {
    const { version } = (await preview(person, own)).body;
    await gain();
    expect((await merge(person, own, version)).status).toBe(412);
  }
});

test.each([
  ['removed', (own) => admin('DELETE', own.managed)],
  ['corrected to an earlier date', (own) => admin('PUT', own.managed, card(3, '2031-01-01'))],
])(
  'the preview warns of a license that stays, and that the office has since %s on the other record',
  async (_, doubt) => {
    const [own, person] = [await office.driver('2035-01-01'), await listed(license('2035-01-01'))];
    const warnings = async () => (await preview(person, own)).body.advertencias.join();
    expect(await warnings()).not.toMatch(/Licencia C: queda/);
    await doubt(own);
    expect(await warnings()).toMatch(/Licencia C: queda lo aceptado, aunque/);
  },
);

test('the preview warns that the accepted papers of the other record count for past days', async () => {
  const [person, own] = [await listed(), await office.newcomer(license('2035-01-01'))];
  const warnings = async () => (await preview(person, own)).body.advertencias.join();
  expect(await warnings()).not.toMatch(/días pasados/);
  await desk.enter(own, await desk.addKind({ nombre: 'Gafete' }), '2032-01-01');
  expect(await warnings()).toMatch(/días pasados: Gafete/);
});

test("the preview warns that the other record's waiver will excuse the person", async () => {
  const [person, own] = [await listed(), await office.newcomer()];
  await desk.waive(own, await desk.addKind({ nombre: 'Carné' }), '2031-04-01');
  expect((await preview(person, own)).body.advertencias.join()).toMatch(/también en días pasados: Carné/);
});

test('the preview names the fields for which there is no room', async () => {
  const [person, own] = [await listed(), await office.newcomer()];
  await change(person, {
    otrosDatos: Array.from({ length: 30 }, (_, n) => ({ nombre: `Dato ${n}`, valor: 'x' })),
  });
  await change(own, { otrosDatos: [{ nombre: 'Placa', valor: 'C-511KLM' }] });
  expect(lineOf(await preview(person, own), 'Placa')).toMatchObject({ se_descarta: 'C-511KLM' });
});

test('two merges of one pair at once make one', async () => {
  const [person, own] = [await listed(), await office.newcomer(license('2035-01-01'))];
  const [first, second] = await Promise.all([merged(person, own), merged(own, person)]);
  expect(first).toEqual(second);
  expect(await kindsOf(person)).toEqual(['licencia_nueva']);
});

test('his claim stays a claim beside the listed license, and accepting it leaves the lapse', async () => {
  const usuarioDpi = '1987650431601';
  const person = await listed({ ...license('2031-03-15'), usuarioDpi });
  goTo('2031-03-20');
  const own = await office.newcomer({ usuarioDpi });
  await own.call('POST', '/api/me/licenses', card(3, '2035-03-15', { foto: picture() }));
  await own.call('POST', '/api/me/licenses', card(4, '2034-03-15'));
  goTo('2031-03-25');
  const seen = await preview(own, person);
  expect([lineOf(seen, 'Licencia C').queda, lineOf(seen, 'Licencia M').queda]).toEqual([
    'Lo aceptado: vencimiento 15/03/2031. Por revisar: vencimiento 15/03/2035',
    'Por revisar: vencimiento 15/03/2034',
  ]);
  await merged(own, person);

  const days = ['2031-03-15', '2031-03-19', '2031-03-20', '2031-03-25'];
  expect(await office.reasonsOf(person, ...days)).toEqual([
    'vigente',
    'vencida',
    'por_revisar',
    'por_revisar',
  ]);
  const reviews = await office.reviewsOf(person, office.boss);
  expect(reviews.map(({ tipo }) => tipo)).toEqual(['licencia_nueva', 'renovacion']);
  expect((await admin('GET', `/api/photos/${reviews[1].foto_id}`)).status).toBe(200);

  expect((await office.settle(person, 'reject')).status).toBe(204);
  expect((await office.settle(person, 'accept')).status).toBe(204);
  expect((await office.eligibilityOf(person)).lapsos).toMatchObject([
    { desde: '2031-03-16', hasta: '2031-03-19' },
  ]);
  // An undoing replays the joined history.
  const [{ id }] = await office.historyOf(person);
  await admin('POST', `/api/users/${person.id}/license-history/${id}/undo`, { motivo: 'Error' });
  expect(await office.reviewsOf(person)).toMatchObject([
    { tipo: 'renovacion', aceptado: { licencia_fecha_vencimiento: '2031-03-15' } },
  ]);
});

test('an old claim, once accepted, does not cover a lapse that the office has closed since', async () => {
  const person = await listed(license('2031-03-15'));
  const own = await office.newcomer(license('2036-03-15'));
  goTo('2031-03-20');
  const [{ licencia_id: id }] = (await office.detailOf(person)).licencias;
  await admin('PUT', `/api/users/${person.id}/licenses/${id}`, card(3, '2035-03-15'));
  await merged(person, own);
  expect((await office.settle(person, 'accept')).status).toBe(204);
  expect((await office.eligibilityOf(person)).lapsos).toMatchObject([
    { desde: '2031-03-16', hasta: '2031-03-19' },
  ]);
});

test('a later card that the office accepted renews from today, and the lapses of both records stay', async () => {
  const own = await office.driver('2031-03-12');
  goTo('2031-03-15');
  const person = await listed(license('2031-03-16'));
  goTo('2031-03-18');
  await admin('PUT', own.managed, card(3, '2035-03-12'));
  goTo('2031-03-20');
  expect(lineOf(await preview(person, own), 'Licencia C')).toMatchObject({
    queda: 'Lo aceptado: vencimiento 12/03/2035',
    se_descarta: 'Lo aceptado: vencimiento 16/03/2031',
  });
  await merged(person, own);
  expect(await office.reasonsOf(person, '2031-03-19', '2031-03-20')).toEqual(['vencida', 'vigente']);
  expect((await office.eligibilityOf(person)).lapsos).toMatchObject([
    { desde: '2031-03-13', hasta: '2031-03-14' },
    { desde: '2031-03-17', hasta: '2031-03-19' },
  ]);
});

test('an accepted card does not bring back a license that the office has since removed', async () => {
  const [own, person] = [await office.driver('2035-01-01'), await listed(license('2035-01-01'))];
  const [{ licencia_id: id }] = (await office.detailOf(person)).licencias;
  await admin('DELETE', `/api/users/${person.id}/licenses/${id}`);
  await merged(person, own);
  expect(await office.reasonsOf(person, TODAY)).toEqual(['sin_licencia']);

  // Nor can the end of the other record's license be undone.
  const [ending] = await office.historyOf(person);
  expect(ending).toMatchObject({ detalle: 'union', se_puede_deshacer: false });
  const path = `/api/users/${person.id}/license-history/${ending.id}/undo`;
  expect((await admin('POST', path, { motivo: 'Error' })).status).toBe(409);
});

test.each([
  ['the same card', license('2033-01-01')],
  ['no date, and the number in groups', { ...license(), licenciaNumero: '3012 45789 0101' }],
])('a claim of %s leaves nothing to review', async (_, fields) => {
  const [person, own] = [await listed(license('2033-01-01')), await office.newcomer(fields)];
  await merged(person, own);
  expect(await kindsOf(person)).toEqual([]);
  expect((await office.detailOf(person)).licencias).toMatchObject([
    { licencia_fecha_vencimiento: '2033-01-01' },
  ]);
});

test('of two claims about one license, the newer stays open', async () => {
  const [person, own] = [await office.driver('2031-01-01'), await office.newcomer(license('2034-01-01'))];
  await person.call('PUT', person.own, card(3, '2035-01-01'));
  expect(lineOf(await preview(person, own), 'Licencia C').se_descarta).toBe(
    'Lo declarado: vencimiento 01/01/2034',
  );
  await merged(person, own);
  expect(await office.reviewsOf(person)).toMatchObject([
    { declarado: { licencia_fecha_vencimiento: '2035-01-01' } },
  ]);
});

test('a paper that both hold has one history, with the listed card accepted and his claimed', async () => {
  const [shared, his, job] = [await desk.addKind(), await desk.addKind(), await desk.addJob()];
  await desk.require({ papelTipo: shared.id, puestoId: job.id });
  const [person, own] = [
    await listed({ ...license('2035-01-01'), puestoId: job.id }),
    await office.newcomer(),
  ];
  await desk.enter(person, shared, '2031-02-01');
  await desk.enter(own, shared, '2031-01-01');
  await desk.claim(own, shared, '2032-01-01', { archivos: [picture()] });
  await desk.claim(own, his, '2032-06-01');
  await merged(person, own);

  expect((await office.eligibilityOf(person)).impedimentos).toMatchObject([
    { papel_tipo: shared.id, fecha: '2031-02-01', por_revisar: true },
  ]);
  const { papeles } = (await admin('GET', `/api/users/${person.id}/papers`)).body;
  expect(papeles.map((paper) => [paper.papel_tipo, paper.por_revisar, paper.archivos.length])).toEqual([
    [shared.id, true, 1],
    [his.id, true, 0],
  ]);
  await admin('POST', `/api/reviews/${papeles[0].revision_id}/accept`);
  expect(await office.reasonsOf(person, TODAY)).toEqual(['vigente']);
});

test('a DPI that he typed is a claim, and his being disabled as a duplicate bars no day', async () => {
  const [person, own] = [
    await listed(license('2035-01-01')),
    await office.newcomer({ usuarioDpi: '1987650431602', ...license('2034-01-01'), licenciaTipo: 4 }),
  ];
  await change(own, { deshabilitado: true });
  await merged(person, own);
  expect(await kindsOf(person)).toEqual(['licencia_nueva', 'cambio_identidad']);
  expect(await office.reasonsOf(person, TODAY)).toEqual(['vigente']);
  expect((await office.logIn(own.login)).status).toBe(200);
});

test.each(['listed', 'registered'])("the %s record's hold and its no to WhatsApp survive", async (which) => {
  const phone = { usuarioCelular: '5555 0143' };
  const [person, own] = [await listed({ ...license('2035-01-01'), ...phone }), await office.newcomer(phone)];
  for (const one of [person, own]) await change(one, { aceptaWhatsapp: true });
  const one = which === 'listed' ? person : own;
  await change(one, { aceptaWhatsapp: false });
  await desk.hold(one);
  await merged(person, own);
  expect(await office.reasonsOf(person, TODAY)).toEqual(['de_baja']);
  await office.key.call('PATCH', `/api/users/${person.id}`, { aceptaWhatsapp: true });
  expect((await office.detailOf(person)).acepta_whatsapp).toBe(false);
});

test('he is not reminded again, and the link that verifies his address still works', async () => {
  const person = await listed(license('2031-01-01'));
  const own = await office.newcomer(license('2031-03-16'));
  await own.call('POST', '/api/me/licenses', card(4, '2031-03-17'));
  await office.mail(own.email, /licencia/, 2);
  await caughtUp(office);
  const before = (await office.inbox(own.email)).length;
  await merged(person, own);
  await caughtUp(office);
  expect(await office.inbox(own.email)).toHaveLength(before);

  const token = await office.linkToken(own.email, /Confirme/);
  await office.call('POST', '/api/email/verify', { body: { token } });
  expect((await office.detailOf(person)).correo_verificado).toBe(true);
  goTo('2031-03-16');
  await office.pass(0);
  await caughtUp(office);
  expect((await newsFor(office, own)).length).toBe(4);
});

test('an address and a password that are replaced keep no way in', async () => {
  const [person, own] = [await office.driver('2035-01-01'), await office.newcomer()];
  await office.call('POST', '/api/password/forgot', { body: { usuarioCorreo: person.email } });
  const token = await office.linkToken(person.email, /contraseña/);
  await merged(person, own);
  const reset = await office.call('POST', '/api/password/reset', {
    body: { token, usuarioPassword: `${PASSWORD}2` },
  });
  expect([reset.status, (await office.me(person.token)).status]).toEqual([400, 401]);
  await office.mail(person.email, /cambió/i);
});

test('calls, notes and remarks are joined, receivers learn the new id, and an erasure leaves nothing of either', async () => {
  const person = await listed(license());
  const own = await office.newcomer({
    ...license('2035-01-01'),
    usuarioApellido: 'Quiroa',
    departamentoId: 6,
  });
  await change(person, { nota: 'Turno de noche', otrosDatos: [{ nombre: 'Placa', valor: 'C-1' }] });
  await change(own, {
    nota: 'Llamar tarde',
    otrosDatos: [
      { nombre: 'placa', valor: 'C-2' },
      { nombre: 'Ruta', valor: '7' },
    ],
  });
  await admin('POST', `/api/users/${own.id}/calls`, { resultado: 'avisado' });
  await office.sql(
    `INSERT INTO paper_remarks SELECT $1, true, 3, 'EN TRÁMITE', max(id) FROM license_history`,
    [own.id],
  );
  const hook = await addReceiver(office);
  await merged(person, own);

  expect(await office.detailOf(person)).toMatchObject({
    nota: 'Turno de noche / Llamar tarde',
    otros_datos: [
      { nombre: 'Placa', valor: 'C-1' },
      { nombre: 'Ruta', valor: '7' },
    ],
    anotaciones: ['Licencia C: EN TRÁMITE'],
  });
  expect((await office.boss.call('GET', `/api/users/${person.id}/calls`)).body.llamadas).toHaveLength(1);
  expect((await hook.event('user.deleted')).data).toEqual({ usuario_id: own.id, unido_a: person.id });
  for (const { table, owner } of Object.values(HOLDINGS))
    if (table !== 'webhook_deliveries')
      expect([table, await office.count(`${table} WHERE ${owner} = $1`, [own.id])]).toEqual([table, 0]);

  await admin('DELETE', `/api/users/${person.id}`);
  for (const trace of ['Quiroa', own.email]) expect(await office.tablesWith(trace)).toEqual([]);
});
