import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { clock } from '../support/clock.js';
import { PASSWORD } from '../support/http.js';
import { caughtUp, describeBackends, jobsIn, newsFor } from '../support/jobs.js';
import { callsOf, card } from '../support/staff.js';
import { until } from '../support/until.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id', ORGANIZATION_NAME: 'Transportes del Sur' });
const LIST =
  'Nombres;Apellidos;Correo;Teléfono;Depto.;Tipo de licencia;No. de licencia;Vence\nRosa;Tzul;rosa@example.com;5555 0101;Escuintla;C;3012457890101;15/01/2030';

describeBackends((backend) => {
  test('a driver is imported, invited, reminded, chased, named to her manager, renews, and is left in peace', async () => {
    const { env } = jobsIn(world, backend);
    await writeFile(join(world.folder, 'lista.csv'), LIST);
    expect((await world.command(['users', 'import', 'lista.csv', '--invite'], { env })).code).toBe(0);
    const rosa = { email: 'rosa@example.com' };
    clock.set('2030-01-08T18:00:00Z');
    const app = await world.start(env);
    async function goTo(day) {
      await world.pass(Date.parse(`${day}T18:00:00Z`) - Date.now());
      await caughtUp(world, app);
    }
    const boss = await world.makeSupervisor(await app.signUp({ departamentoId: 1 }), 5);
    const asBoss = async (...request) => callsOf(app)((await app.logIn(boss.login)).body)(...request);
    await goTo('2030-01-08');
    expect((await world.inbox(rosa.email)).map(({ subject }) => subject)).toEqual([
      'Active su cuenta de Transportes del Sur',
      'Su licencia de conducir vence en 7 días',
    ]);
    const invitation = { token: await world.linkToken(rosa.email, /Active/), usuarioPassword: PASSWORD };
    await app.call('POST', '/api/password/reset', { body: invitation });
    expect((await app.logIn('ROSA@example.com')).status).toBe(200);

    await goTo('2030-01-14');
    expect((await world.mail(boss.email, /Resumen/)).text).toContain(
      'Rosa Tzul. Licencia C: vence el 15/01/2030. 5555 0101',
    );
    await goTo('2030-01-15');
    await goTo('2030-01-22');
    expect((await world.mail(boss.email, /Resumen/, 2)).text).toMatch(
      /No pueden conducir \(1\)\n- Rosa Tzul/,
    );
    const told = ['vence en 7 días', 'vence mañana (queda 1 día)', 'vence hoy', 'está vencida'];
    expect(await newsFor(world, rosa)).toEqual(told);

    const renewal = {
      token: await world.linkToken(rosa.email, /vencida/),
      licenciaFechaVencimiento: '2034-01-15',
    };
    expect((await app.call('POST', '/api/licenses/renewal', { body: renewal })).status).toBe(200);
    await goTo('2030-01-29');
    expect((await world.mail(boss.email, /Resumen/, 3)).text).toMatch(
      /No pueden conducir \(1\)\n- Rosa Tzul.*Dice que renovó[^]*Por revisar \(1\)/,
    );
    await asBoss('PUT', '/api/users/1/licenses/1', card(3, '2034-01-15', { licenciaConfirmada: true }));

    await goTo('2030-04-02');
    await until('the last Monday', () => world.count(`digest_weeks WHERE monday = '2030-04-01'`));
    await caughtUp(world);
    expect([await newsFor(world, rosa), (await world.inbox(boss.email, /Resumen/)).length]).toEqual([
      told,
      3,
    ]);
    expect((await asBoss('GET', '/api/licenses')).body.licencias).toMatchObject([
      { estado: 'vigente', licencia_confirmada: true },
    ]);
  });
});
