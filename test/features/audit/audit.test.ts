import { expect, test } from '@jest/globals';
import { identitiesOf } from '../../../src/core/users/identities.js';
import { TODAY, useOffice } from '../../support/office.js';
import { card } from '../../support/staff.js';

const office = useOffice();

test('each event names its actor, and holds old and new values as data', async () => {
  const driver = await office.driver('2031-03-16', { usuarioCelular: '5555 0101' });
  const token = await office.linkToken(driver.email, /licencia/);
  await office.call('POST', '/api/licenses/renewal', {
    body: { token, licenciaFechaVencimiento: '2035-03-16' },
  });
  await office.boss.call('PATCH', `/api/users/${driver.id}`, {
    usuarioCelular: 'a: b -> c',
    usuarioNombre: 'Ana',
  });
  await office.key.call('PUT', driver.managed, card(3, '2035-03-17'));
  await office.command(['users', 'reset-password', driver.login]);

  const events = await office.eventsOf(driver);
  expect(events.map((event) => [event.evento, event.actor_tipo, event.actor_id ?? event.clave_api])).toEqual([
    ['enlace_emitido', 'comando', null],
    ['licencia_renovada', 'clave', office.key.name],
    ['usuario_modificado', 'supervisor', office.boss.id],
    ['licencia_renovada', 'enlace', null],
    ['licencia_confirmada', 'administrador', office.admin.id],
    ['licencia_agregada', 'administrador', office.admin.id],
    ['usuario_registrado', 'persona', null],
  ]);
  expect([events[2].antes, events[2].despues]).toEqual([
    { usuario_celular: '5555 0101' },
    { usuario_celular: 'a: b -> c' },
  ]);
  expect(events[3]).toMatchObject({
    antes: { licencia_fecha_vencimiento: '2031-03-16', licencia_confirmada: true },
    despues: { licencia_fecha_vencimiento: '2035-03-16', licencia_confirmada: false },
  });
});

test('the record filters by actor, kind and day', async () => {
  const { id } = await office.newcomer();
  await office.otherBoss.call('PATCH', `/api/users/${office.otherBoss.id}`, { usuarioNombre: 'Luis' });
  const count = async (query) => (await office.admin.call('GET', `/api/audit?${query}`)).body.eventos.length;
  expect(await count(`actorId=${office.otherBoss.id}`)).toBe(1);
  const counts = [
    'evento=usuario_registrado',
    'evento=login',
    `fecha=${TODAY}`,
    'fecha=2031-03-12',
    'fecha=9999-12-31',
  ];
  expect(await Promise.all(counts.map((query) => count(`usuarioId=${id}&${query}`)))).toEqual([
    1, 0, 1, 0, 0,
  ]);
});

test('erasure finds a person whatever the punctuation, the address since, or the letter case', async () => {
  const user = await office.newcomer({ usuarioCorreo: 'ñusta@example.com', usuarioDpi: '2987 65432 0101' });
  await office.admin.call('PATCH', `/api/users/${user.id}`, {
    usuarioCorreo: 'new@example.com',
    usuarioNombre: 'Quiroa',
  });
  await office.sql(
    `INSERT INTO audit_events (occurred_at, kind, user_id, detail) VALUES (now(), 'licencia_agregada', $1, 'Quiroa')`,
    [user.id],
  );
  const [{ id }] =
    await office.sql(`INSERT INTO imports (name, state, options, actor_id, created_at, expires_at)
    VALUES ('lista.csv', 'terminada', '{}', 1, now(), '2099-01-01') RETURNING id`);
  const rows = [
    ['Quiroa', '', user.id, []],
    ['Quiroa', '', null, identitiesOf({ dpi: '2987654320101' })],
    ['Quiroa', 'Ñusta@example.com', null, identitiesOf({ email: 'Ñusta@example.com' })],
    ['Quiroa', 'ÑUSTA@example.com', null, []],
    ['Caal', 'caal@example.com', null, []],
  ];
  for (const [line, row] of rows.entries())
    await office.sql(
      `INSERT INTO import_rows (import_id, line, outcome, causes, messages, name, email, user_id, identities)
       VALUES ($1, $2, 'refused', '[]', 0, $3, $4, $5, $6)`,
      [id, line, ...row],
    );

  expect((await office.admin.call('DELETE', `/api/users/${user.id}`)).status).toBe(204);
  for (const trace of ['Quiroa', 'usta@', '65432'])
    expect([trace, await office.tablesWith(trace)]).toEqual([trace, []]);
  expect(await office.tablesWith('caal@')).toEqual(['import_rows']);
});
