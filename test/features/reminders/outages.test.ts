import { expect, test } from '@jest/globals';
import { startMongod } from '../../support/mongod.js';
import { until } from '../../support/until.js';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { license, person, tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp, describeBackends, describeWithMongo, jobsIn, newsFor } from '../../support/jobs.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const inFiveDays = () => license(addDays(createCalendar('America/Guatemala').today(), 5));

describeBackends((backend) => {
  test('a kill between acceptance and its record repeats that message, with the same Message-ID', async () => {
    const { env } = jobsIn(world, backend);
    const app = await world.start(env, { api: true });
    const user = await app.signUp(inFiveDays());
    const worker = await world.spawn(['worker'], env);
    world.smtp.beforeAnswer = ({ raw }) => (raw.includes('licencia') ? worker.stop('SIGKILL') : undefined);
    await worker.ended;
    // Twelve seconds pass for the database, by whose clock a claim lapses.
    await world.sql(`UPDATE messages SET leased_until = leased_until - interval '12 seconds'`);

    await caughtUp(world, await world.start(env, { worker: true }));
    const [first, ...repeats] = await world.inbox(user.email, /licencia/);
    expect(repeats.map(({ messageId }) => messageId)).toEqual([first.messageId]);
  });
});

describeWithMongo('MongoDB', () => {
  test('down at the start: registration works, readiness reports it, and the reminder follows', async () => {
    const mongod = await startMongod(world.cleanup);
    await mongod.stop('SIGKILL');
    const app = await world.start(jobsIn(world, 'MongoDB', mongod.url).env);
    const user = await app.signUp(inFiveDays());
    expect(await app.call('GET', '/health/ready')).toMatchObject({
      status: 200,
      body: { mongodb: 'down', smtp: 'up' },
    });
    await world.mail(user.email, /Confirme/);
    expect(await newsFor(world, user)).toEqual([]);

    await mongod.start();
    await caughtUp(world, app);
    expect(await newsFor(world, user)).toHaveLength(1);
  });

  test('moving from one backend to the other and back loses and repeats nothing', async () => {
    let user;
    for (const [backend, now] of [
      ['Postgres', '2031-03-10T18:00:00Z'],
      ['MongoDB', '2031-03-14T14:00:00Z'],
      ['Postgres', '2031-03-14T15:00:00Z'],
      ['MongoDB', '2031-03-15T14:00:00Z'],
    ]) {
      clock.set(now);
      const app = await world.start(jobsIn(world, backend).env);
      user ??= await app.signUp(license('2031-03-15'));
      await caughtUp(world, app);
      await app.stop();
    }
    expect(await newsFor(world, user)).toEqual([
      'vence en 5 días',
      'vence mañana (queda 1 día)',
      'vence hoy',
    ]);
  });

  test('two API processes and two workers behave as one service', async () => {
    const { env } = jobsIn(world, 'MongoDB');
    const commands = [['serve', '--no-worker'], ['serve', '--no-worker'], ['worker'], ['worker']];
    const [one, two, ...workers] = await Promise.all(commands.map((args) => world.spawn(args, env)));

    const forms = Array.from({ length: 30 }, () => person(inFiveDays()));
    const answers = await Promise.all(forms.flatMap((form) => [one.register(form), two.register(form)]));
    expect(tally(answers.map(({ status }) => status))).toEqual({ 201: 30, 409: 30 });
    const { token } = (await one.logIn(forms[0].usuarioLogin)).body;
    expect((await two.call('POST', '/api/logout', { token })).status).toBe(204);
    expect((await one.me(token)).status).toBe(401);

    await caughtUp(world);
    expect(Object.values(tally(world.smtp.deliveries.map(({ to }) => to)))).toEqual(forms.map(() => 2));
    const sentBy = ({ outcome }) => outcome.stdout.split('"Mail sent"').length - 1;
    await until("the workers' logs", () => sentBy(workers[0]) + sentBy(workers[1]) === 60);
  });
});
