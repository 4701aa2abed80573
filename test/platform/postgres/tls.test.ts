import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { migrate } from '../../../src/platform/postgres/migrate.js';
import { license } from '../../support/client.js';
import { startPostgresProxy } from '../../support/postgres-proxy.js';
import { run } from '../../support/programs.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();

/** Postgres behind a self-signed certificate for `name`. */
async function startTls(name) {
  const [key, cert] = ['key.pem', 'cert.pem'].map((file) => join(world.folder, file));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test'.split(' ');
  await run('openssl', [...request, '-addext', `subjectAltName=${name}`, '-keyout', key, '-out', cert]);
  const pems = { key: await readFile(key, 'utf8'), cert: await readFile(cert, 'utf8') };
  return { ...(await startPostgresProxy(world.cleanup, world.env.DATABASE_URL, pems)), cert };
}

test('PGSSLMODE=require encrypts every connection of every pool', async () => {
  const { url, cert, encrypted } = await startTls('IP:127.0.0.1');
  const app = await world.spawn(['serve'], {
    DATABASE_URL: url,
    PGSSLMODE: 'require',
    PGSSLROOTCERT: cert,
    RATE_LIMIT: 'on',
  });
  await world.mail((await app.signUp(license('2020-01-01'))).email, /licencia/);
  expect(encrypted.length).toBeGreaterThan(5);
  expect(encrypted).not.toContain(false);
  expect(app.outcome.stderr).toBe('');
});

test('every pool follows a URL that is all parameters, and the variables that fill it in', async () => {
  const { hostname, port, username, password, pathname } = new URL(world.env.DATABASE_URL);
  const app = await world.start({
    DATABASE_URL: `postgres://?host=${hostname}&port=${port}&user=${username}`,
    PGPASSWORD: password,
    PGDATABASE: pathname.slice(1),
    RATE_LIMIT: 'on',
  });
  await world.mail((await app.signUp(license('2020-01-01'))).email, /licencia/);
});

test('a certificate is checked, and each refusal names the mode that gets past it', async () => {
  const { url, cert } = await startTls('DNS:db.example.com');
  for (const mode of ['require', 'verify-full&sslrootcert=system'])
    await expect(migrate(`${url}?sslmode=${mode}`)).rejects.toThrow(
      /self.signed.* Add sslrootcert=.*no-verify/,
    );
  await expect(migrate(`${url}?sslmode=verify-full&sslrootcert=${cert}`)).rejects.toThrow(
    'sslmode=verify-ca',
  );
  for (const mode of ['no-verify', `verify-ca&sslrootcert=${cert}`, 'no-verify&channel_binding=require'])
    expect(await migrate(`${url}?sslmode=${mode}`)).toEqual([]);
});

test('it never falls back to clear text', async () => {
  await expect(migrate(`${world.env.DATABASE_URL}?sslmode=prefer`)).rejects.toThrow('sslmode=disable');
});

test("the embedded Postgres ignores another server's variables", async () => {
  const env = {
    DATABASE_URL: '',
    PGSSLMODE: 'require',
    PGSSLNEGOTIATION: 'direct',
    PGHOST: '/nowhere',
    PGPORT: '1',
  };
  expect(await world.command(['migrate'], { env })).toMatchObject({ code: 0, stderr: '' });
});
