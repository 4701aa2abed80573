import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { freePort } from '../../src/platform/listen.js';
import { createDatabase } from '../../test/support/postgres.js';
import { temporaryFolder } from '../../test/support/scratch.js';
import type { Rig } from './rig.js';

export const BETTER_AUTH = 'better-auth@1.7.30';

export async function startBetterAuth({
  cleanup,
  postgresUrl,
}: Rig): Promise<{ url: string; pid: number | undefined }> {
  const cwd = await temporaryFolder(cleanup);
  execFileSync('npm', ['install', '--prefix', cwd, '--silent', '--ignore-scripts', BETTER_AUTH, 'pg@8'], {
    stdio: 'inherit',
  });
  await copyFile(new URL('better-auth-server.mjs', import.meta.url), join(cwd, 'server.mjs'));

  const url = `http://127.0.0.1:${await freePort()}`;
  const child = fork(join(cwd, 'server.mjs'), [url, await createDatabase(postgresUrl)], {
    cwd,
    execArgv: [],
    env: { NODE_ENV: 'production' },
  });
  cleanup.add(() => child.kill());
  await once(child, 'message', { signal: AbortSignal.timeout(60_000) });
  return { url: `${url}/api/auth/sign-up/email`, pid: child.pid };
}
