import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { openServices } from '../../../src/app/services.js';
import { readConfig } from '../../../src/platform/config/config.js';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { createLog } from '../../../src/platform/log.js';
import { BATCH, importUsers } from '../../../src/features/import/import-users.js';

import { license, PASSWORD, tally } from '../../support/client.js';
import { useWorld } from '../../support/world.js';
import { csv, HASH, manyRows, OLD, open, row, save } from './files.js';

const world = useWorld();
const startApi = () => world.start({}, { api: true, worker: false });
const run = async (content, ...flags) =>
  world.command(['users', 'import', await save(world.folder, content), ...flags]);

describe('registro users import', () => {
  test('lets people in with their old passwords, and a login upgrades the hash', async () => {
    const rows = OLD.map(([, hash], n) => row(`u${n}`, { usuarioPasswordHash: hash }));
    rows.push(row('plain', { usuarioPasswordHash: '', usuarioPassword: PASSWORD }));
    expect(await run(csv(rows))).toEqual({
      code: 0,
      stdout: '8 imported, 0 skipped, 0 refused\n',
      stderr: '8 of 8 rows (100%)\n',
    });

    const api = await startApi();
    const status = async (login, password) => (await api.logIn(login, password)).status;
    expect(await world.count("users WHERE password_hash LIKE 'bcrypt:$2%'")).toBe(OLD.length);
    for (const [n, [password, hash]] of OLD.entries()) {
      const attempts = [hash, `y${password}`, password, password];
      const answers = [];
      for (const attempt of attempts) answers.push(await status(`u${n}`, attempt));
      expect(answers).toEqual([401, 401, 200, 200]);
    }
    expect(await status('plain', PASSWORD)).toBe(200);
    expect(await world.count("users WHERE password_hash LIKE 'hmac-bcrypt:%'")).toBe(rows.length);

    const stored = await world.sql('SELECT * FROM users ORDER BY id');
    expect(await run(csv(rows))).toMatchObject({ code: 0, stdout: '0 imported, 8 skipped, 0 refused\n' });
    expect(await world.sql('SELECT * FROM users ORDER BY id')).toEqual(stored);
  });

  test("stores an Excel file's fields, and its license gets a reminder but no verification", async () => {
    const api = await world.start();
    const expiry = addDays(createCalendar('America/Guatemala').today(), 10);
    const driver = row('jose', {
      usuarioNombre: 'José',
      usuarioFechaNacimiento: '3/04/1987',
      usuarioDpi: '2987654320101',
      licenciaTipo: '3',
      licenciaNumero: '0045123',
      licenciaFechaVencimiento: expiry.split('-').reverse().join('/'),
      Notas: 'piloto',
    });
    const text = `Pilotos;;\r\n;;\r\n${csv([driver], { delimiter: ';', record_delimiter: 'windows' })}`;
    expect(await run(iconv.encode(text, 'windows-1252'), '--day-first')).toMatchObject({
      code: 0,
      stderr: 'Warning: ignoring unknown columns: "Notas"\n1 of 1 rows (100%)\n',
    });

    expect((await world.mail('jose@example.com', /vence en \d+ días/)).text).toMatch(/José[^]*5123/);
    expect(await world.sql('SELECT kind FROM messages')).toEqual([{ kind: 'reminder' }]);
    const { token } = (await api.logIn('jose', OLD[0][0])).body;
    expect((await api.me(token)).body).toMatchObject({
      usuario_fecha_nacimiento: '1987-04-03',
      usuario_dpi: '2987654320101',
      licencia: { licencia_tipo: 3, licencia_numero: '0045123', licencia_fecha_vencimiento: expiry },
    });
  });

  test('reports the same in a dry run as in the real one, with duplicates near and far', async () => {
    const api = await startApi();
    const [taken, same] = [await api.signUp(), await api.signUp()];
    const content = csv([
      row('peña'),
      row('PEÑA', { usuarioCorreo: 'otra@example.com' }),
      row('bad', { departamentoId: '99', usuarioDpi: '3.01246E+12' }),
      row('bad'),
      row('other', { usuarioCorreo: taken.email.toUpperCase() }),
      row(same.login, license('2040-01-01')),
      row('boss', { usuarioRolId: '100' }),
      ...manyRows(BATCH),
      row('peña'),
      row('peña', { usuarioPasswordHash: OLD[1][1] }),
      row('far', { usuarioCorreo: 'bad@example.com' }),
    ]);
    const report = [
      'line 3 refused: usuarioLogin is already used on line 2',
      expect.stringMatching(
        /^line 4 refused: usuarioDpi was rounded.*; departamentoId is not in the catalog/,
      ),
      `line 6 refused: usuarioCorreo belongs to another account (usuario_id ${taken.id})`,
      `line 7 skipped: usuario_id ${same.id} is left as it is, but differs in license`,
      'line 8 refused: usuarioRolId is a restricted role, which needs --allow-restricted-roles',
      `line ${BATCH + 9} skipped: repeats line 2`,
      `line ${BATCH + 10} refused: usuarioLogin is already used on line 2; usuarioCorreo is already used on line 2`,
      `line ${BATCH + 11} refused: usuarioCorreo is already used on line 5`,
    ];
    const totals = `${BATCH + 2} imported, 2 skipped, 6 refused`;
    const outcome = async (...flags) => {
      const { code, stdout } = await run(content, ...flags);
      return [code, stdout.trimEnd().split('\n'), await world.count('users')];
    };

    expect(await outcome('--dry-run')).toEqual([1, [...report, `Dry run, nothing stored: ${totals}`], 2]);
    expect(await outcome()).toEqual([1, [...report, totals], BATCH + 4]);
    expect(await outcome()).toEqual([
      1,
      [...report, `0 imported, ${BATCH + 4} skipped, 6 refused`],
      BATCH + 4,
    ]);
  });

  test('gives a restricted role with the flag, and records it', async () => {
    const content = csv([row('ana'), row('boss', { usuarioRolId: '100' })]);
    expect((await run(content, '--allow-restricted-roles')).code).toBe(0);
    expect(
      await world.sql(
        'SELECT login, role_id, kind FROM audit_events JOIN users ON users.id = user_id WHERE kind = $1',
        ['rol_asignado'],
      ),
    ).toEqual([{ login: 'boss', role_id: 100, kind: 'rol_asignado' }]);
  });

  test('stores nothing of a file whose last row breaks it', async () => {
    expect(await run(`${csv(manyRows(BATCH + 1))}"z,${HASH}\n`)).toEqual({
      code: 1,
      stdout: '',
      stderr: `registro: The row on line ${BATCH + 3} opens a quote (") and does not close it\n`,
    });
    expect(await world.count('users')).toBe(0);
  });

  test('refuses a row of 100 million commas in one line, within a small heap', async () => {
    const file = await save(world.folder, [csv(manyRows(2)), ...Array(100).fill(Buffer.alloc(1e6, ','))]);
    const env = { NODE_OPTIONS: '--max-old-space-size=256' };
    expect(await world.commandApart(['users', 'import', file], { env })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^registro: The row on line 4 is over 1 MB.*\n$/),
    });
  });

  test('keeps whole batches when the database fails, and the next run does the rest', async () => {
    const rows = manyRows(2 * BATCH, license('2040-01-01'));
    rows.at(-1).licenciaNumero = 'last';
    await world.sql("ALTER TABLE licenses ADD CONSTRAINT fault CHECK (number <> 'last')");
    const { code, stderr } = await run(csv(rows));
    expect([code, await world.count('users'), await world.count('licenses')]).toEqual([1, BATCH, BATCH]);
    expect(stderr).toMatch(new RegExp(`Stopped after ${BATCH} of ${2 * BATCH} rows .*run the same command`));
    expect(stderr).not.toMatch(/\$2a\$|3012457890101/);

    await world.sql('ALTER TABLE licenses DROP CONSTRAINT fault');
    expect((await run(csv(rows))).stdout).toBe(`${BATCH} imported, ${BATCH} skipped, 0 refused\n`);
    expect(await world.count('licenses WHERE next_reminder_at IS NOT NULL')).toBe(2 * BATCH);
  });

  test.each([
    [['absent.csv'], /Cannot read absent.csv: no such file/],
    [['.'], /must be a regular file/],
    [['a.csv', '--max-cost', 'alto'], /--max-cost must be an integer/],
    [['a.csv', '--column', 'Vence'], /--column must be like/],
    [['a.csv', '--column', 'Vence=cuando'], /names no field.*licenciaFechaVencimiento/],
    [['a.csv', '--day-first', '--month-first'], /cannot be used with/],
  ])('refuses the arguments %j', async (args, message) => {
    expect(await world.command(['users', 'import', ...args])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
  });
});

test('a sign-up between the look and the write costs only its own row', async () => {
  const api = await startApi();
  const setting = { config: readConfig(world.env), log: await createLog('silent'), cleanup: world.cleanup };
  const services = await openServices(setting, { share: true });
  let rival;
  // The look takes no inner transaction, and each write does.
  const signUpMeanwhile = (tx) => ({
    ...tx,
    async transaction(work) {
      rival ??= await api.signUp({ usuarioLogin: 'u1' });
      return tx.transaction(work);
    },
  });
  const transaction = (work) => services.db.transaction((tx) => work(signUpMeanwhile(tx)));
  const raced = { ...services, db: { ...services.db, transaction } };

  const options = {
    maxCost: 14,
    by: { actorKind: 'import' },
  };
  const verdicts = [];
  for await (const batch of importUsers(raced, await open(csv(manyRows(3))), options))
    verdicts.push(...batch);
  expect(tally(verdicts.map(({ outcome }) => outcome))).toEqual({ imported: 2, refused: 1 });
  expect(verdicts[1].causes[0].en).toBe(`usuarioLogin belongs to another account (usuario_id ${rival.id})`);
  expect(await world.count('users')).toBe(3);
});
