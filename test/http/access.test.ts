import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import { HOUR } from '../../src/platform/timing.js';
import { clock } from '../support/clock.js';
import { operations } from '../support/contract.js';
import { JWT_SECRET, useService } from '../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const BAD_TOKEN = [401, { error: 'Token inválido o caducado' }];
const outcome = ({ status, body }) => [status, body];
const isPublic = ({ security }) =>
  security && (security.length === 0 || security.some((option) => !option.bearerAuth));

test('these operations, and no others, are public', () => {
  expect(
    operations
      .filter(isPublic)
      .map(({ operationId }) => operationId)
      .sort(),
  ).toEqual([
    'checkLink',
    'checkPapersLink',
    'forgotPassword',
    'getCatalogs',
    'getLiveness',
    'getPublicKeys',
    'getReadiness',
    'getSettings',
    'logIn',
    'receiveWhatsappEvents',
    'registerUser',
    'renewLicense',
    'resetPassword',
    'sendLinkedPaper',
    'verifyEmail',
    'verifyWhatsappEvents',
  ]);
});

// Listed here and not read from `x-supervisor`, so that a slip in the YAML fails.
const FOR_SUPERVISORS = [
  'listUsers',
  'getUser',
  'updateUser',
  'listUserLicenses',
  'addUserLicense',
  'replaceUserLicense',
  'listUserMail',
  'listUserHistory',
  'listLicenses',
  'summarizeLicenses',
  'listExpiringLicenses',
  ...['createRenewalLink', 'listUserMessages', 'listCalls', 'noteCall', 'countToday', 'listToday'],
  ...['listLicenseHistory', 'getEligibility', 'getEmployee', 'listReviews', 'acceptReview', 'rejectReview'],
  ...['listStandings', 'downloadPack', 'getStatement', 'getMonthlyReport'],
  ...['countWork', 'listWork', 'getUserWork'],
  ...['undoLicenseEntry', 'removeLicensePhoto', 'createPapersLink'],
  ...[
    'listUserPapers',
    'addUserPaper',
    'replaceUserPaper',
    'removePaperFiles',
    'listPaperHistory',
    'undoPaperEntry',
  ],
  ...['listRequirements', 'getEmployeeEligibility', 'listHolds', 'listWaivers', 'addHold', 'liftHold'],
];

const CATALOGS_FOR_ALL = ['listPaperTypes', 'listJobs'];

const FOR_KEYS = [
  ...FOR_SUPERVISORS.filter((id) => !['addHold', 'liftHold', 'downloadPack', 'getStatement'].includes(id)),
  ...CATALOGS_FOR_ALL,
  'removeUserPaper',
  'inviteUser',
  'putEmployee',
  'resendInvitation',
  'deleteUser',
  'removeUserLicense',
];

// Made in the database, since hundreds are needed and none signs in.
async function newUser() {
  const [login, sid] = [randomUUID(), randomUUID()];
  const [{ id }] = await service.sql(
    `INSERT INTO users (login, email, login_key, email_key, search_text, password_hash, first_name, last_name, department_id, role_id, created_at, session_key)
     VALUES ($1, $1, $1, $1, '', 'none:', 'Ana', 'Xol', 5, 0, now(), $2) RETURNING id`,
    [login, sid],
  );
  return { id, token: jwt.sign({ usuario_id: id, sid, jti: randomUUID() }, JWT_SECRET, { expiresIn: '1h' }) };
}

describe.each(operations.filter((operation) => !isPublic(operation)))(
  '$method $path',
  ({ operationId, method, path, tags }) => {
    // No such id exists, so an admitted call changes nothing.
    const call = (token) => service.call(method, path.replace(/{\w+}/g, '999999'), { token });
    const expectAdmitted = async (admitted, { token }) =>
      expect(admitted ? [200, 202, 204, 400, 404] : [403]).toContain((await call(token)).status);
    let user;
    beforeAll(async () => (user = await newUser()));

    test('refuses a caller without a token', async () => {
      expect(outcome(await call())).toEqual([401, { error: 'Token no provisto' }]);
    });

    test('refuses a disabled user, even an administrator', async () => {
      await service.sql('UPDATE users SET disabled = true, role_id = 100 WHERE id = $1', [user.id]);
      expect(outcome(await call(user.token))).toEqual(BAD_TOKEN);
    });

    // By the tag, not by `x-admin`, so that forgetting the latter fails here.
    const forAdministrators =
      tags.includes('Administration') ||
      (tags.includes('Papers') && !path.startsWith('/api/me/') && !CATALOGS_FOR_ALL.includes(operationId));
    test(`${forAdministrators ? 'refuses' : 'admits'} an ordinary user`, async () => {
      await service.sql('UPDATE users SET disabled = false, role_id = 1 WHERE id = $1', [user.id]);
      await expectAdmitted(!forAdministrators, user);
    });

    const forSupervisors = !forAdministrators || FOR_SUPERVISORS.includes(operationId);
    test(`${forSupervisors ? 'admits' : 'refuses'} a supervisor`, async () => {
      await expectAdmitted(forSupervisors, await service.makeSupervisor(await newUser(), 5));
    });

    test('admits an administrator', async () => {
      await expectAdmitted(true, await service.makeAdministrator(await newUser()));
    });

    const forKeys = FOR_KEYS.includes(operationId);

    test(`takes ${forKeys ? (method === 'GET' ? 'any key' : 'a key that writes') : 'no key'}`, async () => {
      await expectAdmitted(forKeys && method === 'GET', await service.makeApiKey(false));
      await expectAdmitted(forKeys, await service.makeApiKey(true));
    });
  },
);

test.each([
  ['signed with another secret', (claims) => jwt.sign(claims, 'another secret')],
  ['with alg none', (claims) => jwt.sign(claims, '', { algorithm: 'none' })],
  ['with another algorithm', (claims) => jwt.sign(claims, JWT_SECRET, { algorithm: 'HS512' })],
  ['for another user', (claims) => jwt.sign({ ...claims, usuario_id: 1 }, JWT_SECRET)],
  [
    'with claims of the wrong type',
    (claims) => jwt.sign({ ...claims, usuario_id: 'x', sid: 'y' }, JWT_SECRET),
  ],
  ['that is no JWT', () => 'abc'],
])('refuses a token %s', async (_, forge) => {
  const { token } = await service.signUp();
  expect(outcome(await service.me(forge(jwt.decode(token))))).toEqual(BAD_TOKEN);
});

test('a token lasts eight hours', async () => {
  const { token } = await service.signUp();
  clock.advance(7.9 * HOUR);
  expect((await service.me(token)).status).toBe(200);
  clock.advance(0.1 * HOUR);
  expect(outcome(await service.me(token))).toEqual(BAD_TOKEN);
});
