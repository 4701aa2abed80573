import assert from 'node:assert/strict';
import { inDays, license } from '../installation.js';

export async function supervisors({ site, admin, keep, read, after, format }) {
  const supervisor = keep(await site.signUp('supervisora', { departamentoId: 7 }));
  await site.call(200, `PATCH /api/users/${supervisor.id}`, {
    ...admin,
    body: { departamentosSupervisados: [7, 8] },
  });
  const inside = keep(await site.signUp('propio', { departamentoId: 8, ...license(inDays(12)) }));
  const outside = await site.signUp('ajeno', { departamentoId: 9 });
  await site.mail(inside.email, /licencia/);
  await site.command('digest send');
  await site.mail(supervisor.email, /Resumen/);
  read(supervisor, '/api/users', '/api/licenses', '/api/licenses/summary');

  after('a supervisor keeps her departments, and finds her driver on the list of the day', async () => {
    await site.call(200, `GET /api/users/${inside.id}`, supervisor);
    await site.call(404, `GET /api/users/${outside.id}`, supervisor);
    // From format 3 on, the license that he registered with is a claim.
    const list = format < 3 ? 'por_vencer' : 'por_revisar';
    const { personas } = await site.call(200, `GET /api/today/${list}`, supervisor);
    assert.deepEqual(
      personas.map((person) => [person.usuario_id, person.ultimo_aviso?.estado]),
      [[inside.id, 'enviado']],
    );
  });
}

export async function invitation({ site, admin, read, after }) {
  const body = {
    usuarioCorreo: 'invitada@example.com',
    usuarioNombre: 'Rosa',
    usuarioApellido: 'Coy',
    departamentoId: 5,
  };
  const invited = await site.call(201, 'POST /api/users', { ...admin, body });
  const token = await site.linkToken(body.usuarioCorreo, '/account/reset');
  read(admin, `/api/users/${invited.usuario_id}`);

  after('an invitation can still be taken up', async () => {
    await site.call(204, 'POST /api/password/reset', { body: { token, usuarioPassword: 'cerro-de-oro-12' } });
    assert.equal((await site.logIn(invited.usuario_login, 'cerro-de-oro-12')).id, invited.usuario_id);
  });
}

export async function apiKeys({ site, keep, read, after }) {
  const create = async (words) => ({ token: (await site.command(`api-keys create ${words}`)).trim() });
  const [reading, writing, revoked] = await Promise.all(
    ['despacho', 'nomina --write', 'antigua'].map(create),
  );
  await site.command('api-keys revoke antigua');
  const { id } = keep(await site.signUp('empleado'));
  const change = (status, key, usuarioCelular) =>
    site.call(status, `PATCH /api/users/${id}`, { ...key, body: { usuarioCelular } });
  await change(200, writing, '5555-0001');
  read(reading, `/api/users/${id}/history`);

  after('each key may do what it did, and a revoked one nothing', async () => {
    await change(200, writing, '5555-0002');
    await change(403, reading, '5555-0003');
    await site.call(401, 'GET /api/licenses', revoked);
  });
}
