import assert from 'node:assert/strict';
import { inDays } from '../installation.js';

export async function* calls({ site, office, settled, after }) {
  const drivers = [];
  for (const n of [1, 2, 3, 4])
    drivers.push(await office.driver(`llamado${n}`, inDays(-22), { usuarioCelular: `5555-018${n}` }));
  const [broke, promised, told, wrong] = drivers;
  const note = ({ id }, body, by = office.boss) =>
    site.call(201, `POST /api/users/${id}/calls`, { ...by, body });
  async function listed(list) {
    const { personas } = await site.call(200, `GET /api/today/${list}?limit=500`, office.boss);
    return drivers.filter(({ id }) => personas.some((person) => person.usuario_id === id));
  }

  yield -18;
  await note(broke, { resultado: 'sin_respuesta' }, office.key);
  await note(wrong, { resultado: 'numero_equivocado', nota: 'Contestó una tienda' }, office.admin);
  yield -12;
  await note(broke, { resultado: 'promete', nota: 'Irá el lunes, "sin falta" \\ 🚚', volverEl: inDays(-5) });
  yield -6;
  await note(promised, { resultado: 'promete', volverEl: inDays(3) });
  yield 0;
  await note(told, { resultado: 'avisado' });

  settled("a promise waits for its day, and today's call is on today's list", async () => {
    assert.deepEqual(await listed('vencidas'), [broke, wrong]);
    assert.deepEqual(await listed('en_espera'), [promised]);
    assert.deepEqual(await listed('llamadas_hoy'), [told]);
  });
  after('a new call comes before the stored ones', async () => {
    await note(broke, { resultado: 'avisado' });
    const { llamadas } = await office.get(broke, '/calls');
    assert.deepEqual(
      llamadas.map((call) => call.resultado),
      ['avisado', 'promete', 'sin_respuesta'],
    );
  });
}
