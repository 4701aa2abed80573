import assert from 'node:assert/strict';
import { inDays } from '../installation.js';

export async function* calls({ site, office, amend, settled, after }) {
  const drivers = [];
  for (const n of [1, 2, 3, 4])
    drivers.push(await office.driver(`llamado${n}`, inDays(-22), { usuarioCelular: `5555-018${n}` }));
  const [broke, promised, told, wrong] = drivers;
  const lost = await office.driver('perdido', inDays(700), { usuarioCelular: '5555-0185' });
  const note = ({ id }, body, by = office.boss) =>
    site.call(201, `POST /api/users/${id}/calls`, { ...by, body });
  async function listed(list) {
    const { personas } = await site.call(200, `GET /api/today/${list}?limit=500`, office.boss);
    return drivers.filter(({ id }) => personas.some((person) => person.usuario_id === id));
  }

  yield -18;
  await note(broke, { resultado: 'sin_respuesta' }, office.key);
  await note(wrong, { resultado: 'numero_equivocado', nota: 'Contestó una tienda' }, office.admin);
  await note(lost, { resultado: 'numero_equivocado' });
  yield -12;
  await site.call(200, `PATCH /api/users/${wrong.id}`, {
    ...office.admin,
    body: { usuarioCelular: '5555-0186' },
  });
  await note(broke, { resultado: 'promete', nota: 'Irá el lunes, "sin falta" \\ 🚚', volverEl: inDays(-5) });
  yield -6;
  await note(promised, { resultado: 'promete', volverEl: inDays(3) });
  yield 0;
  await note(told, { resultado: 'avisado' });

  // A wrong number that was never mended now keeps its person on Hoy.
  amend('/api/today', ({ listas }) => (listas.find(({ lista }) => lista === 'otros').total += 1));
  amend('/api/today/otros?limit=500', ({ personas }) => personas.unshift({ usuario_id: lost.id }));
  settled('a number that was noted as wrong is marked, unless it has been mended', async () => {
    const marks = [await office.get(lost, ''), await office.get(wrong, '')].map(
      (one) => one.celular_equivocado,
    );
    assert.deepEqual([marks[0].origen, marks[1]], ['llamada', null]);
  });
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
