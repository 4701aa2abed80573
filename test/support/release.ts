// The released commits, built from this project's own history.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { packageFile } from '../../src/platform/package-file.js';
import { attempt, run } from './programs.js';
import { cached } from './tools.js';

/** By the format of the data that each stores. */
export const RELEASES = {
  1: 'ad59bedd8b56e73f3abbd561b1febba50d9cda11',
  2: 'a6f8302a64ad6861291f143160d1bbf1e2b4c994',
  3: '693bd31d81cda915e42c86ea91883b813a5adf54',
};

export interface Release {
  /** Its checkout, with its own node_modules. */
  folder: string;
  /** For the `cli` option of test/support/registro.ts. */
  cli: string;
}

const repository = { cwd: packageFile('.') };

/** Ends the script with one line if the clone lacks that commit. */
async function needCommit(commit: string): Promise<void> {
  if ((await attempt('git', ['cat-file', '-e', `${commit}^{commit}`], repository)).code === 0) return;
  console.error(`This clone lacks the release, ${commit.slice(0, 7)}: run "git fetch --unshallow"`);
  process.exit(1);
}

export async function contractAt(commit: string): Promise<string> {
  await needCommit(commit);
  return run('git', ['show', `${commit}:openapi/register.yaml`], repository);
}

/** Builds it the first time. */
export async function buildRelease(format: keyof typeof RELEASES): Promise<Release> {
  const commit = RELEASES[format];
  const folder = await cached(`registro-api ${commit.slice(0, 7)}`, async (cwd) => {
    await needCommit(commit);
    const archive = join(cwd, 'release.tar');
    await run('git', ['archive', '--output', archive, commit], repository);
    await run('tar', ['-xf', archive], { cwd });
    await rm(archive);
    // Its `prepare` script builds it.
    await run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund', '--prefer-offline'], { cwd });
  });
  return { folder, cli: join(folder, 'dist/cli.js') };
}
