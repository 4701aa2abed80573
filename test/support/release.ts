// The released commit, built from this project's own history.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { packageFile } from '../../src/platform/package-file.js';
import { attempt, run } from './programs.js';
import { cached } from './tools.js';

const RELEASE = 'ad59bedd8b56e73f3abbd561b1febba50d9cda11';

export interface Release {
  /** Its checkout, with its own node_modules. */
  folder: string;
  /** For the `cli` option of test/support/registro.ts. */
  cli: string;
}

/** Builds it the first time. Without that commit in the clone, it ends the script with one line. */
export async function buildRelease(): Promise<Release> {
  const repository = { cwd: packageFile('.') };
  const folder = await cached(`registro-api ${RELEASE.slice(0, 7)}`, async (cwd) => {
    if ((await attempt('git', ['cat-file', '-e', `${RELEASE}^{commit}`], repository)).code !== 0) {
      console.error(`This clone lacks the release, ${RELEASE.slice(0, 7)}: run "git fetch --unshallow"`);
      process.exit(1);
    }
    const archive = join(cwd, 'release.tar');
    await run('git', ['archive', '--output', archive, RELEASE], repository);
    await run('tar', ['-xf', archive], { cwd });
    await rm(archive);
    // Its `prepare` script builds it.
    await run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund', '--prefer-offline'], { cwd });
  });
  return { folder, cli: join(folder, 'dist/cli.js') };
}
