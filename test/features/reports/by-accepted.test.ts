// The reports by what the office has accepted.
import { parse } from 'csv-parse/sync';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { license, tally } from '../../support/client.js';
import { useOffice } from '../../support/office.js';
import { card } from '../../support/staff.js';

const office = useOffice();
const [EXPIRED, SOON, LATER] = ['2031-02-20', '2031-03-20', '2035-02-20'];
const get = async (path, manager = office.boss) => (await manager.call('GET', path)).body;

test('an expired driver who claims a date is still expired, and the released fields still follow the claim', async () => {
  const driver = await office.driver(EXPIRED, { departamentoId: 6 });
  await driver.call('PUT', driver.own, card(3, LATER));
  const read = (path) => get(path, office.otherBoss);
  const both = {
    licencia_fecha_vencimiento: LATER,
    vencimiento_aceptado: EXPIRED,
    estado_aceptado: 'vencida',
  };
  for (const query of [
    '',
    'estado=vigente',
    'estadoAceptado=vencida',
    'aceptado=true&mes=2031-02',
    'porRevisar=true',
  ])
    expect((await read(`/api/licenses?${query}`)).licencias).toMatchObject([{ ...both, estado: 'vigente' }]);
  for (const query of ['estado=vencida', 'estadoAceptado=vigente', 'porRevisar=false'])
    expect((await read(`/api/licenses?${query}`)).licencias).toEqual([]);
  expect((await read('/api/licenses/expiring?days=3000')).licencias).toMatchObject([both]);

  const rowOf = async (query) =>
    parse(await read(`/api/licenses?format=csv&${query}`), { bom: true, columns: true })[0];
  expect(await rowOf('')).toMatchObject({ 'Estado de la licencia': 'Vigente', 'Estado aceptado': 'Vencida' });
  expect(await rowOf('aceptado=true')).toMatchObject({
    'Fecha de vencimiento': EXPIRED,
    'Días restantes': '-19',
    'Estado de la licencia': 'Vencida',
    'Declarado, por revisar': 'Tipo C, n.º 3012457890101, hasta el 20/02/2035',
  });
});

const MOVES = [
  ...[null, EXPIRED, SOON, LATER].map((expiry) => (d) => d.call('PUT', '/api/me/license', card(3, expiry))),
  (d) => d.call('PUT', '/api/me/license', card(4, LATER)),
  (d) => d.call('DELETE', '/api/me/license'),
  (d) => d.call('PATCH', '/api/me', { departamentoId: 7 }),
  ...['accept', 'reject'].map((verb) => async (d) => {
    const review = (await office.reviewsOf(d)).find(({ licencia_id }) => licencia_id);
    if (review) await office.boss.call('POST', `/api/reviews/${review.revision_id}/${verb}`);
  }),
  async (d) => {
    const entry = (await office.historyOf(d)).find(({ se_puede_deshacer }) => se_puede_deshacer);
    if (entry)
      await office.key.call('POST', `/api/users/${d.id}/license-history/${entry.id}/undo`, { motivo: 'x' });
  },
];

test('whatever they have done, the list, its pages, its filters and its counts say what eligibility says', async () => {
  const story = fc.tuple(
    fc.constantFrom(undefined, null, EXPIRED, SOON, LATER),
    fc.array(fc.nat(MOVES.length - 1), { maxLength: 4 }),
  );
  const expected = [];
  for (const [expiry, moves] of fc.sample(story, { seed: 2031, numRuns: 40 })) {
    const driver = await (expiry === undefined ? office.newcomer(license(LATER)) : office.driver(expiry));
    for (const move of moves) await MOVES[move](driver);
    for (const { licencia_id: id, licencia_fecha_vencimiento: day, vigente } of (
      await office.eligibilityOf(driver)
    ).licencias)
      expected.push([
        id,
        !day ? 'sin_fecha' : !vigente ? 'vencida' : day === SOON ? 'por_vencer' : 'vigente',
      ]);
  }

  async function listed(query) {
    const rows = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await get(`/api/licenses?limit=3&${query}&cursor=${cursor}`);
      rows.push(...page.licencias.map((row) => [row.licencia_id, row.estado_aceptado]));
      cursor = page.siguiente;
    }
    return rows;
  }
  const all = await listed('aceptado=true');
  expect(all.filter(([, state]) => state !== 'sin_aceptar').sort()).toEqual(expected.sort());
  const { estados, sin_aceptar } = await get('/api/licenses/summary?aceptado=true');
  expect({ ...estados, sin_aceptar }).toEqual(tally(all.map(([, state]) => state)));
  for (const states of [...Object.keys(estados), 'sin_aceptar', 'vencida,sin_fecha,sin_aceptar'])
    expect(await listed(`estadoAceptado=${states}`)).toEqual(
      all.filter(([, state]) => states.includes(state)),
    );
});
