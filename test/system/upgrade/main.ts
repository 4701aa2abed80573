// A release fills an installation through its API and commands. Then today's code opens it.
import assert from 'node:assert/strict';
import { bundleCli } from '../../support/bundle-cli.js';
import { check } from '../../support/check.js';
import { startMongod } from '../../support/mongod.js';
import { createOwnedDatabase, startPostgres } from '../../support/postgres.js';
import { buildRelease } from '../../support/release.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { fill } from './fill.js';
import { createInstallation, inDays, license } from './installation.js';
import { newcomerRenews } from './newcomer.js';
import { assertSameAnswer } from './same-answer.js';
import { viewsAgree } from './standings.js';

const SETUPS = {
  embedded: () => ({}),
  server: async (cleanup) => ({
    DATABASE_URL: await createOwnedDatabase((await startPostgres(cleanup)).url),
    MONGODB_URL: (await startMongod(cleanup)).url,
    JWT_SECRET: 'a secret for tests, of 32 bytes or more',
  }),
};

/** `formats` are those of the releases that the installation has had, in their order. */
const RUNS = {
  'embedded-1': { setup: SETUPS.embedded, formats: [1] },
  'embedded-2': { setup: SETUPS.embedded, formats: [2] },
  'embedded-3': { setup: SETUPS.embedded, formats: [3] },
  'server-1': { setup: SETUPS.server, formats: [1] },
  'server-2': { setup: SETUPS.server, formats: [1, 2] },
  'server-3': { setup: SETUPS.server, formats: [1, 2, 3] },
  'backup-3': { setup: SETUPS.embedded, formats: [3], fromBackup: true },
};

async function readsAsBefore(site, read) {
  const now = await site.call(200, `GET ${read.path}`, read);
  try {
    assertSameAnswer(now, read.answer);
  } catch (cause) {
    throw new Error(`GET ${read.path} has changed`, { cause });
  }
}

async function hasOnlyReviews(site, admin, expected) {
  const { revisiones } = await site.call(200, 'GET /api/reviews?limit=500', admin);
  const found = revisiones.map(({ usuario_id: id, tipo, aceptado, declarado }) => [
    id,
    tipo,
    aceptado?.licencia_fecha_vencimiento,
    declarado?.licencia_fecha_vencimiento,
  ]);
  assert.deepEqual(found.sort(), expected.sort());
}

async function sendsOnly(site, owed) {
  const first = site.smtp.deliveries.length;
  site.smtp.refusals.clear();
  site.smtp.refuseAll = undefined;
  await site.restart();
  for (const { to, subject } of owed) await site.mail(to, subject);

  // Once every job is rebuilt and a newcomer's reminder has come through, any repeat has had its chance.
  await site.command('reminders reconcile');
  const witness = await site.signUp('testigo', license(inDays(1)));
  await site.mail(witness.email, /vence mañana/);
  await site.reminders({ due: 0, queued: 0 });

  const sent = (await site.mailSince(first)).filter(({ to }) => to !== witness.email);
  const addresses = (messages) => messages.map(({ to }) => to).sort();
  assert.deepEqual(addresses(sent), addresses(owed), `These left: ${JSON.stringify(sent, null, 1)}`);
}

async function upgrade(cleanup, name, releases) {
  const { setup, formats, fromBackup } = RUNS[name];
  const site = await createInstallation(cleanup, await setup(cleanup));
  let stored;
  await check(
    `${name}: the release stores its stories`,
    async () => (stored = await fill(site, releases, formats)),
  );
  if (!stored) return;
  const { admin, reads, owed, reviews, settled, after } = stored;

  // Without a worker at first, so that nothing changes between the two readings.
  await (fromBackup ? site.restoreWith : site.install)(releases.today, { worker: false });
  for (const route of new Set(reads.map((read) => read.route))) {
    const own = reads.filter((read) => read.route === route);
    await check(
      `${name}: GET ${route} reads as before${own.length > 1 ? `, ${own.length} times` : ''}`,
      async () => {
        for (const read of own) await readsAsBefore(site, read);
      },
    );
  }
  await check(`${name}: the matrix, the statements and the month agree with eligibility`, () =>
    viewsAgree(site, admin),
  );
  // From format 3 on, the reviews are among the readings.
  if (formats.at(-1) < 3)
    await check(`${name}: renewals that waited are reviews, and nothing else is`, () =>
      hasOnlyReviews(site, admin, reviews),
    );
  await check(`${name}: queued mail and a newcomer's reminder leave once, and no other`, () =>
    sendsOnly(site, owed),
  );
  for (const { title, work } of [...settled, ...after]) await check(`${name}: ${title}`, work);
  await check(`${name}: a newcomer registers, is reminded, renews from the link and is accepted`, () =>
    newcomerRenews(site),
  );
}

const words = process.argv.slice(2);
const names = Object.keys(RUNS).filter(
  (name) => words.length === 0 || words.some((word) => name.includes(word)),
);
assert.ok(names.length > 0, `Choose among: ${Object.keys(RUNS).join(', ')}`);
await withCleanup(async (shared) => {
  // Each run starts the command some fifty times, and a bundle starts sooner. Today's server runs from dist/.
  const bundle = async (checkout) => bundleCli(await temporaryFolder(shared), checkout);
  const releases = { today: { commands: await bundle() } };
  for (const format of new Set(names.flatMap((name) => RUNS[name].formats))) {
    const cli = await bundle((await buildRelease(format)).folder);
    releases[format] = { commands: cli, server: cli };
  }
  for (const name of names) await withCleanup((cleanup) => upgrade(cleanup, name, releases));
});
