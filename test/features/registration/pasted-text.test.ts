import { cp, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { migrate } from '../../../src/platform/postgres/migrate.js';
import { caseKey, loginKey } from '../../../src/platform/text.js';
import { fieldsOf, license, person } from '../../support/client.js';
import { createDatabase, query } from '../../support/postgres.js';
import { POSTGRES, useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });

test.each([
  ['a zero-width space', 'rcoy', 'rc\u200Boy'],
  ['a soft hyphen and a joiner', 'atum', 'a\u00ADt\u200Dum'],
  ['a curly apostrophe', "k'an", 'K’an'],
  ['an accent for an apostrophe', "b'atz", 'b´atz'],
  ['a saltillo', "tz'i", 'tzꞋi'],
  ['full-width letters', 'lcaal', 'ＬＣａａｌ'],
  ['a mark between a letter and its accent', 'peña', 'pen\u200B\u0303a'],
])('%s makes no second login, and signs in as the first', async (_, plain, alike) => {
  const { id } = await service.signUp({ usuarioLogin: plain });
  expect((await service.register(person({ usuarioLogin: alike }))).status).toBe(409);
  expect((await service.logIn(alike)).body.user).toMatchObject({ usuario_id: id, usuario_login: plain });
});

test('letters that really differ make different logins', async () => {
  for (const usuarioLogin of ['munoz', 'muñoz', 'múnoz', "mu'noz", 'mun\u043Ez'])
    expect((await service.register(person({ usuarioLogin }))).status).toBe(201);
});

test.each(['\u200C\u200D', '\u3164', '\u2800 \uFE0F'])(
  'the login %j has nothing to see',
  async (usuarioLogin) => {
    expect(fieldsOf(await service.register(person({ usuarioLogin })))).toEqual(['usuarioLogin']);
  },
);

test('an address loses invisible marks; a name and a password keep theirs', async () => {
  const [usuarioNombre, usuarioPassword] = ['علی\u200Cرضا', 'cla\u200Bve’larga'];
  const usuarioCorreo = '\u2066ana\u200B.pop@exam\u00ADple.com\u2069';
  const { token, login } = await service.signUp({ usuarioCorreo, usuarioNombre, usuarioPassword });
  expect((await service.me(token)).body).toMatchObject({
    usuario_correo: 'ana.pop@example.com',
    usuario_nombre: usuarioNombre,
  });
  expect((await service.logIn(login, usuarioPassword)).status).toBe(200);
  expect((await service.logIn(login, "clave'larga")).status).toBe(401);
});

test.each(['0027-03-15', '1899-12-31T23:00:00Z', '0001-01-02'])('%s is a slip of the hand', async (day) => {
  const answer = await service.register(person({ ...license(day), usuarioFechaNacimiento: day }));
  expect(fieldsOf(answer)).toEqual(['usuarioFechaNacimiento', 'licenciaFechaVencimiento']);
});

test("a typed client's zero date is absent: nothing is stored, and nothing is emptied", async () => {
  const zero = '0001-01-01T00:00:00Z';
  const { token } = await service.signUp({ ...license(zero), usuarioFechaNacimiento: '1990-05-05' });
  const { body } = await service.call('PATCH', '/api/me', { token, body: { usuarioFechaNacimiento: zero } });
  expect([body.licencia.licencia_fecha_vencimiento, body.usuario_fecha_nacimiento]).toEqual([
    null,
    '1990-05-05',
  ]);
});

test('after the migration each stored login finds its own user, and stays taken', async () => {
  const letter = fc.constantFrom(..."aAñ’´`'ꞋｂＢ𝐀𝚨ﬁ²ς\u200B\u200D\u00AD\uFE0F\u3164\u0303\u{E0041}");
  const samples = fc.sample(fc.string({ unit: letter, minLength: 1, maxLength: 3 }), {
    seed: 502,
    numRuns: 400,
  });
  const keys = [...new Set(samples.map(caseKey))];
  const [url, folder] = [await createDatabase(POSTGRES), join(service.folder, 'migrations')];
  for (const name of await readdir('src/migrations'))
    if (name < '009') await cp(join('src/migrations', name), join(folder, name));
  await migrate(url, folder);
  await query(
    url,
    `INSERT INTO users (login, email, login_key, email_key, search_text, password_hash, first_name, last_name, department_id, role_id, created_at)
     SELECT k, k, k, k, k, k, k, k, 1, 0, now() FROM unnest($1::text[]) k`,
    [keys],
  );
  await migrate(url);

  const rows = await query(url, 'SELECT login, login_key, shared_login_key FROM users');
  const byKey = new Map(rows.map((row) => [row.login_key, row.login]));
  expect(rows.filter((row) => row.shared_login_key).length).toBeGreaterThan(20);
  for (const { login, login_key: key, shared_login_key: shared } of rows) {
    expect(byKey.get(caseKey(login)) ?? byKey.get(loginKey(login))).toBe(login);
    expect(shared ?? key).toBe(loginKey(login) || key);
  }
});
