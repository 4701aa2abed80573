// pg_dump must be no older than the embedded Postgres. PG_BIN names the folder that has it and pg_restore.
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { createDatabase, query } from '../../test/support/postgres.js';
import { run } from '../../test/support/programs.js';
import { launchRegistro } from '../../test/support/registro.js';
import { callsAs } from '../demo/client.js';
import { report, round, timed } from './measure.js';
import { type Rig, withPeak } from './rig.js';
import { photo, PHOTO_BYTES, seedDrivers, seedOffice, tokenOf } from './seed.js';

const USERS = Number(process.env.BENCH_USERS ?? 1_000_000);
const PHOTOS = 850;

const tool = (name: string, ...args: string[]): Promise<string> =>
  run(join(process.env.PG_BIN ?? '', name), args);

async function seedPhotos(rig: Rig, DATABASE_URL: string): Promise<void> {
  await seedDrivers(DATABASE_URL, PHOTOS + 1, -30, 1461);
  const filler = await rig.start(['serve', '--no-worker'], { DATABASE_URL });
  const office = callsAs(filler.url, await tokenOf(filler.url, 1));
  // The first person is the administrator.
  for (let id = 2; id <= PHOTOS + 1; id++)
    await office('POST', `/users/${id}/licenses`, {
      licenciaTipo: 4,
      licenciaNumero: String(id),
      foto: photo(PHOTO_BYTES),
    });
  await filler.stop();
}

/** `contents` is how both commands must describe what `seed` stores. */
async function compareOn(rig: Rig, contents: string, seed: (url: string) => Promise<void>): Promise<void> {
  const source = await rig.newDatabase();
  const [backup = '', dump = ''] = ['registro.backup', 'registro.dump'].map((name) =>
    join(rig.options({}).cwd, name),
  );
  // Tried first, so that a pg_dump that is missing or too old is known before the long wait.
  await tool('pg_dump', '--schema-only', source);
  await seed(source);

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
    if (code !== 0 || !stdout.includes(` ${contents}`)) throw new Error(stdout + stderr);
    report(
      `${command} of ${contents} in ${round(ours / 1000)} s, against ${other}'s ${round(theirs / 1000)} s`,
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

export async function benchBackup(rig: Rig): Promise<void> {
  await compareOn(rig, `${USERS} users`, (url) =>
    seedDrivers(url, USERS, -30, 1461).then(() => seedOffice(url)),
  );
  await compareOn(rig, `${PHOTOS} photos`, (url) => seedPhotos(rig, url));
}
