// Breaks each part of two API copies and two workers, several times, while they work. Then it checks what is left.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../../src/platform/listen.js';
import { check } from '../../support/check.js';
import { newDriver, send } from '../../support/http.js';
import { startMongod } from '../../support/mongod.js';
import { startPostgresProxy } from '../../support/postgres-proxy.js';
import { cheapenBcrypt, query, startPostgres } from '../../support/postgres.js';
import { startReceiver } from '../../support/receiver.js';
import { type Running, startRegistro } from '../../support/registro.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { startSmtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';
import { connectWhatsapp, startWhatsapp } from '../../support/whatsapp.js';
import { checkAccounts, checkEvents, checkMail, isReminder } from './aftermath.js';
import { openOffice } from './office.js';
import { hireByPhone, pauseTemplate } from './phones.js';

/** For Postgres, a crash, a fast shutdown and an immediate one; and then MongoDB's signal. */
const ROUNDS = [
  ['SIGKILL', 'SIGKILL'],
  ['SIGINT', 'SIGTERM'],
  ['SIGQUIT', 'SIGKILL'],
] as const;
/** For each failover, the seconds in which no server answers. */
const FAILOVER_GAPS = [0, 8];
const [WORKERS, SMTP_CONNECTIONS] = [2, 4];

type Copy = `${'api' | 'worker'}${1 | 2}`;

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
  const meta = await startWhatsapp(cleanup);
  const env = {
    ...meta.env,
    WHATSAPP_DAILY_LIMIT: '100000',
    DATABASE_URL: network.url,
    // Four copies, and their silent connections after a failover, must fit the server's hundred.
    DATABASE_POOL: '3',
    MONGODB_URL: mongod.url,
    SMTP_URL: smtp.url,
    SMTP_CONNECTIONS: String(SMTP_CONNECTIONS),
    REGISTRATIONS_PER_MINUTE: '100000',
  };
  const options = { cwd: await temporaryFolder(cleanup), env };
  const receiver = await startReceiver(cleanup);
  receiver.answer = (response) => sleep(20).then(() => response.writeHead(204).end());
  const office = await openOffice(cleanup, options, postgres.url, receiver.url);
  // Thousands sign up, and each is signed in at the end.
  await cheapenBcrypt(postgres.url);

  const ports: Record<string, number> = { api1: await freePort(), api2: await freePort() };
  const start = (name: Copy): Promise<Running> =>
    startRegistro(cleanup, ports[name] ? ['serve', '--no-worker'] : ['worker'], {
      ...options,
      env: { ...env, PORT: String(ports[name] ?? 0) },
    });
  const [api1, api2] = await Promise.all([start('api1'), start('api2')]);
  const [worker1, worker2] = await Promise.all([start('worker1'), start('worker2')]);
  const running = { api1, api2, worker1, worker2 };
  const { url } = api1;
  await connectWhatsapp(meta, url);
  const checkPhones = hireByPhone(cleanup, meta, {
    url: api2.url,
    apiKey: office.apiKey,
    databaseUrl: postgres.url,
  });

  const accepted: string[] = [];
  const statuses: number[] = [];
  /** The copies that have accepted a sign-up since it was last cleared. */
  const accepting = new Set<string>();
  let streaming = true;
  cleanup.add(() => (streaming = false));
  const stream = Promise.all(
    [api1, api2].map(async ({ url }) => {
      for (; streaming; await sleep(270)) {
        const driver = newDriver(5);
        const { status } = await send(`${url}/api/register`, driver);
        statuses.push(status);
        if (status !== 201) continue;
        accepted.push(driver.usuarioLogin);
        accepting.add(url);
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

  async function replace(signal: NodeJS.Signals, ...names: Copy[]): Promise<void> {
    const began = performance.now();
    const ends = await Promise.all(names.map((name) => running[name].stop(signal)));
    if (signal === 'SIGTERM') {
      for (const { code } of ends) assert.equal(code, 0, 'It did not stop cleanly');
      assert.ok(performance.now() - began < 10_000, 'It took over ten seconds to stop');
    }
    await Promise.all(names.map(async (name) => (running[name] = await start(name))));
    await recovered(`${signal} to ${names.join(' and ')}`);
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

  /** It strikes after the mail server has taken a message and before that is recorded. */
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
    const owed = `SELECT FROM messages JOIN users u ON u.id = user_id WHERE email = $1 AND state = 'queued'`;
    // Past the sign-ups that were answered just before it.
    await sleep(1000);
    accepting.clear();
    await Promise.all([
      recovered('a failover'),
      // Each copy notices by itself, and until then has a sign-up hanging.
      until('a sign-up at each copy', () => accepting.size === 2),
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

  await check('follow-ups go on after SIGKILL to a worker', async () => {
    await until('a follow-up', () => smtp.deliveries.some(({ raw }) => raw.includes('venci=C3=B3')));
    await replace('SIGKILL', 'worker1');
  });
  await check('a paused template holds its own messages alone', () => pauseTemplate(meta, postgres.url));
  await check('a worker with no token and no mail server changes nothing for the others', async () => {
    const lacking = { ...env, WHATSAPP_TOKEN: '', SMTP_URL: '' };
    const worker = await startRegistro(cleanup, ['worker'], { ...options, env: lacking });
    const sent = meta.messages.length;
    await until('more WhatsApp messages', () => meta.messages.length >= sent + 10, 120);
    await recovered('its start');
    assert.equal((await worker.stop('SIGTERM')).code, 0);
    assert.deepEqual(
      await query(postgres.url, `SELECT kind FROM messages WHERE state IN ('failed', 'filed')`),
      [],
    );
  });
  await check('a code works once, on one of two copies', () => office.raceCode([api1.url, api2.url]));
  await check('an import ends whole after SIGKILL to both workers', () =>
    office.importRoster(url, () => replace('SIGKILL', 'worker1', 'worker2')),
  );
  for (const gap of FAILOVER_GAPS)
    await check(`requests, readiness and mail are back within 20 s of a failover that takes ${gap} s`, () =>
      failOver(gap).finally(() => network.dropSilent()),
    );
  for (const [postgresSignal, mongoSignal] of ROUNDS) {
    await check('whole again after SIGKILL to an API copy', () => replace('SIGKILL', 'api1'));
    await check('whole again after SIGKILL to a worker, with a digest on its way', async () => {
      await office.sendDigest();
      await replace('SIGKILL', 'worker2');
    });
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
  await check('sign-ups and mail go on without WhatsApp', () =>
    interrupt(
      'WhatsApp',
      () => meta.stop(),
      () => meta.start(),
    ),
  );
  await check('the API stops cleanly on SIGTERM', () => replace('SIGTERM', 'api2'));
  await check('the worker stops cleanly on SIGTERM', () => replace('SIGTERM', 'worker1'));
  streaming = false;
  await stream;

  await check('a sign-up got a 201, a 500 or no answer', () =>
    assert.deepEqual(
      statuses.filter((status) => ![0, 201, 500].includes(status)),
      [],
    ),
  );
  // A kill can cut each of that worker's connections once. Postgres's restart, the mail server's and a failover cut all.
  const kills = 3 + ROUNDS.length;
  const mostRepeats = (kills + (ROUNDS.length * 2 + FAILOVER_GAPS.length) * WORKERS) * SMTP_CONNECTIONS;
  await check('no account is lost', () => checkAccounts(url, postgres.url, accepted));
  await check('no WhatsApp message is lost, and none is repeated', checkPhones);
  await check('no mail is lost', () => checkMail(postgres.url, smtp.deliveries, office, mostRepeats));
  await check('no event is lost', () => checkEvents(postgres.url, receiver.requests, office.secret));
});
