import { beforeAll, describe, expect, test } from '@jest/globals';
import { fieldsOf, tally } from '../../support/client.js';
import { useService } from '../../support/world.js';

describe('searching', () => {
  const service = useService({ PASSWORD_HASH: 'argon2id' });
  let token;
  const list = (params) => service.call('GET', `/api/users?${new URLSearchParams(params)}`, { token });

  beforeAll(async () => {
    for (const [usuarioLogin, usuarioNombre, usuarioApellido] of [
      ['jefa', 'Rosa', 'Pop'],
      ['jm', 'José María', 'Muñoz'],
      ['jose_2', 'JOSE', 'Q’eq'],
      ['100%', 'Luz', 'Munguía'],
    ]) {
      const user = await service.signUp({
        usuarioLogin,
        usuarioNombre,
        usuarioApellido,
        usuarioCorreo: `${usuarioLogin}@example.com`,
      });
      token ??= (await service.makeAdministrator(user)).token;
    }
  });

  test.each([
    ['josé', ['jm', 'jose_2']],
    ['MUNOZ jose', ['jm']],
    ['muñ', ['jm', '100%']],
    ["q'eq", ['jose_2']],
    ['JEFA@example', ['jefa']],
    ['%', ['100%']],
    ['_', ['jose_2']],
    ['\\', []],
  ])('for %s', async (q, logins) => {
    expect((await list({ q })).body.usuarios.map((user) => user.usuario_login)).toEqual(logins);
  });

  test('finds a changed name', async () => {
    await service.call('PATCH', '/api/me', { token, body: { usuarioApellido: 'Cúmez' } });
    expect([
      (await list({ q: 'cumez' })).body.usuarios.length,
      (await list({ q: 'pop' })).body.usuarios.length,
    ]).toEqual([1, 0]);
  });

  test('pages hold when a row before the cursor goes', async () => {
    const first = (await list({ limit: 2 })).body;
    await service.sql(`DELETE FROM users WHERE login = 'jm'`);
    const second = (await list({ limit: 2, cursor: first.siguiente })).body;
    expect([...first.usuarios, ...second.usuarios].map((user) => user.usuario_id)).toEqual([1, 2, 3, 4]);
    expect(second.siguiente).toBeNull();
  });

  test.each(['limit=0', 'limit=x', 'limit=1&limit=2', 'cursor=-1', 'q=%00'])(
    'refuses %s by name',
    async (params) => {
      expect(fieldsOf(await list(params))).toEqual([params.split('=')[0]]);
    },
  );
});

describe('changing', () => {
  const service = useService({ PASSWORD_HASH: 'argon2id' });
  const update = async ({ token }, { id }, body) =>
    (await service.call('PATCH', `/api/users/${id}`, { token, body })).status;
  async function onlyAdministrator() {
    await service.sql('UPDATE users SET role_id = 0');
    return service.makeAdministrator(await service.signUp());
  }

  test('a role counts at the next request, with the same token', async () => {
    const [admin, user] = [await onlyAdministrator(), await service.signUp()];
    const search = async () => (await service.call('GET', '/api/users', { token: user.token })).status;
    expect([await update(admin, user, { usuarioRolId: 100 }), await search()]).toEqual([200, 200]);
    expect([await update(admin, user, { usuarioRolId: 1 }), await search()]).toEqual([200, 403]);
    expect([await update(admin, user, { usuarioRolId: 7 }), await update(admin, { id: 9999 }, {})]).toEqual([
      400, 404,
    ]);
  });

  test('disabling ends tokens on every copy, and enabling does not revive them', async () => {
    const [admin, user, other] = [
      await onlyAdministrator(),
      await service.signUp(),
      await service.start({}, { api: true }),
    ];
    await update(admin, user, { deshabilitado: true });
    expect([(await other.me(user.token)).status, (await other.logIn(user.login)).status]).toEqual([401, 401]);
    await update(admin, user, { deshabilitado: false });
    expect([(await other.me(user.token)).status, (await other.logIn(user.login)).status]).toEqual([401, 200]);
  });

  test('the last administrator stays, also when the last two leave at once', async () => {
    const admin = await onlyAdministrator();
    expect([
      await update(admin, admin, { usuarioRolId: 0 }),
      await update(admin, admin, { deshabilitado: true }),
    ]).toEqual([409, 409]);
    const both = [admin, await service.signUp()];
    for (let turn = 0; turn < 10; turn++) {
      for (const user of both) await service.makeAdministrator(user);
      expect(tally(await Promise.all(both.map((user) => update(user, user, { usuarioRolId: 0 }))))).toEqual({
        200: 1,
        409: 1,
      });
    }
  });

  test('sign-ins, failures and changes are recorded, newest first', async () => {
    const [admin, user] = [await onlyAdministrator(), await service.signUp()];
    await service.logIn(user.login, 'equivocada');
    const { access_id: accessId } = (await service.logIn(user.login)).body.user;
    await update(admin, user, { usuarioRolId: 2, deshabilitado: true });

    const read = async (cursor = '') =>
      (
        await service.call('GET', `/api/audit?usuarioId=${user.id}&limit=3&cursor=${cursor}`, {
          token: admin.token,
        })
      ).body;
    const first = await read();
    expect([...first.eventos, ...(await read(first.siguiente)).eventos]).toMatchObject([
      { evento: 'usuario_deshabilitado', actor_id: admin.id },
      { evento: 'rol_asignado', actor_id: admin.id, detalle: '0 -> 2' },
      { evento: 'login', id: accessId, ip: '127.0.0.1' },
      { evento: 'login_fallido', usuario_id: user.id, actor_id: null },
      { evento: 'usuario_registrado', actor_tipo: 'persona' },
    ]);
  });
});
