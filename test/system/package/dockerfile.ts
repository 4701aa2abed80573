// Follows the Dockerfile without a container engine: each stage is a folder, and the base image is this machine's
// Node. Whatever it does not understand is an error, so that the Dockerfile cannot outgrow it unnoticed.
import assert from 'node:assert/strict';
import { cp, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { run } from '../../support/programs.js';
import { temporaryFolder } from '../../support/scratch.js';

export interface Stage {
  name?: string;
  /** Stands for WORKDIR. */
  folder: string;
  env: Record<string, string>;
  command: string[];
}

const WORKDIR = '/app';
const QUIET_NPM = { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true' };

const linesOf = async (path: string): Promise<string[]> =>
  (await readFile(path, 'utf8')).split('\n').filter((line) => line !== '' && !line.startsWith('#'));

/** Copies what .dockerignore admits. It must leave out everything, and then name the exceptions. */
async function copyContext(checkout: string, folder: string): Promise<void> {
  const [first, ...exceptions] = await linesOf(join(checkout, '.dockerignore'));
  assert.equal(first, '*');
  const paths = await readdir(checkout, { recursive: true });
  for (const exception of exceptions) {
    assert.match(exception, /^![\w./*-]+$/);
    const pattern = new RegExp(`^${exception.slice(1).replaceAll('.', '\\.').replaceAll('*', '[^/]*')}$`);
    for (const path of paths.filter((one) => pattern.test(one)))
      await cp(join(checkout, path), join(folder, path), { recursive: true });
  }
}

async function copyFromStage(stages: Stage[], words: string, folder: string): Promise<void> {
  const [, name, path = '', target = ''] =
    new RegExp(`^--from=(\\w+) ${WORKDIR}/(\\S+) (\\S+)$`).exec(words) ?? [];
  const source = stages.find((stage) => stage.name === name);
  assert.ok(name && source, `Cannot follow COPY ${words}`);
  await run('mkdir', ['-p', join(folder, target.endsWith('/') ? target : `${target}/..`)]);
  await run('cp', ['-a', join(source.folder, path), join(folder, target)]);
}

/** Resolves to the stages. The last is the image. `checkout` must be clean, as a fresh clone is. */
export async function followDockerfile(cleanup: Cleanup, checkout: string): Promise<Stage[]> {
  const stages: Stage[] = [];
  for (const line of await linesOf(join(checkout, 'Dockerfile'))) {
    const [, instruction, words = ''] = /^(\w+) (.*)$/.exec(line) ?? [];
    if (instruction === 'FROM') {
      assert.match(words, /^node:/);
      const name = / AS (\w+)$/.exec(words)?.[1];
      stages.push({ name, folder: await temporaryFolder(cleanup), env: {}, command: [] });
      continue;
    }
    const { folder, env, command } = stages.at(-1) as Stage;
    if (instruction === 'WORKDIR') assert.equal(words, WORKDIR);
    else if (line === 'COPY . .') await copyContext(checkout, folder);
    else if (instruction === 'COPY') await copyFromStage(stages, words, folder);
    else if (instruction === 'RUN')
      await run('sh', ['-c', words], { cwd: folder, env: { ...QUIET_NPM, ...env } });
    else if (instruction === 'ENV')
      Object.assign(env, Object.fromEntries(words.split(' ').map((pair) => pair.split('='))));
    else if (instruction === 'ENTRYPOINT') command.unshift(...(JSON.parse(words) as string[]));
    else if (instruction === 'CMD') command.push(...(JSON.parse(words) as string[]));
    else assert.match(line, /^(USER|EXPOSE) /, `Cannot follow ${line}`);
  }
  return stages;
}
