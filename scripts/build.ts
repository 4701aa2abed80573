// Compiles src/ to dist/. It does nothing when dist/ is fresh, so `npm start` is quick and spares a running copy.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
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

async function fingerprint(): Promise<string> {
  const sources = (await readdir('src', { recursive: true })).filter((name) => name.endsWith('.ts')).sort();
  const tools = [
    'scripts/build.ts',
    'tsconfig.json',
    'tsconfig.build.json',
    resolve('swagger-ui-dist/package.json'),
  ];
  const hash = createHash('sha256').update(sources.join());
  for (const file of [...tools, ...sources.map((name) => `src/${name}`)]) hash.update(await readFile(file));
  return hash.digest('hex');
}

const stamp = await fingerprint();
if (stamp !== (await readFile(STAMP, 'utf8').catch(() => ''))) {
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
