import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Cleanup } from '../cleanup.js';
import { keptSecret, readIfPresent } from '../data-dir.js';
import { Refusal } from '../errors.js';
import { freePort } from '../listen.js';
import type { Log } from '../log.js';
import { repeat, SECOND } from '../timing.js';
import { accountFor } from './account.js';
import { findBinaries } from './binaries.js';
import { type Cluster, ensureCluster } from './cluster.js';
import { lockFolder } from './lock.js';
import { probe, readPidFile, type Server, startServer, urlOf } from './server.js';

interface Options {
  dataDir: string;
  /** If another process holds DATA_DIR, true uses that process's server and false refuses to start. */
  share: boolean;
  log: Log;
  cleanup: Cleanup;
}

async function joinRunning(folder: string, password: string): Promise<string> {
  for (let turn = 0; turn < 200; turn++) {
    const running = await readPidFile(folder);
    if (running && (await probe(urlOf(password, running.port))) === 'ready')
      return urlOf(password, running.port);
    await sleep(100);
  }
  throw new Refusal(`Another copy holds ${folder}, but its database does not answer`);
}

async function keepRunning(cluster: Cluster, port: number, { log, cleanup }: Options): Promise<void> {
  let server: Server | undefined;
  const ensure = async (): Promise<void> => {
    if (server) return;
    server = await startServer(cluster, port);
    void server.ended.then(() => (server = undefined));
  };
  await ensure();
  cleanup.add(() => server?.stop());
  cleanup.add(repeat(log, 'Restarting the embedded Postgres', SECOND, ensure));
}

/** Whether DATA_DIR holds a database already. */
export const hasEmbeddedPostgres = async (dataDir: string): Promise<boolean> =>
  (await readIfPresent(join(dataDir, 'postgres/PG_VERSION'))) !== undefined;

/** Runs a real Postgres on loopback with its data in DATA_DIR, and returns its URL. */
export async function openEmbeddedPostgres(options: Options): Promise<string> {
  const { dataDir, share, cleanup } = options;
  const folder = join(dataDir, 'postgres');
  const password = await keptSecret(dataDir, 'postgres-password');

  const unlock = await lockFolder(dataDir);
  if (!unlock && share) return joinRunning(folder, password);
  if (!unlock)
    throw new Refusal(`Another copy is using DATA_DIR ${dataDir}: stop it, or set another DATA_DIR`);
  cleanup.add(unlock);

  const account = await accountFor(folder);
  const binaries = await findBinaries(account);
  const { temporaryFolder } = binaries;
  if (temporaryFolder) cleanup.add(() => rm(temporaryFolder, { recursive: true, force: true }));
  const cluster = { folder, password, account, binaries };
  await ensureCluster(cluster);

  // The same port as last time, so that a worker which shares this server finds it again after a restart.
  const portFile = join(dataDir, 'postgres-port');
  const port = await freePort(Number(await readIfPresent(portFile)) || 0);
  await writeFile(portFile, String(port));
  await keepRunning(cluster, port, options);
  return urlOf(password, port);
}
