import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { operations } from '../../support/contract.js';
import { PASSWORD } from '../../support/http.js';
import { picture } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';

const { office, desk } = usePaperOffice();
const EXPIRED = '2031-02-20';
const CARDS = [
  card(3, null),
  card(3, '2099-02-20'),
  card(4, '2035-02-20'),
  card(3, EXPIRED),
  card(3, EXPIRED, { foto: picture() }),
];

const ownPath = async (driver) =>
  `/api/me/licenses/${(await driver.call('GET', '/api/me/licenses')).body.licencias[0]?.licencia_id ?? 1}`;

/** Each thing that a driver can do to his license or his place, by the operation that does it. */
const MOVES = {
  setLicense: (driver, n) => driver.call('PUT', '/api/me/license', CARDS[n]),
  addMyLicense: (driver, n) => driver.call('POST', '/api/me/licenses', CARDS[n]),
  replaceMyLicense: async (driver, n) =>
    driver.call('PUT', await ownPath(driver), { ...CARDS[n], licenciaConfirmada: true }),
  deleteLicense: (driver) => driver.call('DELETE', '/api/me/license'),
  removeMyLicense: async (driver) => driver.call('DELETE', await ownPath(driver)),
  updateMe: (driver, n) =>
    driver.call('PATCH', '/api/me', { departamentoId: 5 + (n % 3), deshabilitado: true }),
  async renewLicense(driver) {
    const [held] = (await driver.call('GET', '/api/me/licenses')).body.licencias;
    if (!held) return;
    const { url } = (
      await office.admin.call('POST', `/api/users/${driver.id}/licenses/${held.licencia_id}/link`)
    ).body;
    const body = { token: url.split('token=')[1], licenciaFechaVencimiento: '2036-02-20' };
    await office.call('POST', '/api/licenses/renewal', { body });
  },
  deleteMe: (driver) => driver.call('DELETE', '/api/me', { usuarioPassword: PASSWORD }),
};

const paperOf = (papelTipo, n) => ({
  papelTipo,
  papelFechaVencimiento: CARDS[n].licenciaFechaVencimiento,
  papelConfirmado: true,
});

/** And to another paper of his. */
const PAPER_MOVES = {
  addMyPaper: (driver, paper, n) => driver.call('POST', '/api/me/papers', paperOf(paper.papel_tipo, n)),
  replaceMyPaper: (driver, paper, n) =>
    driver.call('PUT', `/api/me/papers/${paper.papel_id}`, paperOf(paper.papel_tipo, n)),
  removeMyPaper: (driver, paper) => driver.call('DELETE', `/api/me/papers/${paper.papel_id}`),
  async sendLinkedPaper(driver, paper, n) {
    const { url } = (await office.admin.call('POST', `/api/users/${driver.id}/papers-link`)).body;
    const body = { token: url.split('token=')[1], ...paperOf(paper.papel_tipo, n) };
    await office.call('POST', '/api/papers/claims', { body });
  },
};

/** These touch only the ways into an account, or are not a driver's. */
const HARMLESS = [
  'checkPapersLink',
  ...['registerUser', 'logIn', 'logOut', 'checkLink', 'forgotPassword', 'resetPassword', 'changePassword'],
  ...[
    'changeEmail',
    'cancelEmailChange',
    'verifyEmail',
    'resendVerification',
    'endSession',
    'endOtherSessions',
  ],
  ...['startTotp', 'confirmTotp', 'disableTotp', 'renewRecoveryCodes', 'receiveWhatsappEvents'],
];

test('every write that needs no manager is among the moves, or is known to be harmless', () => {
  const writes = operations.filter((operation) => operation.method !== 'GET' && !operation['x-admin']);
  expect(writes.map(({ operationId }) => operationId).sort()).toEqual(
    [...Object.keys(MOVES), ...Object.keys(PAPER_MOVES), ...HARMLESS].sort(),
  );
});

async function expectInSight(driver) {
  const { boss } = office;
  const { licencias } = (await boss.call('GET', `/api/licenses?estado=vencida&q=${driver.login}`)).body;
  const reviews = await office.reviewsOf(driver, boss);
  expect(licencias.length > 0 || reviews.some((review) => review.licencia_vencida)).toBe(true);
  expect((await office.key.call('GET', `/api/users/${driver.id}/eligibility`)).body.puede_conducir).toBe(
    false,
  );
}

test('nothing that a driver does, in any order, hides his expired license from his supervisor', async () => {
  const move = fc.tuple(
    fc.constantFrom(...Object.keys(MOVES).filter((name) => name !== 'deleteMe')),
    fc.nat(CARDS.length - 1),
  );
  const erasures = () =>
    office.count(`reviews WHERE kind = 'cuenta_eliminada' AND 5 IN (department_id, former_department_id)`);
  const story = fc.asyncProperty(fc.array(move, { minLength: 3, maxLength: 6 }), async (moves) => {
    const driver = await office.driver(EXPIRED);
    for (const [name, n] of moves) {
      await MOVES[name](driver, n);
      await expectInSight(driver);
    }
    const before = await erasures();
    await MOVES.deleteMe(driver);
    expect(await erasures()).toBe(before + 1);
  });
  await fc.assert(story, { seed: 2031, numRuns: 15 });
});

test('nor does anything that he does make up for an expired paper that his department requires', async () => {
  const kind = await desk.addKind();
  await desk.require({ papelTipo: kind.id, departamentoId: 5 });
  const moves = { ...PAPER_MOVES, updateMe: (driver, _, n) => MOVES.updateMe(driver, n) };
  const move = fc.tuple(fc.constantFrom(...Object.keys(moves)), fc.nat(CARDS.length - 1));
  const story = fc.asyncProperty(fc.array(move, { minLength: 3, maxLength: 6 }), async (steps) => {
    const driver = await office.driver('2035-01-01');
    const paper = await desk.enter(driver, kind, EXPIRED);
    for (const [name, n] of steps) {
      await moves[name](driver, paper, n);
      const { body } = await office.boss.call('GET', `/api/users/${driver.id}/eligibility`);
      expect(body.impedimentos).toMatchObject([{ causa: 'vencido', papel_tipo: kind.id, fecha: EXPIRED }]);
    }
  });
  await fc.assert(story, { seed: 2031, numRuns: 10 });
});
