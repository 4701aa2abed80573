// Compiles src/ to dist/. It does nothing when dist/ is fresh, so `npm start` is quick and spares a running copy.
// Plain JavaScript, because `npm ci --omit=dev` runs it too, and has no tool to read TypeScript with.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

const STAMP = 'dist/.built-from';
const RENDERER = [
  'swagger-ui-bundle.js',
  'swagger-ui-bundle.js.LICENSE.txt',
  'swagger-ui.css',
  'LICENSE',
  'NOTICE',
];
const { resolve } = createRequire(import.meta.url);

async function fingerprint() {
  const sources = (await readdir('src', { recursive: true })).filter((name) => name.endsWith('.ts')).sort();
  const tools = ['scripts/build.js', 'tsconfig.json', 'tsconfig.build.json'];
  const { packages } = JSON.parse(await readFile('package-lock.json', 'utf8'));
  const hash = createHash('sha256').update(sources.join() + packages['node_modules/swagger-ui-dist'].version);
  for (const file of [...tools, ...sources.map((name) => `src/${name}`)]) hash.update(await readFile(file));
  return hash.digest('hex');
}

const stamp = await fingerprint();
if (stamp !== (await readFile(STAMP, 'utf8').catch(() => ''))) {
  if (!existsSync('node_modules/typescript')) {
    console.error(
      'dist/ is missing or stale, and building it needs the dev dependencies: run "npm ci --include=dev"',
    );
    process.exit(1);
  }
  await rm('dist', { recursive: true, force: true });
  execFileSync(process.execPath, [resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  await chmod('dist/cli.js', 0o755);

  // Copied, so that an install gets these files alone and none of the renderer's install scripts.
  await mkdir('dist/renderer');
  for (const name of RENDERER) await copyFile(resolve(`swagger-ui-dist/${name}`), `dist/renderer/${name}`);
  await writeFile(STAMP, stamp);
}
