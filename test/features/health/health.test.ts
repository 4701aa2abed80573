import { expect, test } from '@jest/globals';
import { databaseName, query } from '../../support/postgres.js';
import { until } from '../../support/until.js';
import { HOUR, MINUTE } from '../../../src/platform/timing.js';
import { license, person } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { POSTGRES, useWorld } from '../../support/world.js';

const world = useWorld();
const UNAVAILABLE = 'Servicio no disponible; intente de nuevo en un momento';

/** Has Postgres run `statement` whenever a user is changed. */
const onUpdate = (statement) =>
  world.sql(`
    CREATE OR REPLACE FUNCTION trouble() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN ${statement}; RETURN NEW; END';
    CREATE OR REPLACE TRIGGER trouble BEFORE UPDATE ON users FOR EACH ROW EXECUTE FUNCTION trouble()`);

test('without Postgres: 503, or the published 500, never a 401, and service returns without a restart', async () => {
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
      app.logIn('someone'),
    ];
    const answers = await Promise.all(others);
    expect(answers.map(({ status }) => status)).toEqual([503, 503, 200, 400, 500]);
    expect([answers[0].headers.get('Retry-After'), answers[0].body.error]).toEqual(['5', UNAVAILABLE]);

    await query(POSTGRES, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    expect((await app.call('GET', '/health/ready')).status).toBe(200);
    await world.mail((await app.signUp(license('2020-01-01'))).email, /licencia/);
  }
});

test('a request that a restart cuts off gets 503, and a fault of the service still gets 500', async () => {
  const app = await world.start({}, { api: true });
  const { token } = await app.signUp();
  const rename = () => app.call('PATCH', '/api/me', { token, body: { usuarioNombre: 'Otra' } });
  await onUpdate('PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(10)');
  expect((await rename()).status).toBe(503);
  await onUpdate('PERFORM 1 / 0');
  expect((await rename()).status).toBe(500);
});

test('with a full disk, writes and readiness say 503 and reads go on, until there is room', async () => {
  const app = await world.start({}, { api: true });
  const { token } = await app.signUp();
  const rename = () => app.call('PATCH', '/api/me', { token, body: { usuarioNombre: 'Otra' } });
  const readiness = async () => (await app.call('GET', '/health/ready')).body.postgres;
  // The error is the one that Postgres gives for a file that it cannot extend. The trial write gets it too.
  await onUpdate('RAISE disk_full');
  await world.sql(`
    CREATE FUNCTION no_room() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
    CREATE EVENT TRIGGER no_room ON ddl_command_start EXECUTE FUNCTION no_room()`);

  expect(await rename()).toMatchObject({ status: 503, body: { error: UNAVAILABLE } });
  expect([(await app.me(token)).status, await readiness()]).toEqual([200, 'down']);
  clock.advance(MINUTE);
  expect(await readiness()).toBe('down');

  await world.sql('DROP EVENT TRIGGER no_room');
  await onUpdate('NULL');
  clock.advance(MINUTE);
  expect([await readiness(), (await rename()).status]).toEqual(['up', 200]);
});

test('a server that only reads is not ready', async () => {
  const app = await world.start({}, { api: true });
  const { token } = await app.signUp();
  const name = databaseName(world.env.DATABASE_URL);
  await query(POSTGRES, `ALTER DATABASE ${name} SET default_transaction_read_only = on`);
  await query(POSTGRES, 'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1', [
    name,
  ]);
  await until('new connections', async () => (await app.me(token)).status === 200);
  expect((await app.call('GET', '/health/ready')).status).toBe(503);
  expect((await app.call('POST', '/api/logout', { token })).status).toBe(503);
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
    await world.count(`messages WHERE user_id = 1 AND state = 'sent'`),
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
