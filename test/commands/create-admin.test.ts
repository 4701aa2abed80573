import { expect, test } from '@jest/globals';
import { useService } from '../support/world.js';

const service = useService();
const create = (login, input) =>
  service.command(['create-admin', '--login', login, '--email', `${login}@example.com`], { input });

test('makes an administrator whose password is the piped line, spaces included', async () => {
  expect((await create('jefa', 'contraseña larga \r\n')).stdout).toBe(
    'Created administrator jefa (usuario_id 1)\n',
  );
  const { token } = (await service.logIn('jefa', 'contraseña larga ')).body;
  expect((await service.call('GET', '/api/users', { token })).status).toBe(200);
});

test.each([
  ['JEFA', 'otra-clave', 'Login o correo ya registrado'],
  ['otra', '123', 'Password must be at least 6 characters'],
])('refuses %s with %s in one line', async (login, password, cause) => {
  expect(await create(login, password)).toEqual({ code: 1, stdout: '', stderr: `registro: ${cause}\n` });
});
