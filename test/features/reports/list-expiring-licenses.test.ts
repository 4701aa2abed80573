import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { until } from '../../support/until.js';
import { license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { useService } from '../../support/world.js';

// Still March 10 in Guatemala.
const NOW = '2031-03-11T02:00:00Z';
const service = useService({ PASSWORD_HASH: 'argon2id' });
let token;
const report = (params, headers) =>
  service.call('GET', `/api/licenses/expiring?${params}`, { token, headers });
const daysOf = ({ body }) => body.licencias.map((row) => row.dias_restantes);

beforeEach(() => clock.set(NOW));
beforeAll(async () => {
  clock.set(NOW);
  ({ token } = await service.makeAdministrator(await service.signUp()));
  for (const expiry of ['2031-04-10', '2031-03-09', '2031-04-09', '2031-03-15', '2031-03-15', null])
    await service.signUp(license(expiry));
  await service.signUp({
    ...license('2031-03-10'),
    usuarioLogin: '@SUM(1)',
    usuarioNombre: '=HYPERLINK("x");-1',
    usuarioApellido: 'Muñoz, "el grande"',
    usuarioCelular: '+502 5555 0142',
  });
  await until(
    'the reminders',
    async () => (await service.count(`messages WHERE kind = 'reminder' AND state = 'sent'`)) === 5,
  );
});

test('lists today and the next N days, soonest first', async () => {
  expect(daysOf(await report(''))).toEqual([0, 5, 5, 30]);
  expect(daysOf(await report('days=0'))).toEqual([0]);
  expect(daysOf(await report('days=31&includeExpired=true'))).toEqual([-1, 0, 5, 5, 30, 31]);
});

test("shows each driver's last reminder", async () => {
  const { licencias } = (await report('days=31')).body;
  expect(
    licencias.map(
      (row) => row.ultimo_recordatorio && [row.ultimo_recordatorio.etapa, row.ultimo_recordatorio.estado],
    ),
  ).toEqual([[0, 'enviado'], [7, 'enviado'], [7, 'enviado'], [30, 'enviado'], null]);
});

test('pages can split the licenses of one day', async () => {
  const first = await report('limit=2');
  const second = await report(`limit=2&cursor=${first.body.siguiente}`);
  expect([...first.body.licencias, ...second.body.licencias]).toEqual((await report('')).body.licencias);
  expect(daysOf(await report('cursor=9999999-9999999999'))).toEqual([]);
});

test.each([
  ['format=csv', undefined, ','],
  ['separator=semicolon', { Accept: 'text/csv' }, ';'],
])('CSV by %s keeps text as text in Excel', async (params, headers, delimiter) => {
  const answer = await report(`days=0&${params}`, headers);
  expect(answer.headers.get('Content-Disposition')).toContain('licencias-por-vencer-2031-03-10.csv');
  expect(answer.body[0]).toBe('\uFEFF');
  expect(parse(answer.body, { bom: true, columns: true, delimiter })).toMatchObject([
    {
      usuario_login: "'@SUM(1)",
      usuario_nombre: `'=HYPERLINK("x");-1`,
      usuario_apellido: 'Muñoz, "el grande"',
      usuario_celular: "'+502 5555 0142",
      licencia_numero: '3012457890101\t',
      licencia_fecha_vencimiento: '2031-03-10',
      ultimo_recordatorio_estado: 'enviado',
    },
  ]);
});

test('CSV holds every row, whatever the page size', async () => {
  await service.sql(`WITH more AS (
    INSERT INTO users (login, email, login_key, email_key, search_text, password_hash, first_name, last_name, department_id, role_id, created_at)
    SELECT n, n, n, n, n, n, n, n, 1, 0, now() FROM generate_series(1, 1200) n RETURNING id
  ) INSERT INTO licenses (user_id, type_id, number, expires_on) SELECT id, 1, 'x', '2032-01-01' FROM more`);
  const rows = parse((await report('days=365&format=csv&limit=1')).body, { bom: true, columns: true });
  expect([rows.length, new Set(rows.map((row) => row.usuario_id)).size]).toEqual([1205, 1205]);
});
