import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { accountFor, handOver } from '../../src/platform/embedded-postgres/account.js';
import { freePort } from '../../src/platform/listen.js';
import { temporaryFolder } from './scratch.js';
import { until } from './until.js';

// Debian puts it where a user's PATH does not look.
const env = { PATH: `${process.env.PATH}:/usr/sbin` };

export const hasPgBouncer = (): boolean => spawnSync('pgbouncer', ['--version'], { env }).status === 0;

/** A real PgBouncer in transaction mode. Resolves to the URL that leads through it. */
export async function startPgBouncer(cleanup: Cleanup, databaseUrl: string): Promise<string> {
  const [url, cwd, port] = [new URL(databaseUrl), await temporaryFolder(cleanup), await freePort()];
  const settings = `
[databases]
* = host=${url.hostname} port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users.txt
pool_mode = transaction
; So that a client seldom gets the same session twice in a row.
server_round_robin = 1
`;
  await writeFile(join(cwd, 'pgbouncer.ini'), settings);
  await writeFile(join(cwd, 'users.txt'), `"${url.username}" "${decodeURIComponent(url.password)}"\n`);
  // Like Postgres, it refuses to run as root.
  const account = await accountFor(cwd);
  await handOver(cwd, account);

  const child = spawn('pgbouncer', ['pgbouncer.ini'], { cwd, env, ...account });
  await once(child, 'spawn');
  cleanup.add(() => child.kill('SIGKILL') && once(child, 'exit'));
  let output = '';
  child.stderr.on('data', (chunk: Buffer) => (output += chunk.toString()));
  await until('PgBouncer', () => {
    if (child.exitCode !== null) throw new Error(`PgBouncer ended: ${output}`);
    return output.includes('process up');
  });
  return Object.assign(url, { port }).href;
}
