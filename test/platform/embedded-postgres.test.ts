import { readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { holdLock } from '../support/hold-lock.js';
import { query } from '../support/postgres.js';
import { until } from '../support/until.js';
import { readPidFile, urlOf } from '../../src/platform/embedded-postgres/server.js';
import { PASSWORD } from '../support/client.js';
import { useWorld } from '../support/world.js';

// Nothing is set but the port: no LANG, no database, no secret.
const world = useWorld({ DATABASE_URL: '', SMTP_URL: '', JWT_SECRET: '', DATA_DIR: '' });
const inData = (name) => join(world.folder, '.data', name);
const postgres = () => readPidFile(inData('postgres'));

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('keeps users and tokens through Ctrl-C and kill -9, and leaves no process behind', async () => {
  let app = await world.spawn(['serve']);
  const { token } = await app.signUp({ usuarioNombre: 'Íñigo' });

  for (const [signal, alsoPostgres] of [['SIGINT'], ['SIGKILL'], ['SIGKILL', true]]) {
    const { pid } = await postgres();
    if (alsoPostgres) process.kill(pid, 'SIGKILL');
    const { code } = await app.stop(signal);
    if (signal === 'SIGINT') expect([code, isRunning(pid)]).toEqual([0, false]);
    app = await world.spawn(['serve']);
    expect((await app.me(token)).body.usuario_nombre).toBe('Íñigo');
  }

  await app.stop('SIGKILL');
  await until('Postgres to follow its owner', async () => !(await postgres()));
});

test('is private, refuses a second copy, is shared with commands, and comes back when killed', async () => {
  const app = await world.spawn(['serve']);
  const { pid, port } = await postgres();
  const url = urlOf(await readFile(inData('postgres-password'), 'utf8'), port);
  expect(await query(url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  await expect(query(urlOf('password', port), 'SELECT')).rejects.toThrow('password authentication failed');
  expect((await stat(inData('.'))).mode & 0o077).toBe(0);

  expect(await world.commandApart(['serve'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^registro: Another copy is using DATA_DIR .*\n$/),
  });
  await world.commandApart(['create-admin', '--login', 'jefa', '--email', 'jefa@example.com'], {
    input: PASSWORD,
  });

  process.kill(pid, 'SIGKILL');
  await until(
    'a new Postgres',
    async () => (await postgres())?.pid !== pid && (await app.logIn('jefa')).status === 200,
  );
});

test.each(['restore', 'backup', 'migrate'])('is named when it dies under registro %s', async (command) => {
  const dataDir = inData('.');
  const app = await world.start({ DATA_DIR: dataDir }, { api: true });
  const { pid, port } = await postgres();
  const url = urlOf(await readFile(inData('postgres-password'), 'utf8'), port);
  const held = await holdLock(world.cleanup, url, 'LOCK migrations');

  const file = {
    restore: ['--without-secret', resolve('test/platform/backup/format-2.backup')],
    backup: ['new.backup'],
    migrate: [],
  }[command];
  const outcome = world.commandApart([command, ...file]);
  await until('the command to wait', () => held.hasKeptWaiting(0));
  process.kill(pid, 'SIGQUIT');
  const { code, stderr } = await outcome;
  expect([code, stderr]).toEqual([1, expect.stringContaining(`the embedded Postgres in ${dataDir}:`)]);
  expect(stderr).not.toContain('DATABASE_URL');
  await app.stop();
});
