// Who a row is, and what a month's file does to the list.
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { openServices } from '../../../src/app/services.js';
import { importUsers } from '../../../src/features/import/import-users.js';
import { readOffice } from '../../../src/features/import/office.js';
import { addUp, NO_TOTALS } from '../../../src/features/import/verdict.js';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { readConfig } from '../../../src/platform/config/config.js';
import { createLog } from '../../../src/platform/log.js';
import { DAY } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';
import { until } from '../../support/until.js';
import { useService } from '../../support/world.js';
import { open, save } from './files.js';

const world = useService({ PASSWORD_HASH: 'argon2id' });
const inDays = (days) => addDays(createCalendar('America/Guatemala').today(), days);
const [PAST, SOON, LATER, LATEST] = [-90, 200, 900, 1500].map(inDays);
const [DPI, OTHER_DPI] = ['2534409180501', '1977520342102'];
let services;

beforeAll(async () => {
  const setting = { config: readConfig(world.env), log: await createLog('silent'), cleanup: world.cleanup };
  services = await openServices(setting, { share: true });
});
beforeEach(() => world.sql('DELETE FROM users'));

const stored = async () =>
  (
    await world.sql(`SELECT concat_ws(' ', first_name, last_name, employee_code, nullif(email, ''), phone,
      (SELECT string_agg(concat_ws(':', name, expires_on), ' ' ORDER BY name)
        FROM licenses JOIN license_types t ON t.id = type_id WHERE user_id = u.id),
      CASE WHEN disabled THEN 'disabled' END) AS line FROM users u ORDER BY id`)
  ).map(({ line }) => line);

async function pass(sheet, options) {
  const verdicts = [];
  for await (const batch of importUsers(services, sheet, options)) verdicts.push(...batch);
  const lines = verdicts.map(({ outcome, causes, notes }) =>
    [outcome, ...[...causes, ...notes].map(({ en }) => en)].join('; '),
  );
  return { lines, ...addUp(NO_TOTALS, verdicts) };
}

/** Imports the lines of a CSV file, dry and then for real, and holds that both say the same. */
async function load(lines, more = {}, reshape = (sheet) => sheet) {
  const options = {
    passwordless: true,
    update: true,
    office: await readOffice(services),
    department: 5,
    maxCost: 14,
    by: { actorKind: 'import' },
    ...more,
  };
  const sheet = reshape(await open(lines.join('\n'), options));
  const dry = await pass(sheet, { ...options, dryRun: true });
  const real = await pass(sheet, options);
  expect(real).toEqual(dry);
  return real;
}

describe('who a row is', () => {
  test('is the code, else the DPI, else the address; an empty address is filled in, and another one left', async () => {
    const head = 'Código;DPI;Correo;Nombre completo;Celular';
    await load([
      head,
      'a07;;;Rosa Tzul;',
      `;${DPI};waju@example.com;Wilson Ajú;`,
      ';;lpop@example.com;Luis Pop;',
    ]);
    const { lines } = await load([
      head,
      'A07;;rtzul@example.com;Rosa Tzul Ixcoy;',
      ';2534 40918 0501;otro@example.com;Wilson Ajú;5555 0101',
      '008;;LPOP@example.com;Luis Pop;',
    ]);
    expect(lines[1]).toMatch(/usuarioCorreo differs, and is left as it is$/);
    expect(await stored()).toEqual([
      'Rosa Tzul Ixcoy a07 rtzul@example.com',
      'Wilson Ajú waju@example.com 5555 0101',
      'Luis Pop 008 lpop@example.com',
    ]);
  });

  test('is otherwise the license number, else the name in that department, also once the list gains a code', async () => {
    const head = 'Código;Nombre completo;Depto.;Tipo lic.;No. licencia';
    const rows = [';Juan Pop;Petén;B;111', ';Juan Pop;Petén;B;222', ';Eva Jom;Petén;;', ';Eva Jom;Izabal;;'];
    expect((await load([head, ...rows])).people.new).toBe(4);
    expect((await load([head, ...rows])).people).toMatchObject({ new: 0, unchanged: 4 });
    expect((await load([head, ';Juan Pop;Petén;;'])).lines[0]).toMatch(
      /^refused; the row points to more than one/,
    );
    await load([head, '2;Juan José Pop Caal;Izabal;B;222', '4;EVA JOM;Izabal;;']);
    expect(await stored()).toEqual(['Juan Pop B', 'Juan José Pop Caal 2 B', 'Eva Jom', 'EVA JOM 4']);
  });

  test('is refused, naming both, when its keys point to two people or a DPI is under another name', async () => {
    const head = 'Código;DPI;Nombre completo';
    await load([head, `1;${DPI};Wilson Ajú`, `2;${OTHER_DPI};Abner Tux`]);
    const { lines } = await load([
      head,
      `1;${OTHER_DPI};Wilson Ajú`,
      `;${DPI};Mirna Coy`,
      `9;${DPI};Wilson Ajú`,
      `;${DPI};Wilsson Aju Xol`,
    ]);
    expect(lines).toEqual([
      expect.stringMatching(
        /^refused.*codigoEmpleado is that of "Wilson Ajú".*usuarioDpi is that of "Abner Tux"/,
      ),
      expect.stringMatching(/^refused.*"Wilson Ajú".*this row is "Mirna Coy"/),
      expect.stringMatching(/^refused.*who has another codigoEmpleado/),
      expect.stringMatching(/^updated/),
    ]);
  });

  test("gives a depot's address to none of those who share it, and mails nobody without one", async () => {
    const { invitations } = await load(
      [
        'Nombre completo;Correo',
        'Juan Pop;bodega@example.com',
        'Eva Jom;ejom@example.com',
        'Pedro Pop;Bodega@example.com',
      ],
      { invite: true },
    );
    expect(await stored()).toEqual(['Juan Pop', 'Eva Jom ejom@example.com', 'Pedro Pop']);
    expect([invitations, await world.count('messages')]).toEqual([1, 1]);
  });

  test('keeps two logins with one DPI as two accounts, and opens a review', async () => {
    await load(['Usuario;Nombre completo;DPI', `uno;Eva Jom;${DPI}`, `dos;Eva Jom;${DPI}`]);
    expect(await world.sql('SELECT kind FROM reviews')).toEqual([{ kind: 'posible_duplicado' }]);
  });
});

describe('a list', () => {
  const head = 'Código;Nombre completo;Celular;Tipo lic.;No. licencia;Vence;Estado';

  test('takes the later of two rows for a license, and the present one of a rehired person, in either order', async () => {
    const rows = [`1;Gerson Tot;;B;45;${PAST};`, `1;Gerson Tot;;B;45;${LATER};`, '1;Gerson Tot;;;;;Baja'];
    for (const order of [rows, rows.toReversed()]) {
      await load([head, ...order]);
      expect(await stored()).toEqual([`Gerson Tot 1 B:${LATER}`]);
    }
    expect(await world.count('license_history')).toBe(1);
  });

  test('spoils no phone, and points out an expired license that a higher one replaces', async () => {
    await load([
      head,
      `1;Hugo Caal;5555 0142;C;45;${PAST};`,
      '2;Irma Bol;5555 0143;;;;',
      '3;Eva Jom;5555 0144;;;;',
    ]);
    const { lines, people } = await load([
      head,
      `1;;7900 0100;B;45;${LATER};`,
      '2;;N/A;;;;',
      '3;;+502 5555-0144;;;;',
    ]);
    expect(lines[0]).toMatch(/the stored one is kept; license C has expired, and B seems to replace it/);
    expect(people).toMatchObject({ changed: 1, unchanged: 2 });
    expect(await world.count("users WHERE phone LIKE '5555 014_'")).toBe(3);
  });

  test('gives consent to WhatsApp, also for a new phone, but never against the person', async () => {
    const consents = async (...rows) => {
      await load(['Código;Nombre completo;Celular;Acepta WhatsApp', ...rows]);
      return (await world.sql('SELECT whatsapp_consent AS given FROM users ORDER BY id')).map(
        ({ given }) => given,
      );
    };
    expect(
      await consents('1;Hugo Caal;5555 0142;sí', '2;Irma Bol;5555 0143;sí', '3;Eva Jom;5555 0144;'),
    ).toEqual([true, true, false]);
    await world.sql("UPDATE users SET whatsapp_consent_kind = 'person' WHERE employee_code = '3'");
    expect(await consents('1;;5555 0150;sí', '2;;5555 0151;', '3;;;sí')).toEqual([true, false, false]);
  });

  test('has someone disabled on their leaving date, unless a later list calls it off', async () => {
    const dated = 'Código;Nombre completo;Fecha de baja';
    await load([
      dated,
      `1;Byron Ical;${inDays(4)}`,
      `2;Eva Jom;${inDays(4)}`,
      '3;Luis Pop;',
      `3;Luis Pop;${inDays(5)}`,
    ]);
    expect((await load([dated, '2;Eva Jom;'])).lines).toEqual(['updated; the planned leaving is called off']);
    expect(await world.count('users WHERE disabled')).toBe(0);
    clock.advance(4 * DAY);
    await until('the leaving', () => world.count('users WHERE disabled'));
    expect(await stored()).toEqual(['Byron Ical 1 disabled', 'Eva Jom 2', 'Luis Pop 3']);
    expect(await world.count('users WHERE leaves_on IS NOT NULL')).toBe(1);
  });

  test("gives nothing to a stranger's account, even one with a verified address of its own", async () => {
    const name = { usuarioNombre: 'Wilson', usuarioApellido: 'Ajú' };
    const [squatter, copier] = [await world.signUp(name), await world.signUp({ ...name, usuarioDpi: DPI })];
    await world.sql('UPDATE users SET email_verified = true WHERE id = $1', [copier.id]);
    const list = [
      'Correo;DPI;Nombre completo;Celular;Código',
      `${squatter.email};;Wilson Ajú;5555 0101;1`,
      `;${DPI};Wilson Ajú;5555 0102;2`,
    ];
    expect((await load(list)).lines).toEqual(
      Array(2).fill(expect.stringMatching(/^skipped.*has not accepted/)),
    );
    expect(await world.count('users WHERE phone IS NOT NULL')).toBe(0);

    await world.sql(
      'UPDATE users SET email_verified = true, accepted_at = CASE WHEN id = $1 THEN now() END',
      [copier.id],
    );
    expect((await load(list)).updated).toBe(2);
  });

  test("never undoes a driver's claim, and its date becomes the one that the review is set against", async () => {
    const { id, email, token } = await world.signUp({ departamentoId: 5 });
    await world.sql('UPDATE users SET accepted_at = now()');
    const listed = (expiry) =>
      load(['Correo;Depto.;Tipo lic.;No. licencia;Vence', `${email};Escuintla;B;45;${expiry}`]);
    await listed(PAST);
    const [{ id: licenseId }] = await world.sql('SELECT id FROM licenses');
    const body = { licenciaTipo: 2, licenciaNumero: '45', licenciaFechaVencimiento: LATEST };
    expect((await world.call('PUT', `/api/me/licenses/${licenseId}`, { token, body })).status).toBe(200);
    await world.call('PATCH', '/api/me', { token, body: { departamentoId: 7 } });

    expect((await listed(SOON)).lines[0]).toMatch(/^updated.*is not undone.*own move waits for review/);
    expect((await listed(SOON)).skipped).toBe(1);
    expect(
      await world.sql(
        `SELECT accepted->>'expires_on' AS accepted, expires_on::text, l.department_id
        FROM reviews r JOIN licenses l ON l.id = license_id WHERE r.user_id = $1`,
        [id],
      ),
    ).toEqual([{ accepted: SOON, expires_on: LATEST, department_id: 7 }]);
    expect((await listed(LATEST)).lines[0]).toMatch(/^skipped; agrees with .* still waits/);
    expect(await world.count('reviews WHERE license_id IS NOT NULL')).toBe(1);
  });
});

test('the command maps a department, and enables and disables only when asked, never a manager', async () => {
  const head = 'Código;Nombre completo;Depto.;Estado';
  const names = ['Ana Xol', 'Luis Pop', 'Eva Jom', 'Hugo Caal', 'Irma Bol', 'Rosa Tzul'];
  await load([head, ...names.map((name, n) => `${n + 1};${name};Quetzaltenango;`), '7;Abner Tux;Izabal;']);
  await world.sql(`UPDATE users SET disabled = true WHERE employee_code IN ('2', '6');
    INSERT INTO supervisors SELECT id, 5 FROM users WHERE employee_code = '4'`);
  const rows = [
    '1;Ana Xol;Xela;',
    '2;Luis Pop;xela;',
    '5;Irma Bol;Chiapas;',
    '6;Rosa Tzul;Xela;Suspendido IGSS',
    '8;Juan Carlos Pop;;',
  ];
  const file = await save(world.folder, [head, ...rows].join('\n'));
  const run = async (...flags) =>
    (
      await world.command([
        'users',
        'import',
        file,
        '--update',
        '--without-passwords',
        '--department',
        'peten',
        '--map',
        'Xela=Quetzaltenango',
        ...flags,
      ])
    ).stdout;
  const disabled = async () => (await stored()).filter((line) => line.endsWith('disabled'));

  const report = await run();
  expect(report).toContain(
    'line 6 imported: name "Juan Carlos", surname "Pop"\nUnknown departamentoId "Chiapas" in 1 row',
  );
  expect(report).toContain(
    'People: 1 new, 0 changed, 2 unchanged, 0 leaving, 1 returning, 1 absent from the file',
  );
  expect(await disabled()).toEqual(['Luis Pop 2 disabled', 'Rosa Tzul 6 disabled']);
  expect(await run('--enable-returning', '--disable-absent')).toContain(
    'absent from the file, so disabled: "Eva Jom"',
  );
  expect(await disabled()).toEqual(['Eva Jom 3 disabled', 'Rosa Tzul 6 disabled']);
  expect(await world.sql("SELECT actor_kind FROM audit_events WHERE kind = 'lista_importada'")).toEqual(
    Array(2).fill({ actor_kind: 'import' }),
  );
});

test('any list does what its dry run said, across batches too, and changes nothing the second time', async () => {
  const people = ['Ana Xol', 'Luis Pop', 'Eva Jom'];
  const row = fc.record({
    who: fc.nat(2),
    keys: fc.subarray(['code', 'dpi', 'email']),
    license: fc.constantFrom(';;', `B;4#;${PAST}`, `B;4#;${LATER}`, `M;4#;${SOON}`),
    status: fc.constantFrom('', '', '', 'Baja'),
  });
  // An office keeps each person under the same keys throughout one file.
  const list = fc.array(row, { minLength: 2, maxLength: 6 }).map((rows) =>
    rows.map(({ who, license, status }) => {
      const { keys } = rows.find((first) => first.who === who);
      const cells = { code: `c${who}`, dpi: `253440918050${who}`, email: `p${who}@example.com` };
      const keyCells = Object.entries(cells).map(([key, cell]) => (keys.includes(key) ? cell : ''));
      return [...keyCells, people[who], license.replace('#', who), status].join(';');
    }),
  );
  // Hidden rows fill the batches, so that every third row of the real run begins a new one.
  const spread = (sheet) => ({
    ...sheet,
    async *rows() {
      for await (const each of sheet.rows())
        yield* [each, ...Array(8).fill({ line: each.line, cells: [], hidden: true })];
    },
  });
  const head = 'Código;DPI;Correo;Nombre completo;Tipo lic.;No. licencia;Vence;Estado';
  await fc.assert(
    fc.asyncProperty(list, list, async (lastMonth, thisMonth) => {
      await world.sql('DELETE FROM users');
      for (const rows of [lastMonth, thisMonth])
        await load([head, ...rows], { enableReturning: true }, spread);
      const { imported, updated } = await load([head, ...thisMonth], { enableReturning: true });
      expect([imported, updated]).toEqual([0, 0]);
    }),
    { seed: 20, numRuns: 15 },
  );
});
