import { describe, expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import { useRealArgon2 } from '../../support/argon2.js';
import { license, PASSWORD, person, tally } from '../../support/client.js';
import { JWT_SECRET, useService } from '../../support/world.js';

const TAKEN = { error: 'Login o correo ya registrado' };

describe.each(['bcrypt', 'argon2id'])('with PASSWORD_HASH=%s', (scheme) => {
  const service = useService({ PASSWORD_HASH: scheme });

  test('answers with the user and an 8-hour HS256 token that works at once', async () => {
    const form = person({ usuarioDpi: '2987654320101', usuarioNit: '7654321-9' });
    const { status, body } = await service.register(form);
    const shown = {
      usuario_id: expect.any(Number),
      usuario_login: form.usuarioLogin,
      usuario_correo: form.usuarioCorreo,
      usuario_nombre: 'Ana',
      usuario_apellido: 'Xol',
      departamento_id: 5,
      usuario_celular: null,
    };
    expect([status, body.user]).toEqual([201, { ...shown, profile: null }]);

    const { iat, exp, ...claims } = jwt.verify(body.token, JWT_SECRET, { algorithms: ['HS256'] });
    expect(exp - iat).toBe(28_800);
    expect(claims).toEqual({ ...shown, sid: expect.any(String), jti: expect.any(String) });
    expect((await service.me(body.token)).body).toMatchObject({
      ...shown,
      usuario_rol_id: 0,
      licencia: null,
    });
  });

  test('stores every field', async () => {
    const { token } = await service.signUp({
      usuarioFechaNacimiento: '1987-09-15T00:00:00Z',
      usuarioCelular: '+502 5555 0177',
      usuarioDpi: '2987654320101',
      usuarioTipoDocumento: 2,
      usuarioNit: '7654321-9',
      usuarioRolId: 2,
      ...license('2021-02-28'),
      licenciaPrimerAnio: 2006,
    });
    expect((await service.me(token)).body).toMatchObject({
      usuario_fecha_nacimiento: '1987-09-15',
      usuario_celular: '+502 5555 0177',
      usuario_dpi: '2987654320101',
      usuario_tipo_documento: 2,
      usuario_nit: '7654321-9',
      usuario_rol_id: 2,
      licencia: {
        licencia_tipo: 3,
        licencia_numero: '3012457890101',
        licencia_primer_anio: 2006,
        licencia_fecha_vencimiento: '2021-02-28',
      },
    });
  });

  test('stores a hash that names its scheme and cost', async () => {
    useRealArgon2();
    await service.useRealBcrypt();
    const { id } = await service.signUp();
    const [{ password_hash: hash }] = await service.sql('SELECT password_hash FROM users WHERE id = $1', [
      id,
    ]);
    expect(hash).toMatch(
      scheme === 'bcrypt' ? /^hmac-bcrypt:\$2a\$10\$/ : /^hmac-argon2id:\$argon2id\$v=19\$m=19456,t=2,p=1\$/,
    );
  });

  test.each([
    ['more than 72 bytes', `${'é'.repeat(50)}1`, `${'é'.repeat(50)}2`],
    ['1,024 characters', 'x'.repeat(1024), `${'x'.repeat(1023)}y`],
    ['spaces at its ends', ' tikal 2020 ', 'tikal 2020'],
    ['capitals', 'Tikal2020', 'tikal2020'],
  ])('every character of a password counts: %s', async (_, right, wrong) => {
    const { login } = await service.signUp({ usuarioPassword: right });
    expect([(await service.logIn(login, right)).status, (await service.logIn(login, wrong)).status]).toEqual([
      200, 401,
    ]);
  });

  test('a password matches in any Unicode form', async () => {
    const { login } = await service.signUp({ usuarioPassword: 'contraseña１' });
    expect((await service.logIn(login, 'contrasen\u0303a1')).status).toBe(200);
  });

  test.each([
    ['usuarioLogin', 'Ñandú', 'ñANDÚ'],
    ['usuarioLogin', 'peña', 'pen\u0303a '],
    ['usuarioLogin', 'ΟΔΟΣ', 'οδοσ'],
    ['usuarioCorreo', 'Luis.Caal@Example.com', 'luis.caal@example.COM'],
    ['usuarioCorreo', 'ibáñez@example.com', 'IBÁÑEZ@example.com'],
  ])('%s %s makes %s a duplicate', async (field, first, second) => {
    await service.signUp({ [field]: first });
    const { status, body } = await service.register(person({ [field]: second }));
    expect([status, body]).toEqual([409, TAKEN]);
  });

  test('50 identical registrations at once give one user', async () => {
    useRealArgon2();
    const form = person(license('2090-01-01'));
    const answers = await Promise.all(Array.from({ length: 50 }, () => service.register(form)));
    expect(tally(answers.map(({ status }) => status))).toEqual({ 201: 1, 409: 49 });
    expect(
      await service.count('users JOIN licenses ON user_id = users.id WHERE login = $1', [form.usuarioLogin]),
    ).toBe(1);
  });

  test('a failure half-way leaves no user', async () => {
    await service.sql(`ALTER TABLE licenses ADD CONSTRAINT trap CHECK (number <> 'TRAP')`);
    const form = person({ ...license('2090-01-01'), licenciaNumero: 'TRAP' });
    const { status, body } = await service.register(form);
    expect([status, body]).toEqual([500, { error: 'Error interno al registrar usuario' }]);
    expect(await service.count('users WHERE login = $1', [form.usuarioLogin])).toBe(0);
    expect((await service.register({ ...form, licenciaNumero: '1' })).status).toBe(201);
  });

  test("only an administrator's live token assigns a restricted role", async () => {
    const [admin, former, ordinary] = [
      await service.signUp(),
      await service.signUp(),
      await service.signUp(),
    ];
    for (const user of [admin, former]) await service.makeAdministrator(user);
    await service.call('POST', '/api/logout', { token: former.token });

    const form = person({ usuarioRolId: 100 });
    for (const token of [undefined, 'not.a.token', ordinary.token, former.token]) {
      expect((await service.register(form, { token })).status).toBe(403);
    }
    const { body } = await service.register(form, { token: admin.token });
    expect((await service.me(body.token)).body.usuario_rol_id).toBe(100);
  });

  test('a stale token does not stand in the way of an ordinary registration', async () => {
    expect((await service.register(person({ usuarioRolId: 1 }), { token: 'not.a.token' })).status).toBe(201);
  });

  test('SQL in a field stays text', async () => {
    const text = `x'); DROP TABLE users; -- $1 \\ %`;
    const { token } = await service.signUp({ usuarioLogin: text, usuarioNombre: text });
    expect((await service.me(token)).body).toMatchObject({ usuario_login: text, usuario_nombre: text });
    expect((await service.logIn(text, PASSWORD)).status).toBe(200);
  });
});
