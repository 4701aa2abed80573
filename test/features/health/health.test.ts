import { expect, test } from '@jest/globals';
import { databaseName, query } from '../../support/postgres.js';
import { until } from '../../support/until.js';
import { HOUR } from '../../../src/platform/timing.js';
import { license, person } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { POSTGRES, useWorld } from '../../support/world.js';

const world = useWorld();

test('without Postgres: the documented 500, never a 401, and service returns without a restart', async () => {
  const app = await world.start({ RATE_LIMIT: 'on', DATABASE_POOL: '1', HASH_CONCURRENCY: '1' });
  const { token } = await app.signUp();
  const name = databaseName(world.env.DATABASE_URL);

  // More outages than the pool has connections, so that a slot lost in each would show.
  for (let outage = 0; outage < 3; outage++) {
    await query(POSTGRES, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
    await query(POSTGRES, 'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1', [
      name,
    ]);
    expect(await app.register(person())).toMatchObject({
      status: 500,
      body: { error: 'Error interno al registrar usuario' },
    });
    const others = [
      app.me(token),
      app.call('GET', '/health/ready'),
      app.call('GET', '/health/live'),
      app.register({}),
    ];
    expect((await Promise.all(others)).map(({ status }) => status)).toEqual([500, 503, 200, 400]);

    await query(POSTGRES, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    expect((await app.call('GET', '/health/ready')).status).toBe(200);
    await world.mail((await app.signUp(license('2020-01-01'))).email, /licencia/);
  }
});

test('metrics have a port of their own, and tell the age of the oldest overdue reminder', async () => {
  const app = await world.start({ METRICS_PORT: '0' }, { api: true });
  await app.signUp(license('2020-01-01'));
  clock.advance(HOUR);
  const metrics = await (await fetch(app.metricsUrl)).text();
  expect(metrics).toContain(
    'registro_request_duration_seconds_count{operation="registerUser",status="201"} 1\n',
  );
  expect(metrics).toContain('registro_pool_tasks{pool="database",state="waiting"} 0\n');
  expect(metrics).toMatch(/^registro_oldest_overdue_reminder_seconds 36\d\d/m);
  expect((await app.call('GET', '/metrics')).status).toBe(404);
});

test('SIGTERM finishes the request and the mail in flight', async () => {
  await world.sql(`ALTER TABLE users ADD CHECK (pg_sleep((id > 1)::int) IS NOT NULL)`);
  const app = await world.spawn(['serve']);
  world.smtp.beforeAnswer = () => until('the stop', () => app.outcome.stdout.includes('Stopping on SIGTERM'));
  await world.mail((await app.signUp()).email);
  const pending = app.register(person());
  await until('the request', () =>
    world.count(`pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'`),
  );

  const { code } = await app.stop('SIGTERM');
  expect([
    code,
    (await pending).status,
    await world.count(`mail WHERE user_id = 1 AND state = 'sent'`),
  ]).toEqual([0, 201, 1]);
});

test.each(['Asia/Tokyo', 'America/Guatemala'])(
  'dates hold with the server and the database in %s',
  async (zone) => {
    await world.sql(`ALTER DATABASE ${databaseName(world.env.DATABASE_URL)} SET timezone = '${zone}'`);
    const app = await world.spawn(['serve'], { TZ: zone });
    const { token } = await app.signUp({
      usuarioFechaNacimiento: '1990-03-31T23:30:00-06:00',
      ...license('2090-01-01T00:00:00Z'),
    });
    expect((await app.me(token)).body).toMatchObject({
      usuario_fecha_nacimiento: '1990-03-31',
      licencia: { licencia_fecha_vencimiento: '2090-01-01' },
    });
    expect(
      (await app.call('GET', '/api/me/reminders', { token })).body.recordatorios[0].programado_para,
    ).toBe('2089-12-02T14:00:00.000Z');
  },
);
