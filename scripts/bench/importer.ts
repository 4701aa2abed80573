import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { launchRegistro } from '../../test/support/registro.js';
import { temporaryFolder } from '../../test/support/scratch.js';
import { type Rig, withPeak } from './rig.js';

/** CPU-seconds and peak megabytes are the command's own, without those of Postgres. */
export type Cost = Record<'seconds' | 'cpu' | 'peak', number>;

/** Runs `registro users import`, whose report must end as `expected`. */
type Importer = (databaseUrl: string, content: string | Uint8Array, expected: RegExp) => Promise<Cost>;

export async function importerOf(rig: Rig, ...flags: string[]): Promise<Importer> {
  const folder = await temporaryFolder(rig.cleanup);
  const cpuReporter = join(folder, 'cpu.cjs');
  await writeFile(
    cpuReporter,
    "process.on('exit', () => console.error(`cpu ${JSON.stringify(process.cpuUsage())}`));",
  );
  let files = 0;

  return async (DATABASE_URL, content, expected) => {
    const file = join(folder, `list-${files++}`);
    await writeFile(file, content);
    const started = performance.now();
    const options = rig.options({ DATABASE_URL, NODE_OPTIONS: `--require ${cpuReporter}` });
    const { child, ended } = launchRegistro(
      ['users', 'import', file, '--without-passwords', '--update', ...flags],
      options,
    );
    const [{ stdout, stderr }, peak] = await withPeak(child.pid, ended);
    assert.match(stdout.slice(-1000), expected, stderr + stdout.slice(-1000));
    const { user, system } = JSON.parse(/cpu (.*)/.exec(stderr)?.[1] ?? '') as NodeJS.CpuUsage;
    return { seconds: (performance.now() - started) / 1000, cpu: (user + system) / 1e6, peak };
  };
}
