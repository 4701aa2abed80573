// Installs pinned tools under .cache/, once for each version.
import { existsSync } from 'node:fs';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lockFolder } from '../../src/platform/embedded-postgres/lock.js';
import { packageFile } from '../../src/platform/package-file.js';
import { need, run } from './programs.js';
import { until } from './until.js';

export const needGo = (): void => need('Go', 'go', 'version');
export const needPython = (): void =>
  need('Python 3.11 or later, with venv', 'python3', '-c', 'import ensurepip, tomllib');

/** Resolves to a folder that `install` has filled, now or in an earlier run. */
export async function cached(name: string, install: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = packageFile(`.cache/tools/${name.replace(/[^\w.]+/g, '-')}`);
  // Written last, so that an interrupted install is done again.
  const stamp = join(folder, '.installed');
  if (existsSync(stamp)) return folder;
  await mkdir(folder, { recursive: true });
  // Suites that run side by side may need the same tool.
  const unlock = await until(`another suite to install ${name}`, () => lockFolder(folder), 1200);
  try {
    if (existsSync(stamp)) return folder;
    console.log(`Installing ${name}`);
    for (const left of await readdir(folder)) await rm(join(folder, left), { recursive: true });
    await install(folder);
    await writeFile(stamp, '');
    return folder;
  } finally {
    unlock();
  }
}

/** Each of these resolves to the folder that holds the tool. */
export function goTool(path: string): Promise<string> {
  return cached(path, (folder) => run('go', ['install', path], { env: { GOBIN: folder } }));
}

export async function pythonTool(...requirements: string[]): Promise<string> {
  const venv = await cached(requirements.join(' '), async (folder) => {
    await run('python3', ['-m', 'venv', folder]);
    await run(join(folder, 'bin/pip'), ['install', '--no-compile', ...requirements]);
  });
  return join(venv, 'bin');
}
