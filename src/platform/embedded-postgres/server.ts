import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { readIfPresent } from '../data-dir.js';
import { codeOf, Refusal } from '../errors.js';
import { SECOND } from '../timing.js';
import { pathFor } from './account.js';
import { CHILD_ENV, type Cluster, SUPERUSER } from './cluster.js';

const STARTING_OR_STOPPING = '57P03';
const WRONG_PASSWORD = '28P01';

export function urlOf(password: string, port: number): string {
  return `postgres://${SUPERUSER}:${password}@127.0.0.1:${port}/postgres`;
}

/** Tries to connect. Resolves to `ready`, or else to the error's code, or to `silent` if it has none. */
export async function probe(url: string): Promise<string> {
  // Without these, pg would follow the PGSSL variables, which are meant for another server.
  const plain = { ssl: false, sslnegotiation: 'postgres' } as const;
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 2 * SECOND, ...plain });
  client.on('error', () => undefined);
  const state = await client.connect().then(
    () => 'ready',
    (error: unknown) => codeOf(error) ?? 'silent',
  );
  await client.end();
  return state;
}

export async function readPidFile(folder: string): Promise<{ pid: number; port: number } | undefined> {
  const lines = (await readIfPresent(join(folder, 'postmaster.pid')))?.split('\n');
  return lines?.[3] ? { pid: Number(lines[0]), port: Number(lines[3]) } : undefined;
}

/** A "fast" shutdown. Windows has no signals, so there pg_ctl delivers it. */
function askToStop({ binaries }: Cluster, pid: number): void {
  if (process.platform === 'win32') execFile(binaries.pgCtl, ['kill', 'INT', String(pid)]);
  else
    try {
      process.kill(pid, 'SIGINT');
    } catch {
      // It has ended already.
    }
}

/**
 * Stops a Postgres that a killed copy left running. Pids are reused, so the one in the pid file is signaled only if its
 * port takes our password.
 */
async function clearLeftovers(cluster: Cluster): Promise<void> {
  for (let turn = 0; turn < 600; turn++) {
    const left = await readPidFile(cluster.folder);
    const state = left && (await probe(urlOf(cluster.password, left.port)));
    if (left && state === 'ready') askToStop(cluster, left.pid);
    else if (state !== STARTING_OR_STOPPING)
      return rm(join(cluster.folder, 'postmaster.pid'), { force: true });
    await sleep(100);
  }
  throw new Refusal(`An earlier Postgres on ${cluster.folder} does not stop`);
}

async function launch({ folder, account, binaries }: Cluster, port: number): Promise<ChildProcess> {
  const settings = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    // An error's text and statement can hold personal data.
    log_min_messages: 'log',
    log_min_error_statement: 'panic',
    log_checkpoints: 'off',
  };
  const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  const logFile = await open(`${folder}.log`, 'w', 0o600);
  // Detached, so that Ctrl-C reaches the service first and the requests in flight can finish.
  const child = spawn(binaries.postgres, ['-D', pathFor(folder, account), ...flags], {
    ...account,
    cwd: folder,
    env: CHILD_ENV,
    detached: true,
    windowsHide: true,
    stdio: ['ignore', logFile.fd, logFile.fd],
  });
  await once(child, 'spawn').finally(() => logFile.close());
  return child;
}

/** Starts a shell that stops Postgres if this process dies, even by `kill -9`, which closes the shell's input. */
function stopWithThisProcess(server: ChildProcess, { binaries }: Cluster): void {
  if (process.platform === 'win32') return;
  const script = 'read -r _ || { kill -INT "$1"; [ -z "$2" ] || rm -rf "$2"; }';
  const shell = spawn(
    '/bin/sh',
    ['-c', script, 'guard', String(server.pid), binaries.temporaryFolder ?? ''],
    {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    },
  );
  shell.on('error', () => undefined).stdin.on('error', () => undefined);
  server.once('exit', () => shell.stdin.end('\n'));
}

export interface Server {
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

export async function startServer(cluster: Cluster, port: number): Promise<Server> {
  await clearLeftovers(cluster);
  // A killed server's children hold its shared memory for a moment, and a new one refuses to start until then.
  for (let attempt = 0; attempt < 10; attempt++) {
    const child = await launch(cluster, port);
    const ended = once(child, 'exit');
    const running = (): boolean => child.exitCode === null && child.signalCode === null;
    const stop = async (): Promise<void> => {
      if (running() && child.pid) askToStop(cluster, child.pid);
      await ended;
    };
    stopWithThisProcess(child, cluster);

    while (running()) {
      const state = await probe(urlOf(cluster.password, port));
      if (state === 'ready') return { ended, stop };
      if (state === WRONG_PASSWORD) {
        await stop();
        throw new Refusal(
          `${cluster.folder}-password does not hold this database's password: restore that file`,
        );
      }
      await sleep(25);
    }
    await sleep(300);
  }
  const reason = /FATAL: +(.*)/.exec((await readIfPresent(`${cluster.folder}.log`)) ?? '')?.[1];
  throw new Refusal(
    `The embedded Postgres does not start (see ${cluster.folder}.log): ${reason ?? 'it gave no reason'}`,
  );
}
