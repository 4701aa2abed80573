import { expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { BATCH } from '../../../src/features/import/import-users.js';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { license, PASSWORD } from '../../support/client.js';
import { useWorld } from '../../support/world.js';
import { csv, listOf, ROSTER, row, save } from './files.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const [HEADINGS, ROSA, MARIO, INGRID] = ROSTER;
const startApi = () => world.start({}, { api: true, worker: false });

async function run(content, ...flags) {
  const { stdout, ...rest } = await world.command([
    'users',
    'import',
    await save(world.folder, content),
    ...flags,
  ]);
  return {
    ...rest,
    stdout,
    lines: stdout.split('\n').filter((line) => /^(line|Mail|\d)/.test(line.replace(/^Dry.*?: /, ''))),
  };
}

/** Runs it dry and then for real, and holds that both say the same. */
async function rehearse(content, ...flags) {
  const state = () =>
    world.sql('SELECT u::text, l::text FROM users u LEFT JOIN licenses l ON user_id = u.id ORDER BY 1, 2');
  const before = await state();
  const dry = await run(content, ...flags, '--dry-run');
  expect(await state()).toEqual(before);
  const { lines } = await run(content, ...flags);
  expect(dry.lines.map((line) => line.replace(/^Dry.*?: /, '').replace('that would', 'to'))).toEqual(lines);
  return lines;
}

const stored = async () =>
  (
    await world.sql(`SELECT concat_ws(' ', login, phone, u.department_id, type_id, expires_on) AS line
    FROM users u LEFT JOIN licenses l ON user_id = u.id ORDER BY u.id, l.id`)
  ).map(({ line }) => line);

test("an office's list is taken as it is, and says how", async () => {
  const content = iconv.encode(listOf([['Pilotos de la flota'], [], ...ROSTER]), 'windows-1252');
  expect((await run(content)).stderr).toMatch(/add --invite or --without-passwords/);
  const { code, stdout } = await run(content, '--without-passwords');
  expect([code, ...stdout.split('\n').slice(7)]).toEqual([
    0,
    'column "F. Venc." is licenciaFechaVencimiento',
    'No login column: the address is the login',
    'Dates are day/month, as some of them show',
    'line 7 imported: adds license M',
    'Mail to leave at once: 0 invitations, 0 reminders',
    '4 imported, 0 skipped, 0 refused',
    '',
  ]);
  expect(await stored()).toEqual([
    'rtzul@example.com 5555 0161 7 2 2041-02-28',
    'rtzul@example.com 5555 0161 7 4 2040-02-28',
    'mical@example.com 17 3 2042-06-05',
    'ipena@example.com 5555 0163 18',
  ]);
  expect(await world.count('messages')).toBe(0);
  expect((await run(content, '--invite')).lines.at(-1)).toBe('0 imported, 4 skipped, 0 refused');
});

test('--invite mails a link to choose a password, ahead of the reminder', async () => {
  const api = await world.start();
  const address = `${'r'.repeat(60)}@${'a'.repeat(60)}.example.com`;
  const soon = addDays(createCalendar('America/Guatemala').today(), 10);
  const content = listOf([HEADINGS.with(7, 'Fecha'), ROSA.with(2, address).with(7, soon)]);
  expect((await run(content, '--invite', '--column', 'fecha=vencimiento', '--column', '#4=')).lines).toEqual([
    'Mail to leave at once: 1 invitation, 1 reminder',
    '1 imported, 0 skipped, 0 refused',
  ]);
  expect(await stored()).toEqual([`${address} 7 2 ${soon}`]);
  await world.mail(address, /vence/);
  expect((await world.inbox(address))[0].subject).toMatch(/^Active su cuenta/);
  const body = { token: await world.linkToken(address, /Active/), usuarioPassword: PASSWORD };
  await api.call('POST', '/api/password/reset', { body });
  expect((await api.logIn(address)).status).toBe(200);
});

test("a person's further rows add to the first, however far below, and the first counts", async () => {
  const others = Array.from({ length: BATCH }, (_, n) => INGRID.with(2, `p${n}@example.com`));
  const further = [
    ['', '', MARIO[2], '5555 0162', '', 'M', '77', '2043-01-01'],
    MARIO.with(6, '78'),
    MARIO.with(3, '5555 0199').with(5, '').with(6, '').with(7, ''),
    MARIO,
  ];
  const lines = await rehearse(
    listOf([HEADINGS, MARIO, ...others, ...further]),
    '--without-passwords',
    '--day-first',
  );
  expect(lines.slice(0, 4)).toEqual([
    `line ${BATCH + 3} imported: usuarioCelular nothing -> "5555 0162"; adds license M`,
    `line ${BATCH + 4} refused: line 2 gives this person the same type of license, with other data`,
    `line ${BATCH + 5} skipped: usuarioCelular differs from line 2, which is the one that counts`,
    `line ${BATCH + 6} skipped: repeats line 2`,
  ]);
  expect((await stored()).slice(0, 2)).toEqual([
    'mical@example.com 5555 0162 17 3 2042-06-05',
    'mical@example.com 5555 0162 17 4 2043-01-01',
  ]);
});

test('--update reports each change, keeps what is blank, and touches no password, role or later expiry', async () => {
  const api = await startApi();
  const signUp = (usuarioLogin, fields) =>
    api.signUp({
      usuarioLogin,
      usuarioCorreo: `${usuarioLogin}@example.com`,
      departamentoId: 5,
      usuarioCelular: '1',
      ...license('2041-01-01'),
      ...fields,
    });
  await signUp('a', { usuarioRolId: 1 });
  await signUp('b');
  await signUp('c');
  // As if the office had accepted them and their licenses.
  await world.sql('UPDATE users SET accepted_at = now(); DELETE FROM reviews');
  const list = listOf([
    [...HEADINGS, 'Contraseña', 'usuarioRolId', 'Activo'],
    ['', '', 'A@example.com', '', 'Izabal', 'C', '', '2045-01-01', 'otra-clave', '100', 'sí'],
    ['', '', 'a@example.com', '', '', 'M', '88', '', '', '', ''],
    ['', '', 'b@example.com', '2', '', '', '', '2040-01-01', '', '2', ''],
    ['', '', 'c@example.com', '3', '', '', '', '', '', '', 'no'],
    ['', 'Xol', 'd@example.com', '', 'Izabal', '', '', '', 'una-clave', '', ''],
    [...INGRID, 'una-clave', '', ''],
  ]);
  expect(await rehearse(list, '--update')).toEqual([
    'line 2 updated: departamentoId "Escuintla" -> "Izabal"; licenciaFechaVencimiento of license C 2041-01-01 -> 2045-01-01; usuarioRolId differs, and is left as it is',
    'line 3 updated: adds license M',
    'line 4 updated: usuarioCelular "1" -> "2"; license C is left as it is: it expires on 2041-01-01, and the list has the earlier 2040-01-01; usuarioRolId differs, and is left as it is',
    'line 5 updated: "Activo" marks this person as gone, so the account is disabled',
    'line 6 refused: usuarioNombre is required',
    'Mail to leave at once: 0 invitations, 0 reminders',
    '1 imported, 4 updated, 0 skipped, 1 refused',
  ]);
  expect(await stored()).toEqual([
    'a 1 18 3 2045-01-01',
    'a 1 18 4',
    'b 2 5 3 2041-01-01',
    'c 1 5 3 2041-01-01',
    'ipena@example.com 5555 0163 18',
  ]);
  expect(await world.sql('SELECT login FROM users WHERE disabled')).toEqual([{ login: 'c' }]);
  expect((await api.me((await api.logIn('a')).body.token)).body.usuario_rol_id).toBe(1);
  expect(
    await world.count(
      "audit_events WHERE kind IN ('usuario_modificado', 'licencia_renovada', 'usuario_deshabilitado')",
    ),
  ).toBe(4);
  expect((await run(list, '--update')).lines.at(-1)).toBe('0 imported, 0 updated, 5 skipped, 1 refused');
});

test('nobody who has left gets an account, and logins that look alike are one', async () => {
  const api = await startApi();
  const { id } = await api.signUp({ usuarioLogin: "q'eq" });
  const boss = await world.makeAdministrator(await api.signUp());
  const rows = [
    row('gone', { activo: 'no' }),
    row(boss.login, { usuarioCorreo: boss.email, activo: 'no' }),
    row('q’eq', { usuarioCorreo: 'q@example.com' }),
    row('ana'),
    row('ａｎａ', { usuarioCorreo: 'otra@example.com' }),
  ];
  expect((await run(csv(rows), '--update')).lines.slice(0, 4)).toEqual([
    'line 2 skipped: "activo" marks this person as gone',
    `line 3 skipped: "activo" marks this person as gone, but usuario_id ${boss.id} is left enabled`,
    `line 4 refused: usuarioLogin belongs to another account (usuario_id ${id})`,
    'line 6 refused: usuarioLogin is already used on line 5',
  ]);
  expect(await world.count('users WHERE NOT disabled')).toBe(3);
});

test("a list keeps an administrator's phone and license up to date, like anyone's", async () => {
  const api = await startApi();
  const boss = await world.makeAdministrator(await api.signUp());
  const fields = { usuarioNombre: 'Ana', usuarioApellido: 'Xol', usuarioCelular: '5555 0101' };
  await run(
    csv([row(boss.login, { usuarioCorreo: boss.email, ...fields, ...license('2030-01-15') })]),
    '--update',
  );
  expect((await api.me(boss.token)).body).toMatchObject({
    usuario_rol_id: 100,
    usuario_celular: '5555 0101',
    licencia: { licencia_fecha_vencimiento: '2030-01-15' },
  });
});
