import { beforeEach, expect, test } from '@jest/globals';
import pg from 'pg';
import { license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp, describeBackends, jobsIn, newsFor } from '../../support/jobs.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

describeBackends((backend) => {
  const world = useWorld({ PASSWORD_HASH: 'argon2id' });
  let jobs;
  const start = (env, roles) => world.start({ ...jobs.env, ...env }, roles);
  const jobTimes = async () => (await jobs.list()).map(({ at }) => at?.toISOString());
  const jobsAt = (...times) =>
    until(`jobs at ${times}`, async () => String(await jobTimes()) === String(times));
  const renew = (app, { token }, expiry) =>
    app.call('PUT', '/api/me/license', { token, body: license(expiry) });

  async function newsAt(instant, user) {
    clock.set(instant);
    await caughtUp(world);
    return newsFor(world, user);
  }

  beforeEach(() => {
    clock.set('2031-03-10T18:00:00Z');
    jobs = jobsIn(world, backend);
  });

  test('an expiry five days away gives exactly one message, and a restart adds none', async () => {
    const app = await start();
    expect(app.logs.map(({ msg }) => msg)).toContainEqual(
      expect.stringContaining(`Agenda jobs in ${backend}`),
    );
    const user = await app.signUp(license('2031-03-15'));
    await caughtUp(world, app);
    await app.stop();
    await caughtUp(world, await start());
    expect(await newsFor(world, user)).toEqual(['vence en 5 días']);
    await jobsAt('2031-03-14T14:00:00.000Z');
  });

  test('the API alone writes the job, with an id and no personal data, and sends nothing', async () => {
    // The template of the tests' databases has the table already.
    if (backend === 'Postgres') await jobs.drop();
    const app = await start({}, { api: true });
    await app.signUp(license(null));
    await app.signUp(license('2031-06-30'));
    await jobsAt('2031-05-31T14:00:00.000Z');
    expect([(await jobs.list())[0].data, world.smtp.deliveries]).toEqual([{ licenseId: 2 }, []]);
  });

  test('each stage leaves at its hour, and then no job is left', async () => {
    const user = await (await start({ FOLLOW_UP_WEEKS: '2' })).signUp(license('2031-06-30'));
    const expected = [];
    for (const [day, news] of [
      ['05-31', 'vence en 30 días'],
      ['06-15', 'vence en 15 días'],
      ['06-23', 'vence en 7 días'],
      ['06-29', 'vence mañana (queda 1 día)'],
      ['06-30', 'vence hoy'],
      ['07-07', 'está vencida'],
      ['07-14', 'está vencida'],
    ]) {
      await jobsAt(`2031-${day}T14:00:00.000Z`);
      expect(await newsAt(`2031-${day}T13:59:00Z`, user)).toEqual(expected);
      expected.push(news);
      expect(await newsAt(`2031-${day}T14:00:00Z`, user)).toEqual(expected);
    }
    await jobsAt();
  });

  test('stages missed while the service was off become one true message, and an expired license gets one notice', async () => {
    const app = await start();
    const [soon, lapsing] = [
      await app.signUp(license('2031-06-30')),
      await app.signUp(license('2031-05-01')),
    ];
    const expired = await app.signUp(license('2019-01-01'));
    await caughtUp(world, app);
    await app.stop();

    clock.set('2031-06-26T20:00:00Z');
    await caughtUp(world, await start());
    expect(await newsAt('2031-06-29T14:00:00Z', soon)).toEqual([
      'vence en 4 días',
      'vence mañana (queda 1 día)',
    ]);
    expect([await newsFor(world, lapsing), await newsFor(world, expired)]).toEqual([
      ['está vencida'],
      ['está vencida'],
    ]);
  });

  test('new settings apply at the next start, and repeat nothing', async () => {
    const app = await start();
    const [told, far] = [await app.signUp(license('2031-03-15')), await app.signUp(license('2031-04-30'))];
    await caughtUp(world, app);
    await app.stop();

    await caughtUp(
      world,
      await start({ REMINDER_DAYS: '60,10,2', REMINDER_HOUR: '6', TIME_ZONE: 'America/Bogota' }),
    );
    expect([await newsFor(world, told), await newsFor(world, far)]).toEqual([
      ['vence en 5 días'],
      ['vence en 51 días'],
    ]);
    await jobsAt('2031-03-13T11:00:00.000Z', '2031-04-20T11:00:00.000Z');
  });

  test('dropping the jobs under a running service loses and repeats nothing', async () => {
    const app = await start({ RECONCILE_EVERY: '1' });
    const user = await app.signUp(license('2031-03-15'));
    await caughtUp(world, app);
    await jobsAt('2031-03-14T14:00:00.000Z');
    await jobs.drop();
    expect(await newsAt('2031-03-14T14:00:00Z', user)).toEqual([
      'vence en 5 días',
      'vence mañana (queda 1 día)',
    ]);
    await jobsAt('2031-03-15T14:00:00.000Z');
  });

  test('a clean stop just before the hour leaves no job locked', async () => {
    const api = await start({}, { api: true });
    await api.signUp(license('2031-06-30'));
    await jobsAt('2031-05-31T14:00:00.000Z');
    // The hour must not come, however slowly the worker starts.
    const holdClock = () => clock.set('2031-05-31T13:59:55.500Z');
    const holding = setInterval(holdClock, 100);
    world.cleanup.add(() => clearInterval(holding));
    holdClock();
    const worker = await start({}, { worker: true });
    await until('the lock', async () => (await jobs.list())[0].locked_at);
    await worker.stop();
    expect((await jobs.list()).map(({ locked_at }) => Boolean(locked_at))).toEqual([false]);
  });

  test('three workers send each reminder once', async () => {
    const app = await start({}, { api: true });
    const users = await Promise.all(Array.from({ length: 40 }, () => app.signUp(license('2031-06-30'))));
    const workers = await Promise.all(
      [1, 2, 3].map(() => start({ SMTP_CONNECTIONS: '2' }, { worker: true })),
    );
    clock.set('2031-05-31T14:00:00Z');
    await caughtUp(world, ...workers);
    for (const user of users) expect(await newsFor(world, user)).toEqual(['vence en 30 días']);
  });

  test('a driver whose row is busy holds up nobody, and is reminded afterwards', async () => {
    const app = await start();
    const [busy, other] = [await app.signUp(license('2031-06-30')), await app.signUp(license('2031-06-30'))];
    await caughtUp(world, app);
    const holder = new pg.Client(world.env.DATABASE_URL);
    await holder.connect();
    await holder.query(`BEGIN; SELECT FROM users WHERE id = ${busy.id} FOR UPDATE`);
    clock.set('2031-05-31T14:00:00Z');
    await world.mail(other.email, /licencia/).finally(() => holder.end());
    await caughtUp(world);
    expect(await newsFor(world, busy)).toEqual(['vence en 30 días']);
  });

  test('a renewal stops the old reminders and gets its own; saving the same date again repeats nothing', async () => {
    const app = await start();
    const user = await app.signUp(license('2031-03-15'));
    await caughtUp(world, app);
    await renew(app, user, '2031-03-15');
    await renew(app, user, '2031-03-16');
    await caughtUp(world);
    await renew(app, user, '2031-03-15');
    await caughtUp(world);
    expect((await renew(app, user, '2032-03-15')).body.licencia_fecha_vencimiento).toBe('2032-03-15');

    expect(await newsAt('2031-03-20T14:00:00Z', user)).toEqual(['vence en 5 días', 'vence en 6 días']);
    await jobsAt('2032-02-14T14:00:00.000Z');
    expect((await newsAt('2032-02-14T14:00:00Z', user)).slice(2)).toEqual(['vence en 30 días']);
  });

  test('removing the license or disabling its owner removes the job, and enabling catches up', async () => {
    const app = await start();
    const [leaver, paused] = [
      await app.signUp(license('2031-06-30')),
      await app.signUp(license('2031-06-30')),
    ];
    const admin = await world.makeAdministrator(await app.signUp());
    const disable = (deshabilitado, token) =>
      app.call('PATCH', `/api/users/${paused.id}`, { token, body: { deshabilitado } });
    await app.call('DELETE', '/api/me/license', { token: leaver.token });
    await disable(true, admin.token);
    await jobsAt();

    expect(await newsAt('2031-06-20T20:00:00Z', paused)).toEqual([]);
    await disable(false, (await app.logIn(admin.login)).body.token);
    await caughtUp(world);
    expect([await newsFor(world, leaver), await newsFor(world, paused)]).toEqual([[], ['vence en 10 días']]);
  });
});
