import { execFile } from 'node:child_process';
import { rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { privateFolder, readIfPresent } from '../data-dir.js';
import { messageOf, Refusal } from '../errors.js';
import { type Account, handOver, pathFor } from './account.js';
import type { Binaries } from './binaries.js';

export interface Cluster {
  folder: string;
  password: string;
  account: Account;
  binaries: Binaries;
}

export const SUPERUSER = 'registro';

// Postgres gets none of the service's settings, and no locale or PG* variable of the user's.
export const CHILD_ENV = { LC_ALL: 'C' };

/** The cluster is built in another folder and renamed, so that a kill during the first start leaves no half-made one. */
async function create({ folder, password, account, binaries }: Cluster): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true, maxRetries: 10 });
  const data = await privateFolder(join(draft, 'data'));
  await writeFile(join(draft, 'password'), password, { mode: 0o600 });
  await handOver(draft, account);
  const options = ['--encoding=UTF8', '--locale=C', '--auth=scram-sha-256', `--username=${SUPERUSER}`];
  await promisify(execFile)(
    binaries.initdb,
    [...options, '--pwfile=../password', `--pgdata=${pathFor(data, account)}`],
    { ...account, cwd: data, env: CHILD_ENV },
  ).catch((error: unknown) => {
    throw new Refusal(
      `Cannot create the embedded database: ${(error as { stderr?: string }).stderr?.split('\n')[0] || messageOf(error)}`,
    );
  });
  await rename(data, folder);
  await rm(draft, { recursive: true });
}

export async function ensureCluster(cluster: Cluster): Promise<void> {
  const { folder, account, binaries } = cluster;
  const version = (await readIfPresent(join(folder, 'PG_VERSION')))?.trim();
  if (!version) return create(cluster);
  if (version !== binaries.major) {
    throw new Refusal(`${folder} was made by Postgres ${version}, but the embedded one is ${binaries.major}`);
  }
  await handOver(folder, account);
}
