import { expect, test } from '@jest/globals';
import { DAY } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';
import { picture } from '../../support/office.js';
import { inDays, usePaperMessages } from '../../support/paper-messages.js';
import { pdf } from '../../support/papers.js';

const { office, desk, hire, settle, linkFor, open, send, review } = usePaperMessages();

const VALID = { papelFechaVencimiento: inDays(200) };
const patch = ({ id }, body) => office.admin.call('PATCH', `/api/users/${id}`, body);
const papersOf = async ({ id }) => (await office.admin.call('GET', `/api/users/${id}/papers`)).body.papeles;

test('one link takes each of his papers as a claim, which counts once it is accepted', async () => {
  const luis = await hire({ usuarioCorreo: undefined });
  const [health, course] = [await luis.needs({ vigenciaMeses: 6 }), await luis.needs({ vence: false })];
  await luis.needs({ nombre: 'Antidoping', avisarPersona: false }, { bloquea: false });
  const token = await linkFor(luis);
  expect((await open(token)).body.papeles).toMatchObject([
    {
      papel_tipo: health.id,
      texto: `${health.nombre}: falta`,
      impide: true,
      vigencia_meses: 6,
      por_revisar: false,
    },
    { papel_tipo: course.id, estado: 'falta', vence: false },
  ]);

  const fields = {
    vigenteDesde: inDays(-1),
    papelNumero: 'TS-20417',
    archivos: [picture(), pdf()],
    papelConfirmado: true,
  };
  const sent = await send(token, health, fields);
  expect(sent.body.papeles[0]).toMatchObject({
    estado: 'falta',
    impide: true,
    por_revisar: true,
    vencimiento_declarado: '2031-09-10',
  });
  expect(JSON.stringify(sent.body)).not.toMatch(/20417|foto|Antidoping/);
  expect((await send(token, course, { archivos: [pdf('a diploma')] })).status).toBe(200);
  expect(await papersOf(luis)).toMatchObject([
    {
      papel_numero: 'TS-20417',
      papel_confirmado: false,
      archivos: [{ formato: 'jpeg' }, { formato: 'pdf' }],
    },
    { por_revisar: true },
  ]);
  expect((await office.eligibilityOf(luis)).puede_conducir).toBe(false);

  await review(luis, 'accept', {}, office.boss);
  await review(luis, 'accept', {}, office.boss);
  expect((await office.eligibilityOf(luis)).puede_conducir).toBe(true);
  expect((await open(token)).body.papeles).toMatchObject(
    Array(2).fill({ estado: 'vigente', texto: null, por_revisar: false }),
  );
  expect(await office.eventsOf(luis)).toContainEqual(
    expect.objectContaining({ evento: 'enlace_papeles_emitido', actor_id: office.boss.id }),
  );
});

test('it refuses what could mend nothing, and any kind that it does not show', async () => {
  const luis = await hire();
  const [kind, monthly] = [await luis.needs(), await luis.needs({ vigenciaMeses: 1 })];
  const [secret, other] = [await luis.needs({ avisarPersona: false }), await desk.addKind()];
  await desk.enter(luis, kind, inDays(20));
  const token = await linkFor(luis);
  for (const [which, fields, field] of [
    [kind, {}, 'papelFechaVencimiento'],
    [kind, { papelFechaVencimiento: inDays(10) }, 'papelFechaVencimiento'],
    [kind, { papelFechaVencimiento: inDays(20) }, 'archivos'],
    [kind, { papelFechaVencimiento: '2051-01-01' }, 'papelFechaVencimiento'],
    [monthly, { vigenteDesde: inDays(-40) }, 'vigenteDesde'],
    [secret, VALID, 'papelTipo'],
    [other, VALID, 'papelTipo'],
  ]) {
    const body = { token, papelTipo: which.id, ...fields };
    const answer = await office.call('POST', '/api/papers/claims', {
      body,
      headers: { Prefer: 'errors=detailed' },
    });
    expect([answer.status, answer.body.details]).toMatchObject([400, [{ field }]]);
  }
  expect(await papersOf(luis)).toMatchObject([{ por_revisar: false }]);
});

test.each([
  ['30 days', () => clock.advance(30 * DAY)],
  ['a new phone', (luis) => patch(luis, { usuarioCelular: '44440001' })],
  [
    'a wrong phone',
    ({ id }) => office.boss.call('POST', `/api/users/${id}/calls`, { resultado: 'numero_equivocado' }),
  ],
  ['a new address', (luis) => patch(luis, { usuarioCorreo: 'otro@example.com' })],
  ['being disabled', (luis) => patch(luis, { deshabilitado: true })],
  ['erasure', ({ id }) => office.admin.call('DELETE', `/api/users/${id}`)],
])('it dies by %s', async (_, end) => {
  const luis = await hire();
  const [kind, token] = [await luis.needs(), await linkFor(luis)];
  expect((await open(token)).status).toBe(200);
  await end(luis);
  const dead = { status: 400, body: { error: 'Enlace inválido o caducado' } };
  expect([await open(token), await send(token, kind, VALID)]).toMatchObject([dead, dead]);
});

test('it opens nothing else, and only his own managers make it', async () => {
  const luis = await hire();
  const token = await linkFor(luis, office.key);
  const renewal = await office.boss.call('POST', `/api/users/${luis.id}/licenses/${luis.licenseId}/link`);
  const answers = [
    await office.call('POST', '/api/links/check', { body: { token, tipo: 'renewal' } }),
    await office.call('POST', '/api/password/reset', {
      body: { token, usuarioPassword: 'lago de Atitlán 88' },
    }),
    await open(renewal.body.url.split('token=')[1]),
    await office.otherBoss.call('POST', `/api/users/${luis.id}/papers-link`),
    await patch(luis, { deshabilitado: true }).then(() =>
      office.boss.call('POST', `/api/users/${luis.id}/papers-link`),
    ),
  ];
  expect(answers.map(({ status }) => status)).toEqual([400, 400, 400, 404, 409]);
});

test.each([false, true])(
  'a rejection brings him a link and, unless the kind is reserved (%s), the reason, which no manager reads there',
  async (reservado) => {
    const luis = await hire();
    const kind = await luis.needs({ reservado });
    await send(await linkFor(luis), kind, VALID);
    await review(luis, 'reject', { motivo: 'Borroso, DPI 2456789010501' });
    const [mail, chat] = [await office.mail(luis.email, /No se aceptó el papel/), await office.chat(luis)];
    // A supervisor can change his phone, and so read what goes to it.
    expect(mail.text.includes(`Papel: ${kind.nombre}\nMotivo: Borroso, DPI 2456789010501`)).toBe(!reservado);
    expect(chat.text).toContain(
      `que usted envió: ${kind.nombre}. Motivo: ${reservado ? 'pregunte en la oficina' : 'Borroso, DPI …'}.`,
    );
    const motivo = reservado ? null : 'Borroso, DPI 2456789010501';
    for (const token of [/papers#token=(\S+)/.exec(mail.text)[1], chat.button.url.split('/p/')[1]])
      expect((await open(token)).body.papeles).toMatchObject([{ rechazo: { motivo }, por_revisar: false }]);
    for (const [manager, list] of [
      [office.boss, 'messages'],
      [office.key, 'messages'],
      [office.boss, 'mail'],
    ]) {
      const text = JSON.stringify((await manager.call('GET', `/api/users/${luis.id}/${list}`)).body);
      expect([text.includes('claim-rejected'), text.includes('Borroso')]).toEqual([true, false]);
    }
    expect((await send(await linkFor(luis), kind, VALID)).body.papeles).toMatchObject([{ rechazo: null }]);
  },
);

test('a rejected paper that nobody requires can be sent again, and one of which the office alone is told says nothing', async () => {
  const [ana, spare, secret] = [
    await office.driver('2035-01-01'),
    await desk.addKind(),
    await desk.addKind(),
  ];
  for (const kind of [spare, secret]) await desk.claim(ana, kind, inDays(200));
  const hidden = await office.admin.call('PUT', `/api/paper-types/${secret.id}`, {
    nombre: secret.nombre,
    avisarPersona: false,
  });
  expect([hidden.status, await review(ana, 'reject', {}), await review(ana, 'reject', {})]).toEqual([
    200, 204, 204,
  ]);
  await settle();
  const [mail, another] = await office.inbox(ana.email, /No se aceptó/);
  expect([mail.text, another]).toEqual([expect.stringContaining(spare.nombre), undefined]);
  const { body } = await send(/papers#token=(\S+)/.exec(mail.text)[1], spare, VALID);
  expect(body.papeles).toMatchObject([{ papel_tipo: spare.id, por_revisar: true }]);
});

test('files that come by the link count against the limit on photos', async () => {
  const luis = await hire();
  const [kind, token] = [await luis.needs(), await linkFor(luis)];
  const limited = await office.start({ RATE_LIMIT: 'on' }, { api: true, worker: false });
  const statuses = [];
  while (statuses.length < 21) {
    const body = { token, papelTipo: kind.id, ...VALID, archivos: [pdf(`try ${statuses.length}`)] };
    statuses.push((await limited.call('POST', '/api/papers/claims', { body })).status);
  }
  expect(statuses).toEqual([...Array(20).fill(200), 429]);
});
