// Builds dist/. A part that is fresh is left alone, so `npm start` is quick and spares a running copy.
// Plain JavaScript, because `npm ci --omit=dev` runs it too, and has no tool to read TypeScript with.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function tsc(project) {
  const child = spawn(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], {
    stdio: 'inherit',
  });
  if ((await once(child, 'close'))[0] !== 0) throw new Error(`tsc refused ${project}`);
}

/** Runs `build` unless `folder` was last built from these very files. */
async function ifStale(folder, inputs, build) {
  const hash = createHash('sha256');
  for (const file of ['scripts/build.js', 'tsconfig.json', ...inputs])
    hash.update(file).update(await readFile(file));
  const [stampFile, stamp] = [`${folder}/.built-from`, hash.digest('hex')];
  if (stamp === (await readFile(stampFile, 'utf8').catch(() => ''))) return;
  if (!existsSync('node_modules/typescript'))
    fail('dist/ is missing or stale, and building it needs the dev dependencies: run "npm ci --include=dev"');
  for (const name of await readdir(folder).catch(() => []))
    if (name !== 'web') await rm(join(folder, name), { recursive: true });
  await build();
  await writeFile(stampFile, stamp);
}

const sources = (await readdir('src', { recursive: true }))
  .filter((name) => /\.(tsx?|css|html|svg|json)$/.test(name))
  .map((name) => join('src', name))
  .sort();
const isWeb = (file) => file.startsWith(join('src', 'web') + sep);

const parts = await Promise.allSettled([
  ifStale('dist', ['tsconfig.build.json', ...sources.filter((file) => !isWeb(file))], async () => {
    await tsc('tsconfig.build.json');
    await chmod('dist/cli.js', 0o755);
  }),
  ifStale(
    'dist/web',
    ['scripts/build-web.js', 'package-lock.json', 'generated/types.d.ts', ...sources.filter(isWeb)],
    // The types are checked, so that a change to the contract that the pages do not follow stops the build.
    () =>
      Promise.all([tsc('src/web'), import('./build-web.js').then(({ buildWeb }) => buildWeb('dist/web'))]),
  ),
]);
for (const { reason } of parts) if (reason) fail(reason.message);
