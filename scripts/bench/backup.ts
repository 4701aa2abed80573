// pg_dump must be no older than the embedded Postgres. PG_BIN names the folder that has it and pg_restore.
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { createDatabase, query } from '../../test/support/postgres.js';
import { run } from '../../test/support/programs.js';
import { launchRegistro } from '../../test/support/registro.js';
import { report, round, timed } from './measure.js';
import { type Rig, withPeak } from './rig.js';
import { seedDrivers, seedOffice } from './seed.js';

const USERS = Number(process.env.BENCH_USERS ?? 1_000_000);

const tool = (name: string, ...args: string[]): Promise<string> =>
  run(join(process.env.PG_BIN ?? '', name), args);

export async function benchBackup(rig: Rig): Promise<void> {
  const source = await rig.newDatabase();
  const [backup = '', dump = ''] = ['registro.backup', 'registro.dump'].map((name) =>
    join(rig.options({}).cwd, name),
  );
  // Tried first, so that a pg_dump that is missing or too old is known before the long wait.
  await tool('pg_dump', '--schema-only', source);
  await seedDrivers(source, USERS, -30, 1461);
  await seedOffice(source);

  async function compare(
    command: string,
    DATABASE_URL: string,
    other: string,
    args: string[],
  ): Promise<void> {
    await query(source, 'CHECKPOINT');
    const theirs = await timed(() => tool(other, ...args));
    await query(source, 'CHECKPOINT');
    const began = performance.now();
    const { child, ended } = launchRegistro([command, backup], rig.options({ DATABASE_URL }));
    const [{ code, stdout, stderr }, peak] = await withPeak(child.pid, ended);
    const ours = performance.now() - began;
    if (code !== 0 || !stdout.includes(` ${USERS} users`)) throw new Error(stdout + stderr);
    report(
      `${command} of ${USERS} users in ${round(ours / 1000)} s, against ${other}'s ${round(theirs / 1000)} s`,
      ours / theirs,
      '3 or less',
      ours / theirs <= 3,
    );
    report(`${command}, peak MB`, peak, 'under 200', peak < 200);
  }

  await compare('backup', source, 'pg_dump', ['--format=custom', '--file', dump, source]);
  const megabytes = async (path: string): Promise<number> => round((await stat(path)).size / 1e6);
  console.log(`The backup has ${await megabytes(backup)} MB, and the dump ${await megabytes(dump)} MB`);
  const [ours, theirs] = [await createDatabase(rig.postgresUrl), await createDatabase(rig.postgresUrl)];
  await compare('restore', ours, 'pg_restore', ['--no-owner', '--exit-on-error', '--dbname', theirs, dump]);
}
