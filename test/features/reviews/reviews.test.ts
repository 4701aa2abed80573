import { describe, expect, test } from '@jest/globals';
import { license } from '../../support/client.js';
import { PASSWORD } from '../../support/http.js';
import { picture, useOffice } from '../../support/office.js';
import { card, statusAndError } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { addReceiver } from '../../support/webhooks.js';

const office = useOffice();
const EXPIRED = '2031-02-20';
const dateOf = (values) => values && values.licencia_fecha_vencimiento;
const briefly = async (user, manager) =>
  (await office.reviewsOf(user, manager)).map(({ tipo, aceptado, declarado }) => [
    tipo,
    dateOf(aceptado),
    dateOf(declarado),
  ]);
const licensesOf = async (user) => (await office.detailOf(user)).licencias;
const entriesOf = async (user) =>
  (await office.historyOf(user)).map(({ cambio, estado, registrada, aceptada }) =>
    [cambio, estado, registrada.actor_tipo, aceptada?.actor_tipo].join(' ').trim(),
  );

const CLAIMS = [
  ['renovacion', (d) => d.call('PUT', d.own, card(3, '2035-02-20')), '2035-02-20'],
  ['licencia_cambiada', (d) => d.call('PUT', d.own, card(3, '2030-02-20')), '2030-02-20'],
  ['licencia_cambiada', (d) => d.call('PUT', d.own, card(2, EXPIRED)), EXPIRED],
  ['licencia_cambiada', (d) => d.call('PUT', d.own, card(3, EXPIRED, { licenciaNumero: '1' })), EXPIRED],
  ['sin_fecha', (d) => d.call('PUT', '/api/me/license', card(3, null)), null],
  ['licencia_eliminada', (d) => d.call('DELETE', d.own), null],
  ['foto_nueva', (d) => d.call('PUT', d.own, card(3, EXPIRED, { foto: picture() })), EXPIRED],
];

test.each(CLAIMS)(
  '%s opens a review, whose rejection puts back all that was accepted',
  async (kind, claim, date) => {
    const driver = await office.driver(EXPIRED);
    const [before] = await licensesOf(driver);
    await claim(driver);
    expect(await briefly(driver, office.boss)).toEqual([[kind, EXPIRED, date]]);
    expect(await briefly(driver, office.otherBoss)).toEqual([]);

    expect((await office.settle(driver, 'reject')).status).toBe(204);
    const [after] = await licensesOf(driver);
    expect({ ...after, version: 0, proximo_recordatorio: 0 }).toEqual({
      ...before,
      version: 0,
      proximo_recordatorio: 0,
    });
    expect(after.version).toBeGreaterThan(before.version);
    expect(after.proximo_recordatorio).not.toBeNull();
    expect(await briefly(driver)).toEqual([]);
  },
);

test.each(CLAIMS)(
  '%s, once accepted, is confirmed and on record with who accepted it',
  async (kind, claim) => {
    const driver = await office.driver(EXPIRED);
    await claim(driver);
    expect((await office.settle(driver, 'accept')).status).toBe(204);
    expect(await licensesOf(driver)).toMatchObject(
      kind === 'licencia_eliminada' ? [] : [{ licencia_confirmada: true, por_revisar: false }],
    );
    expect(await entriesOf(driver)).toEqual([
      'aceptada aceptada supervisor supervisor',
      expect.stringMatching(/ aceptada persona supervisor$/),
      'agregada aceptada administrador administrador',
    ]);
  },
);

test('a further change replaces the review, and going back closes it', async () => {
  const driver = await office.driver(EXPIRED);
  await driver.call('PUT', driver.own, card(3, '2035-02-20'));
  const [seen] = await office.reviewsOf(driver);
  await driver.call('DELETE', driver.own);
  await driver.call('POST', '/api/me/licenses', card(3, '2099-02-20'));
  for (const verb of ['accept', 'reject'])
    expect((await office.boss.call('POST', `/api/reviews/${seen.revision_id}/${verb}`)).status).toBe(404);
  expect(await briefly(driver)).toEqual([['renovacion', EXPIRED, '2099-02-20']]);

  await driver.call('PUT', '/api/me/license', card(3, EXPIRED));
  expect(await briefly(driver)).toEqual([]);
  expect(await licensesOf(driver)).toMatchObject([{ licencia_confirmada: true, renovada_en: null }]);
});

test('a rejection tells the driver why, with a link that works, and the lapse is announced', async () => {
  const hook = await addReceiver(office);
  const driver = await office.driver('2031-03-16');
  await office.admin.call('PUT', driver.managed, card(3, '2035-02-20'));
  await office.admin.call('PUT', driver.managed, card(3, EXPIRED));
  expect(await licensesOf(driver)).toMatchObject([{ renovada_en: null }]);
  const about = (type) => hook.events(type).filter(({ data }) => data.usuario_id === driver.id);
  await until('the lapse', () => about('license.expired').length === 1);

  await driver.call('PUT', driver.own, card(3, '2036-02-20'));
  await office.settle(driver, 'reject', { motivo: 'La foto <no> se lee' });
  const mail = await until('the rejection', async () =>
    (await office.inbox(driver.email)).find(({ text }) => text.includes('La foto <no> se lee')),
  );
  expect(mail.html).toContain('La foto &lt;no&gt; se lee');
  const body = { token: /#token=(\S+)/.exec(mail.text)[1], licenciaFechaVencimiento: '2035-02-20' };
  expect((await office.call('POST', '/api/licenses/renewal', { body })).status).toBe(200);
  expect((await office.historyOf(driver))[2]).toMatchObject({
    estado: 'rechazada',
    motivo: 'La foto <no> se lee',
    aceptada: null,
  });
  await until('the events', () => about('review.opened').length === 2 && about('review.closed').length === 1);
  expect(about('review.closed')[0].data).toMatchObject({ tipo: 'renovacion', resultado: 'rechazada' });
});

test('the released way to confirm accepts, and sending the card back unchanged does not', async () => {
  const driver = await office.driver(EXPIRED);
  await driver.call('PUT', driver.own, card(3, '2035-02-20'));
  await office.key.call('PUT', driver.managed, card(3, '2035-02-20', { licenciaPrimerAnio: 2020 }));
  expect(await briefly(driver)).toHaveLength(1);
  await office.boss.call('PUT', driver.managed, card(3, '2035-02-20', { licenciaConfirmada: true }));
  expect(await briefly(driver)).toEqual([]);
  expect(await entriesOf(driver)).toContain('renovada aceptada persona supervisor');
});

test('a license that was never accepted goes with its rejection, and comes back as a claim from its removal', async () => {
  const user = await office.newcomer(license(EXPIRED));
  await user.call('DELETE', '/api/me/license');
  expect(await office.reviewsOf(user)).toMatchObject([
    {
      tipo: 'licencia_eliminada',
      aceptado: null,
      retirado: { licencia_fecha_vencimiento: EXPIRED },
      licencia_vencida: true,
    },
  ]);
  await office.settle(user, 'reject');
  expect(await briefly(user)).toEqual([['licencia_nueva', null, EXPIRED]]);
  await user.call('PUT', '/api/me/license', card(3, '2035-02-20'));
  expect((await office.reviewsOf(user))[0].observaciones).toEqual(['Antes declaró que venció el 20/02/2031']);
  await office.settle(user, 'reject');
  expect([await licensesOf(user), await briefly(user)]).toEqual([[], []]);
  expect(await office.historyOf(user)).toHaveLength(6);
});

test('a rejection that would give two licenses of a type is refused, and loses nothing', async () => {
  const driver = await office.driver(EXPIRED);
  await driver.call('PUT', driver.own, card(4, EXPIRED));
  await driver.call('POST', '/api/me/licenses', card(3, '2035-02-20'));
  expect((await office.settle(driver, 'reject')).status).toBe(409);
  const [, added] = await office.reviewsOf(driver);
  await office.boss.call('POST', `/api/reviews/${added.revision_id}/reject`);
  expect((await office.settle(driver, 'reject')).status).toBe(204);
  expect(await licensesOf(driver)).toMatchObject([{ licencia_tipo: 3, licencia_fecha_vencimiento: EXPIRED }]);
});

test('a date over ten years away waits for a second look, whoever typed it', async () => {
  const driver = await office.driver(EXPIRED);
  await office.admin.call('PUT', driver.managed, card(3, '2041-03-11'));
  expect(await briefly(driver)).toEqual([]);
  await office.admin.call('PUT', driver.managed, card(3, '2041-03-12', { licenciaConfirmada: true }));
  expect(await briefly(driver)).toEqual([['fecha_lejana', '2041-03-11', '2041-03-12']]);
  await office.settle(driver, 'accept');
  expect(await briefly(driver)).toEqual([]);
});

test.each([
  ['1990-02-20', '2035-02-20', []],
  ['1992-02-29', '2035-02-28', []],
  ['1990-07-04', '2035-02-20', ['El vencimiento no cae en su cumpleaños, el 04/07']],
  [undefined, '2099-02-20', ['Faltan más de 10 años para el vencimiento']],
])('born on %s, a claim of %s has the remarks %j', async (usuarioFechaNacimiento, expiry, remarks) => {
  const user = await office.newcomer({ usuarioFechaNacimiento, ...license(expiry) });
  expect((await office.reviewsOf(user))[0].observaciones).toEqual(remarks);
});

test("no one settles their own review, or another department's, and of two managers one does", async () => {
  const { boss, otherBoss, admin } = office;
  await boss.call('POST', `/api/users/${boss.id}/licenses`, card(3, '2035-02-20'));
  expect(statusAndError(await office.settle(boss, 'accept'))).toEqual([
    403,
    'Nadie puede revisar sus propios cambios',
  ]);
  expect((await office.settle(boss, 'reject', {}, otherBoss)).status).toBe(404);
  const [{ revision_id: id }] = await office.reviewsOf(boss);
  const answers = await Promise.all([
    admin.call('POST', `/api/reviews/${id}/accept`),
    office.key.call('POST', `/api/reviews/${id}/reject`),
  ]);
  expect(answers.map(({ status }) => status).sort()).toEqual([204, 404]);
});

describe('a move to another department', () => {
  test('shows all his reviews to both supervisors, and the one whom he left can undo it', async () => {
    const driver = await office.driver(EXPIRED);
    for (const departamentoId of [7, 6]) await driver.call('PATCH', '/api/me', { departamentoId });
    await driver.call('PUT', driver.own, card(3, '2035-02-20'));
    for (const manager of [office.boss, office.otherBoss])
      expect(await office.reviewsOf(driver, manager)).toMatchObject([
        {
          tipo: 'cambio_departamento',
          aceptado: { departamento_id: 5 },
          declarado: { departamento_id: 6 },
          licencia_vencida: true,
        },
        { tipo: 'renovacion' },
      ]);
    await office.settle(driver, 'reject');
    expect((await office.detailOf(driver)).departamento_id).toBe(5);
    expect([await briefly(driver, office.otherBoss), (await briefly(driver, office.boss)).length]).toEqual([
      [],
      1,
    ]);
  });

  test.each([
    ['it is accepted', (driver) => office.settle(driver, 'accept'), 6],
    ['he moves back', (driver) => driver.call('PATCH', '/api/me', { departamentoId: 5 }), 5],
    [
      'the office moves him',
      ({ id }) => office.admin.call('PATCH', `/api/users/${id}`, { departamentoId: 7 }),
      7,
    ],
  ])('ends when %s', async (_, end, department) => {
    const driver = await office.driver(EXPIRED);
    await driver.call('PATCH', '/api/me', { departamentoId: 6 });
    await end(driver);
    expect([await briefly(driver), (await office.detailOf(driver)).departamento_id]).toEqual([
      [],
      department,
    ]);
  });
});

describe("an office's list", () => {
  async function listed(driver, expiry) {
    await office.admin.call('PATCH', `/api/users/${driver.id}`, { codigoEmpleado: `E${driver.id}` });
    const row = { usuarioNombre: 'Ana', usuarioApellido: 'Xol', departamentoId: 5, ...license(expiry) };
    return (await office.key.call('PUT', `/api/employees/E${driver.id}`, row)).body;
  }

  test('sets its date beside a claim, and is remarked on a claim that it repeats', async () => {
    const driver = await office.driver(EXPIRED);
    await driver.call('PUT', driver.own, card(3, '2035-02-20'));
    for (const expiry of [EXPIRED, '2032-02-20', '2032-02-20']) {
      expect((await listed(driver, expiry)).licencias).toMatchObject([
        { licencia_fecha_vencimiento: '2035-02-20' },
      ]);
      expect(await briefly(driver)).toEqual([['renovacion', expiry, '2035-02-20']]);
    }
    await listed(driver, '2035-02-20');
    expect(await office.reviewsOf(driver)).toMatchObject([
      {
        aceptado: { licencia_fecha_vencimiento: '2032-02-20' },
        observaciones: [expect.stringMatching(/lista .* coincide/)],
      },
    ]);
    expect(await office.historyOf(driver)).toHaveLength(3);
  });

  test('undoes neither a removal nor a move', async () => {
    const driver = await office.driver(EXPIRED);
    await driver.call('DELETE', driver.own);
    await driver.call('PATCH', '/api/me', { departamentoId: 6 });
    expect(await listed(driver, '2032-02-20')).toMatchObject({ departamento_id: 6, licencias: [] });
    await office.settle(driver, 'reject');
    expect(await licensesOf(driver)).toMatchObject([{ licencia_fecha_vencimiento: '2032-02-20' }]);
  });
});

test('a new account with a known DPI is a possible duplicate, whose rejection disables it', async () => {
  const first = await office.newcomer({ usuarioDpi: '2987 65432 0101' });
  const second = await office.newcomer({ usuarioDpi: '2987654320101' });
  for (const user of [
    first,
    await office.newcomer({ usuarioDpi: 'N/A' }),
    await office.newcomer({ usuarioDpi: 'N/A' }),
  ])
    expect(await briefly(user)).toEqual([]);
  expect(await office.reviewsOf(second)).toMatchObject([
    { tipo: 'posible_duplicado', duplicado_de: first.id },
  ]);
  await office.settle(second, 'reject');
  expect((await office.detailOf(second)).deshabilitado).toBe(true);
});

describe("erasing one's own account", () => {
  test('leaves the department, the day and that a license had expired, and nothing else', async () => {
    const driver = await office.driver(EXPIRED, { departamentoId: 6 });
    await driver.call('DELETE', '/api/me', { usuarioPassword: PASSWORD });
    const erased = async () =>
      (await office.otherBoss.call('GET', '/api/reviews')).body.revisiones.filter(
        ({ tipo }) => tipo === 'cuenta_eliminada',
      );
    const [review] = await erased();
    expect(Object.fromEntries(Object.entries(review).filter(([, value]) => value))).toEqual({
      revision_id: expect.any(Number),
      archivos: [],
      tipo: 'cuenta_eliminada',
      creada_en: '2031-03-11T06:00:00.000Z',
      departamento_id: 6,
      departamento_nombre: expect.any(String),
      licencia_vencida: true,
      observaciones: [],
    });
    await office.otherBoss.call('POST', `/api/reviews/${review.revision_id}/accept`);
    expect([await erased(), await office.count('license_history WHERE user_id = $1', [driver.id])]).toEqual([
      [],
      0,
    ]);
  });

  test('is refused with SELF_ERASURE=off', async () => {
    const strict = await office.start({ SELF_ERASURE: 'off' }, { api: true });
    const { token } = await strict.signUp();
    expect(
      statusAndError(await strict.call('DELETE', '/api/me', { token, body: { usuarioPassword: PASSWORD } })),
    ).toEqual([403, 'Para eliminar su cuenta, pídalo a un administrador']);
    expect((await strict.call('GET', '/api/settings')).body.eliminacion_propia).toBe(false);
  });
});

test('the list pages, and leaves out disabled people', async () => {
  const users = [];
  for (let n = 0; n < 3; n++) users.push(await office.newcomer({ departamentoId: 9, ...license(EXPIRED) }));
  await office.admin.call('PATCH', `/api/users/${users[1].id}`, { deshabilitado: true });
  const page = async (more = '') =>
    (await office.key.call('GET', `/api/reviews?departamentoId=9&limit=1${more}`)).body;
  const first = await page();
  expect([first, await page(`&cursor=${first.siguiente}`)]).toMatchObject([
    { revisiones: [{ usuario_id: users[0].id }] },
    { revisiones: [{ usuario_id: users[2].id }], siguiente: null },
  ]);
});
