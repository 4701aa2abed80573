import assert from 'node:assert/strict';
import { hash } from '@node-rs/bcrypt';
import { PASSWORD, requiredFields } from '../../../support/http.js';
import { inDays, license } from '../installation.js';

export async function catalogs({ site, keep, after }) {
  const lists = JSON.parse(await site.command('catalogs export'));
  lists.departamentos = [...lists.departamentos.slice(0, 10), { id: 40, nombre: 'Logística Petén' }];
  lists.tipos_licencia.push({ id: 6, nombre: 'T', descripcion: 'Tráiler' });
  lists.roles.push(
    { id: 3, nombre: 'Despachador', restringido: false },
    { id: 101, nombre: 'Auditoría', restringido: true },
  );
  await site.command('catalogs import catalogs.json', { files: { 'catalogs.json': JSON.stringify(lists) } });
  const exported = await site.command('catalogs export');

  await site.restart();
  keep(
    await site.signUp('catalogo', {
      ...license(inDays(400)),
      departamentoId: 40,
      licenciaTipo: 6,
      usuarioRolId: 3,
    }),
  );
  after('the replaced catalogs are exported the same', async () =>
    assert.equal(await site.command('catalogs export'), exported),
  );
}

export async function hashes({ site, keep, after }) {
  // Longer than bcrypt reads.
  const long = `${'contraseña '.repeat(8)}final`;
  keep(await site.signUp('bcrypt', { usuarioPassword: long }));
  await site.restart({ settings: { PASSWORD_HASH: 'argon2id' } });
  keep(await site.signUp('argon'));

  const imported = await hash(PASSWORD, 4);
  const rows = [
    'usuarioLogin,usuarioCorreo,usuarioPassword,usuarioNombre,usuarioApellido,departamentoId',
    ...['2a', '2b', '2y'].map(
      (kind) => `de${kind},de${kind}@example.com,$${kind}${imported.slice(3)},José,Muñoz,5`,
    ),
    `plano,plano@example.com,${PASSWORD},José,Muñoz,5`,
  ];
  await site.command('users import users.csv', { files: { 'users.csv': rows.join('\n') } });

  after('each kind of hash takes its password, and no other', async () => {
    for (const [login, password = PASSWORD] of [
      ['bcrypt', long],
      ['argon'],
      ['de2a'],
      ['de2b'],
      ['de2y'],
      ['plano'],
    ]) {
      await site.call(401, 'POST /api/login', {
        body: { usuario_login: login, usuario_password: `${password}!` },
      });
      // The first sign-in may replace the hash.
      for (let turn = 0; turn < 2; turn++) assert.equal((await site.logIn(login, password)).login, login);
    }
  });
  after('the same import skips every row', async () =>
    assert.match(await site.command('users import users.csv'), /^0 imported, 4 skipped, 0 refused/m),
  );
}

export async function logins({ site, keep, after }) {
  const odd = ['Ñandú Pérez', '李小龍', '=1+1', '50%_a\\b', 'argon@example.com'];
  // Each pair looks like one login. The odd one comes first in some, and last in others.
  const alike = ['mlopez', 'mlo\u200Bpez', 'o\u2019brien', "o'brien", 'ru\u200Biz', 'ru\u00ADiz'];
  const people = [];
  for (const [index, login] of [...odd, ...alike].entries()) {
    const person = await site.signUp(`raro${index}`, { usuarioLogin: login });
    assert.equal(person.login, login);
    people.push(keep(person));
  }

  after('odd logins and look-alikes each sign in to their own account, as typed', async () => {
    for (const { id, login } of people) assert.equal((await site.logIn(login)).id, id, login);
    assert.equal((await site.logIn('ÑANDÚ PÉREZ')).id, people[0].id);
  });
  after('each can still change their account, and sign in afterwards', async () => {
    for (const { id, login, token } of people) {
      await site.call(200, 'PATCH /api/me', { token, body: { usuarioNombre: 'Rosa' } });
      assert.equal((await site.logIn(login)).id, id, login);
    }
  });
  after('their logins are still taken', async () => {
    for (const { login } of people)
      await site.call(409, 'POST /api/register', {
        body: { ...requiredFields('nuevo'), usuarioLogin: login },
      });
  });
}

export async function dates({ site, keep, after }) {
  const pairs = [
    ['1850-03-01', '1899-12-31'],
    ['0001-01-01', '0001-01-01'],
    ['1992-02-29', '9999-12-31'],
    [undefined, undefined],
  ];
  const people = [];
  for (const [index, [birth, expiry]] of pairs.entries())
    people.push(
      keep(await site.signUp(`fecha${index}`, { usuarioFechaNacimiento: birth, ...license(expiry) })),
    );

  after('dates before 1900 and far ahead outlast a change to the account', async () => {
    for (const [index, { token }] of people.entries()) {
      const account = await site.call(200, 'PATCH /api/me', { token, body: { usuarioCelular: '5555-0000' } });
      assert.deepEqual(
        [account.usuario_fecha_nacimiento, account.licencia.licencia_fecha_vencimiento],
        pairs[index].map((date) => date ?? null),
      );
    }
  });
}

export async function profile({ site, keep }) {
  const { token } = keep(
    await site.signUp('completo', {
      ...license(inDays(90)),
      usuarioNombre: 'María José',
      usuarioApellido: 'D’León <b>',
      usuarioCelular: '+502 5555-1234',
      usuarioDpi: '0012 45789 0101',
      usuarioTipoDocumento: 1,
      usuarioNit: '123456-K',
      licenciaPrimerAnio: 2006,
    }),
  );
  const body = { profile: { turno: 'noche', rutas: [1, 2.5, { lema: '¡Ojo! 🚚' }], jefe: null } };
  await site.call(200, 'PATCH /api/me', { token, body });
}

export async function disabledAndDeleted({ site, admin, after }) {
  const disabled = await site.signUp('baja', license(inDays(200)));
  const change = (body) => site.call(200, `PATCH /api/users/${disabled.id}`, { token: admin.token, body });
  await change({ usuarioRolId: 101, deshabilitado: true });
  const deleted = await site.signUp('borrado', license(inDays(200)));
  await site.call(204, 'DELETE /api/me', { token: deleted.token, body: { usuarioPassword: PASSWORD } });

  after('a disabled user stays out until enabled', async () => {
    await site.call(401, 'GET /api/me', disabled);
    await assert.rejects(site.logIn('baja'), /answered 40[13]/);
    await change({ deshabilitado: false });
    await site.logIn('baja');
  });
  after("a deleted user's login is free, and their id is not given again", async () => {
    await site.call(401, 'GET /api/me', deleted);
    assert.ok((await site.signUp('borrado')).id > deleted.id);
  });
}
