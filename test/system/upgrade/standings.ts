// What a release stored must also read rightly in the views that it did not have.
import assert from 'node:assert/strict';
import { inDays } from './installation.js';

export async function viewsAgree(site, admin) {
  const get = (path) => site.call(200, `GET /api/${path}`, admin);
  for (const day of [inDays(-15), inDays(0)]) {
    const { personas, siguiente } = await get(`standings?fecha=${day}&includeDisabled=true&limit=500`);
    assert.equal(siguiente, null);
    for (const { usuario_id: id, puede_conducir } of personas) {
      assert.equal((await get(`users/${id}/eligibility?fecha=${day}`)).puede_conducir, puede_conducir);
      assert.equal((await get(`users/${id}/statement?fecha=${day}`)).puede_conducir, puede_conducir);
    }
  }

  const { personas } = await get('standings?estado=no_puede,incompleto,por_vencer,al_dia&limit=500');
  const { meses } = (await get('reports/monthly')).total;
  assert.deepEqual(
    [meses[0].porcentaje, meses[11].personas, meses[11].podian],
    [null, personas.length, personas.filter((row) => row.puede_conducir).length],
  );
}
