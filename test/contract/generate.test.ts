import { execFile } from 'node:child_process';
import { cp, readFile, symlink, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { startRegistro } from '../support/registro.js';
import { createClient, person } from '../support/client.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('a limit that changes in the YAML makes generated/ stale, and then changes the server', async () => {
  const cwd = join(world.folder, 'copy');
  for (const name of ['dist', 'generated', 'openapi', 'scripts', 'src', 'package.json'])
    await cp(name, join(cwd, name), { recursive: true });
  await symlink(resolve('node_modules'), join(cwd, 'node_modules'));
  const generate = (...flags) =>
    promisify(execFile)(process.execPath, ['--import', 'tsx', 'scripts/generate.ts', ...flags], { cwd });

  const yaml = join(cwd, 'openapi/register.yaml');
  await writeFile(
    yaml,
    (await readFile(yaml, 'utf8')).replace(/( {4}Login:\n[^]*?maxLength:) 100/, '$1 120'),
  );
  await expect(generate('--check')).rejects.toThrow('generated/validators.js is stale');
  await generate();

  const { url } = await startRegistro(world.cleanup, ['serve'], {
    cwd,
    env: world.env,
    cli: join(cwd, 'dist/cli.js'),
  });
  const register = (length) => createClient(url).register(person({ usuarioLogin: 'x'.repeat(length) }));
  expect((await register(120)).status).toBe(201);
  expect((await register(121)).body.details[0].message).toBe('usuarioLogin must be at most 120 characters');
});
