// Breaks each part of a running service, several times, while drivers sign up. Then it checks what is left.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../../src/platform/listen.js';
import { check } from '../../support/check.js';
import { newDriver, send } from '../../support/http.js';
import { startMongod } from '../../support/mongod.js';
import { startPostgresProxy } from '../../support/postgres-proxy.js';
import { query, startPostgres } from '../../support/postgres.js';
import { type Running, startRegistro } from '../../support/registro.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { startSmtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';
import { checkAftermath, isReminder } from './aftermath.js';

/** For Postgres, a crash, a fast shutdown and an immediate one; and then MongoDB's signal. */
const ROUNDS = [
  ['SIGKILL', 'SIGKILL'],
  ['SIGINT', 'SIGTERM'],
  ['SIGQUIT', 'SIGKILL'],
] as const;
/** For each failover, the seconds in which no server answers. */
const FAILOVER_GAPS = [0, 8];
const LANES = 4;

await withCleanup(async (cleanup) => {
  const [postgres, mongod, smtp] = [
    await startPostgres(cleanup),
    await startMongod(cleanup),
    await startSmtp(cleanup),
  ];
  // A slow answer keeps mail in flight, so that the faults hit the one moment that can cause a repeat.
  const answerSlowly = (): Promise<void> => sleep(50);
  smtp.beforeAnswer = answerSlowly;
  const network = await startPostgresProxy(cleanup, postgres.url);
  const env = {
    PORT: String(await freePort()),
    DATABASE_URL: network.url,
    MONGODB_URL: mongod.url,
    SMTP_URL: smtp.url,
    SMTP_CONNECTIONS: String(LANES),
    REGISTRATIONS_PER_MINUTE: '100000',
  };
  const options = { cwd: await temporaryFolder(cleanup), env };
  const start = (role: 'api' | 'worker'): Promise<Running> =>
    startRegistro(cleanup, role === 'api' ? ['serve', '--no-worker'] : ['worker'], options);
  const running = { api: await start('api'), worker: await start('worker') };
  const { url } = running.api;

  const accepted: string[] = [];
  const statuses: number[] = [];
  let streaming = true;
  cleanup.add(() => (streaming = false));
  const stream = Promise.all(
    [1, 2].map(async () => {
      for (; streaming; await sleep(100)) {
        const driver = newDriver(5);
        const { status } = await send(`${url}/api/register`, driver);
        statuses.push(status);
        if (status === 201) accepted.push(driver.usuarioLogin);
      }
    }),
  );

  /** Someone who signs up from now on gets their reminder, through the processes that are running. */
  async function recovered(fault: string): Promise<void> {
    const next = accepted.length;
    const address = `${await until(`a sign-up after ${fault}`, () => accepted[next])}@example.com`;
    await until(
      `a reminder after ${fault}`,
      () => smtp.deliveries.some((mail) => mail.to[0] === address && isReminder(mail)),
      120,
    );
  }

  async function replace(role: 'api' | 'worker', signal: NodeJS.Signals): Promise<void> {
    const began = performance.now();
    const { code } = await running[role].stop(signal);
    if (signal === 'SIGTERM') {
      assert.equal(code, 0, `The ${role} did not stop cleanly`);
      assert.ok(performance.now() - began < 10_000, `The ${role} took over ten seconds to stop`);
    }
    running[role] = await start(role);
    await recovered(`${signal} to the ${role}`);
  }

  async function interrupt(
    name: string,
    stop: () => Promise<void>,
    restart: () => Promise<void>,
  ): Promise<void> {
    await stop();
    const first = statuses.length;
    await sleep(3000);
    assert.deepEqual([...new Set(statuses.slice(first))], [201], `Sign-ups failed while ${name} was down`);
    await restart();
    await recovered(`a restart of ${name}`);
  }

  async function restartPostgres(signal: NodeJS.Signals): Promise<void> {
    const pid = await until('Postgres', () => postgres.pid());
    // It starts again by itself.
    process.kill(pid, signal);
    await until('a new Postgres', async () => ![pid, undefined].includes(await postgres.pid()));
    await recovered('a restart of Postgres');
  }

  /** It strikes while a message is claimed. The server is not told, so it still holds that row's lock. */
  async function failOver(gap: number): Promise<void> {
    const [address] = await new Promise<string[]>((resolve) => {
      smtp.beforeAnswer = ({ to }) => {
        smtp.beforeAnswer = answerSlowly;
        network.failOver(gap * 1000);
        resolve(to);
        return undefined;
      };
    });
    const back = performance.now() + gap * 1000;
    const owed = `SELECT FROM mail JOIN users u ON u.id = user_id WHERE email = $1 AND state = 'queued'`;
    // Past the sign-ups that were answered just before it.
    await sleep(1000);
    await Promise.all([
      recovered('a failover'),
      until('readiness', async () => (await send(`${url}/health/ready`)).status === 200),
      until('the claimed message', async () => (await query(postgres.url, owed, [address])).length === 0),
    ]);
    const seconds = (performance.now() - back) / 1000;
    assert.ok(seconds < 20, `It took ${seconds.toFixed(1)} s`);

    const first = statuses.length;
    await until('more sign-ups', () => statuses.length > first + 10);
    assert.deepEqual([...new Set(statuses.slice(first))], [201], 'Sign-ups failed after the recovery');
    console.log(`Whole again ${seconds.toFixed(1)} s after new connections worked`);
  }

  await recovered('the start');
  for (const gap of FAILOVER_GAPS)
    await check(`requests, readiness and mail are back within 20 s of a failover that takes ${gap} s`, () =>
      failOver(gap),
    );
  for (const [postgresSignal, mongoSignal] of ROUNDS) {
    await check('whole again after SIGKILL to the API', () => replace('api', 'SIGKILL'));
    await check('whole again after SIGKILL to the worker', () => replace('worker', 'SIGKILL'));
    await check(`whole again after ${postgresSignal} to Postgres`, () => restartPostgres(postgresSignal));
    await check(`sign-ups go on after ${mongoSignal} to MongoDB, and reminders resume`, () =>
      interrupt(
        'MongoDB',
        () => mongod.stop(mongoSignal),
        () => mongod.start(),
      ),
    );
    await check('sign-ups go on without SMTP, and mail resumes', () =>
      interrupt(
        'SMTP',
        () => smtp.stop(),
        () => smtp.start(),
      ),
    );
  }
  await check('the API stops cleanly on SIGTERM', () => replace('api', 'SIGTERM'));
  await check('the worker stops cleanly on SIGTERM', () => replace('worker', 'SIGTERM'));
  streaming = false;
  await stream;

  await check('a sign-up got a 201, a 500 or no answer', () =>
    assert.deepEqual(
      statuses.filter((status) => ![0, 201, 500].includes(status)),
      [],
    ),
  );
  // The worker's kill, Postgres's restart, the mail server's and a failover can each cut every lane once.
  const mostRepeats = (ROUNDS.length * 3 + FAILOVER_GAPS.length) * LANES;
  await check('no account and no message is lost', () =>
    checkAftermath({ url, databaseUrl: postgres.url, accepted, deliveries: smtp.deliveries, mostRepeats }),
  );
});
