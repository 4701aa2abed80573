// How each kind of review is opened, replaced and taken back, and what accepting or rejecting it leaves.
import { card } from '../../../support/staff.js';
import { inDays } from '../installation.js';
import { picture } from '../picture.js';
import { AWAY, FURTHER, HOME } from './office.js';

const [LAPSED, HELD, LATER, FAR] = [-22, 200, 1400, 4000].map(inDays);

const dated = (expiry) => (office, driver) => office.claim(driver, card(3, expiry));
const entered = (expiry) => (office, driver) => office.enter(driver, card(3, expiry));
const photographed = (office, driver) => office.claim(driver, card(3, HELD, { foto: picture().base64 }));
const added = (expiry) => (_, driver, site) =>
  site.call(201, 'POST /api/me/licenses', { ...driver, body: card(3, expiry) });
const moved = (departamentoId) => (_, driver, site) =>
  site.call(200, 'PATCH /api/me', { ...driver, body: { departamentoId } });

/**
 * `held` is the accepted expiry at the start, if there is one. An outcome has what differs from that start: `expiries`,
 * `photo`, `department`, and `verdicts`, which are those of the day before the claim and of its own day.
 */
export const KINDS = {
  licencia_nueva: {
    open: added(LATER),
    replace: (_, driver, site) => site.call(200, 'PUT /api/me/license', { ...driver, body: card(3, HELD) }),
    accept: { expiries: [LATER], verdicts: ['sin_licencia', 'vigente'] },
    reject: { expiries: [], verdicts: ['sin_licencia', 'sin_licencia'] },
  },
  renovacion: {
    held: LAPSED,
    open: dated(LATER),
    replace: dated(HELD),
    takeBack: dated(LAPSED),
    accept: { expiries: [LATER], verdicts: ['vencida', 'vigente'] },
    reject: { verdicts: ['vencida', 'vencida'] },
  },
  licencia_cambiada: {
    held: HELD,
    open: dated(LAPSED),
    replace: (office, driver) => office.claim(driver, card(4, HELD)),
    takeBack: dated(HELD),
    accept: { expiries: [LAPSED], verdicts: ['vencida', 'vencida'] },
  },
  sin_fecha: {
    held: HELD,
    open: dated(null),
    replace: dated(LATER),
    takeBack: dated(HELD),
    accept: { expiries: [null], verdicts: ['vigente', 'sin_fecha'] },
  },
  foto_nueva: { held: HELD, open: photographed, replace: photographed, accept: { photo: true } },
  licencia_eliminada: {
    held: HELD,
    open: (_, driver, site) => site.call(204, `DELETE /api/me/licenses/${driver.licenseId}`, driver),
    replace: added(LATER),
    takeBack: added(HELD),
    accept: { expiries: [], verdicts: ['vigente', 'sin_licencia'] },
  },
  fecha_lejana: {
    held: LAPSED,
    open: entered(FAR),
    replace: entered(inDays(4100)),
    takeBack: entered(LAPSED),
    accept: { expiries: [FAR], verdicts: ['vencida', 'vigente'] },
    reject: { verdicts: ['vencida', 'vencida'] },
  },
  cambio_departamento: {
    held: HELD,
    open: moved(AWAY),
    replace: moved(FURTHER),
    takeBack: moved(HOME),
    accept: { department: AWAY },
  },
};
