import { setTimeout as sleep } from 'node:timers/promises';
import { hash as argon2 } from '@node-rs/argon2';
import pg from 'pg';
import { ARGON2, passwordDigest } from '../../src/core/users/passwords.js';
import { newDriver, PASSWORD, send, type Answer } from '../../test/support/http.js';
import { databaseName, query } from '../../test/support/postgres.js';
import { buildRelease } from '../../test/support/release.js';
import { until } from '../../test/support/until.js';
import { BETTER_AUTH, startBetterAuth } from './better-auth.js';
import { CLIENTS, compare, type Side } from './compare.js';
import {
  expecting,
  load,
  medians,
  percentile,
  report,
  reportAtLeast,
  round,
  timed,
  type Task,
} from './measure.js';
import { replay } from './replay.js';
import type { Rig } from './rig.js';

const poolOf = (connectionString: string, max: number): pg.Pool =>
  new pg.Pool({ connectionString, max, idleTimeoutMillis: 0 }).on('error', () => undefined);

async function service(
  rig: Rig,
  name: string,
  PASSWORD_HASH: string,
  { sends = true, cli }: { sends?: boolean; cli?: string } = {},
): Promise<Side & { url: string }> {
  const DATABASE_URL = await rig.newDatabase(cli);
  const { url, child } = await rig.start(
    sends ? ['serve'] : ['serve', '--no-worker'],
    {
      DATABASE_URL,
      PASSWORD_HASH,
    },
    cli,
  );
  const pool = poolOf(DATABASE_URL, 1);
  rig.cleanup.add(() => pool.end());
  const backlog = async (): Promise<number> =>
    (await pool.query(`SELECT FROM messages WHERE state = 'queued'`)).rows.length;
  return {
    name,
    url,
    pid: child.pid,
    task: expecting(201, () => send(`${url}/api/register`, newDriver(400))),
    // Up to one poll's worth of mail is waiting at any moment. More than that is a debt.
    finish: () => until('the mail', async () => !sends || (await backlog()) <= 2 * CLIENTS),
  };
}

async function compareRefusals(rig: Rig, peer: { url: string; pid: number | undefined }): Promise<void> {
  const DATABASE_URL = await rig.newDatabase();
  const { url, child } = await rig.start(['serve', '--no-worker'], { DATABASE_URL });
  const taken = newDriver(400);
  const register = (form: object): (() => Promise<Answer>) =>
    replay(rig.cleanup, `${url}/api/register`, form);
  const invalid = expecting(400, register({ ...taken, usuarioCorreo: 'ana' }));
  const sessions = async (): Promise<{ pid: number; query_start: Date }[]> =>
    query(
      rig.postgresUrl,
      'SELECT pid, query_start FROM pg_stat_activity WHERE datname = $1 AND backend_type = $2 AND query <> $3',
      // The bare SELECT is the ping that watches for a failover.
      [databaseName(DATABASE_URL), 'client backend', 'SELECT'],
    );

  const began = new Date();
  await load(CLIENTS, 2, invalid);
  const queries = (await sessions()).filter(({ query_start: at }) => at > began).length;

  await expecting(201, register(taken))();
  const duplicate = expecting(409, register(taken));
  await load(CLIENTS, 1, duplicate);
  const before = await sessions();
  const [, ours] = await compare([
    {
      name: 'invalid body, Better Auth',
      pid: peer.pid,
      isBaseline: true,
      task: expecting(400, replay(rig.cleanup, peer.url, { name: 'Ana', email: 'ana', password: PASSWORD })),
    },
    { name: 'invalid body', pid: child.pid, task: invalid },
    { name: 'duplicate', pid: child.pid, task: duplicate },
  ]);
  const after = (await sessions()).map(({ pid }) => pid);
  const dropped = before.filter(({ pid }) => !after.includes(pid)).length;

  reportAtLeast('invalid bodies, % of Better Auth', ours?.share, 500);
  report('connections that invalid bodies used', queries, '0', queries === 0);
  report('connections that duplicates dropped', dropped, '0', dropped === 0);
}

async function readWhileSaturated({ name, url, task }: Side & { url: string }, hash: Task): Promise<void> {
  const { token } = JSON.parse(
    (await expecting(201, () => send(`${url}/api/register`, newDriver(400)))()).text,
  ) as { token: string };
  const read = expecting(200, () => send(`${url}/api/me`, undefined, token));
  const [oneHash = NaN] = await medians(20, [hash]);
  const times: number[] = [];
  await Promise.all([
    load(4 * CLIENTS, 20, task),
    load(1, 20, async () => times.push(await timed(read)) && sleep(20)),
  ]);
  const p99 = percentile(times, 99);
  report(`GET /api/me beside ${name}, p99 ms`, p99, `under one hash, ${round(oneHash)}`, p99 < oneHash);
}

export async function benchSignUps(rig: Rig): Promise<void> {
  const [peer, { cli }] = [await startBetterAuth(rig), await buildRelease(3)];
  const pool = poolOf(await rig.newDatabase(), CLIENTS);
  rig.cleanup.add(() => pool.end());
  const digest = passwordDigest(PASSWORD);
  const bareBcrypt: Task = () => pool.query('SELECT fn_hash_password($1)', [digest]);
  const bareArgon: Task = () => argon2(digest, ARGON2);
  const withBcrypt = await service(rig, 'registration, bcrypt', 'bcrypt');
  const withArgon = await service(rig, 'registration, Argon2id', 'argon2id');

  const [, bcrypt, , , , argon, , , theirs] = await compare([
    { name: 'bare bcrypt (cost 10, in Postgres)', task: bareBcrypt, isBaseline: true },
    withBcrypt,
    await service(rig, 'registration, bcrypt, mail only queued', 'bcrypt', { sends: false }),
    await service(rig, 'registration, bcrypt, last release', 'bcrypt', { cli }),
    {
      name: `bare Argon2id (${ARGON2.memoryCost} KiB, t=${ARGON2.timeCost}, p=${ARGON2.parallelism})`,
      task: bareArgon,
      isBaseline: true,
    },
    withArgon,
    await service(rig, 'registration, Argon2id, mail only queued', 'argon2id', { sends: false }),
    await service(rig, 'registration, Argon2id, last release', 'argon2id', { cli }),
    {
      name: `${BETTER_AUTH} (scrypt N=16384, r=16, p=1)`,
      pid: peer.pid,
      task: expecting(200, () =>
        send(peer.url, { name: 'Ana Xol', email: newDriver(0).usuarioCorreo, password: PASSWORD }),
      ),
    },
  ]);
  reportAtLeast('bcrypt registrations, % of the bare hash', bcrypt?.share, 85);
  reportAtLeast('Argon2id registrations, % of the bare hash', argon?.share, 60);
  reportAtLeast('Argon2id registrations, times Better Auth', argon && theirs && argon.rate / theirs.rate, 7);

  await readWhileSaturated(withBcrypt, bareBcrypt);
  await readWhileSaturated(withArgon, bareArgon);
  await compareRefusals(rig, peer);
}
