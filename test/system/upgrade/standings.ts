// What a release stored must also read rightly in the views that it did not have.
import assert from 'node:assert/strict';
import { addDays } from '../../../src/platform/calendar.js';
import { inDays } from './installation.js';

const DRIVERS = 'no_puede,incompleto,por_vencer,al_dia';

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

  const { total, hasta } = await get('reports/monthly');
  for (const [at, { personas, podian }] of total.meses.entries()) {
    const next = total.meses[at + 1];
    const day = next ? addDays(`${next.mes}-01`, -1) : hasta;
    const { personas: rows } = await get(`standings?fecha=${day}&estado=${DRIVERS}&limit=500`);
    assert.deepEqual(
      [personas ?? 0, podian ?? 0],
      [rows.length, rows.filter((row) => row.puede_conducir).length],
      day,
    );
  }
}
