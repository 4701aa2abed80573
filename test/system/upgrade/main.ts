// The release fills an installation through its API and commands. Then today's code opens it.
import assert from 'node:assert/strict';
import { check } from '../../support/check.js';
import { PASSWORD } from '../../support/http.js';
import { startMongod } from '../../support/mongod.js';
import { createOwnedDatabase, startPostgres } from '../../support/postgres.js';
import { buildRelease } from '../../support/release.js';
import { withCleanup } from '../../support/scratch.js';
import { createInstallation, inDays, license } from './installation.js';
import { assertSameAnswer } from './same-answer.js';
import * as accounts from './stories/accounts.js';
import * as credentials from './stories/credentials.js';
import { laterFeatures } from './stories/later-features.js';
import * as mail from './stories/mail.js';

/**
 * Each stores something with the release, and says what must hold after the upgrade:
 * - `keep(person)`: what they read of their account and reminders is the same;
 * - `owe(address, ...subjects)`: these messages leave, once. No other may;
 * - `after(title, work)`: any other check. These run last, so they may change things.
 */
const STORIES = [
  mail.remindedLongAgo,
  accounts.catalogs,
  accounts.hashes,
  accounts.logins,
  accounts.dates,
  accounts.profile,
  accounts.disabledAndDeleted,
  credentials.tokens,
  credentials.links,
  credentials.retryKey,
  mail.sentAndFailed,
  laterFeatures,
  mail.queued,
];

const ADMIN_READS = [
  '/api/audit?limit=500',
  '/api/catalogs',
  '/api/users?limit=500',
  ...['munoz', 'ÑANDÚ', 'brien', '50%_'].map((text) => `/api/users?q=${encodeURIComponent(text)}`),
  '/api/licenses/expiring?days=500&includeExpired=true&limit=500',
  '/api/licenses/expiring?days=500&includeExpired=true&format=csv',
];
const PAGED = ['/api/audit?limit=3', '/api/users?limit=3', '/api/licenses/expiring?days=500&limit=3'];

const SETUPS = {
  embedded: () => ({}),
  server: async (cleanup) => ({
    DATABASE_URL: await createOwnedDatabase((await startPostgres(cleanup)).url),
    MONGODB_URL: (await startMongod(cleanup)).url,
    JWT_SECRET: 'a secret for tests, of 32 bytes or more',
  }),
};

async function fill(site) {
  await site.restart();
  await site.command('create-admin --login jefa --email jefa@example.com', { input: PASSWORD });
  const admin = await site.logIn('jefa');
  const [reads, owed, checks] = [ADMIN_READS.map((path) => ({ path, token: admin.token })), [], []];
  const tools = {
    site,
    admin,
    keep(person) {
      for (const path of ['/api/me', '/api/me/reminders']) reads.push({ path, token: person.token });
      return person;
    },
    owe: (to, ...subjects) => owed.push(...subjects.map((subject) => ({ to, subject }))),
    after: (title, work) => checks.push({ title, work }),
  };
  for (const story of STORIES) await story(tools);

  // A program may be holding a cursor during the upgrade.
  for (const path of PAGED) {
    const { siguiente } = await site.call(200, `GET ${path}`, admin);
    reads.push({ path: `${path}&cursor=${encodeURIComponent(siguiente)}`, token: admin.token });
  }
  for (const read of reads) read.answer = await site.call(200, `GET ${read.path}`, read);
  return { reads, owed, checks };
}

async function sendsOnly(site, owed) {
  const first = site.smtp.deliveries.length;
  site.smtp.refusals.clear();
  await site.restart();
  for (const { to, subject } of owed) await site.mail(to, subject);

  // Once every job is rebuilt and a newcomer's reminder has come through, any repeat has had its chance.
  await site.command('reminders reconcile');
  const witness = await site.signUp('testigo', license(inDays(1)));
  await site.mail(witness.email, /licencia/);
  await site.reminders({ due: 0, queued: 0 });

  const sent = (await site.mailSince(first)).filter(({ to }) => to !== witness.email);
  const addresses = (messages) => messages.map(({ to }) => to).sort();
  assert.deepEqual(addresses(sent), addresses(owed), `These left: ${JSON.stringify(sent, null, 1)}`);
}

async function upgrade(name, cleanup, { cli }) {
  const site = await createInstallation(cleanup, await SETUPS[name](cleanup), cli);
  const { reads, owed, checks } = await fill(site);

  // Without a worker at first, so that nothing changes between the two readings.
  await site.upgrade({ worker: false });
  for (const path of new Set(reads.map((read) => read.path))) {
    await check(`${name}: GET ${path} reads as before`, async () => {
      for (const read of reads.filter((other) => other.path === path))
        assertSameAnswer(await site.call(200, `GET ${path}`, read), read.answer);
    });
  }
  await check(`${name}: queued mail leaves once, and no other`, () => sendsOnly(site, owed));
  for (const { title, work } of checks) await check(`${name}: ${title}`, work);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETUPS);
assert.ok(
  names.every((name) => name in SETUPS),
  `Choose among: ${Object.keys(SETUPS).join(', ')}`,
);
const release = await buildRelease();
for (const name of names) await withCleanup((cleanup) => upgrade(name, cleanup, release));
