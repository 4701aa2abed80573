// Bundles src/web. Each part of the site gets a page, and a folder of the same name with all that it loads.
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';

const STYLE = { style: 'src/web/styles/style.css' };
const PARTS = {
  app: { main: 'src/web/app/main.tsx', ...STYLE },
  account: { main: 'src/web/account/main.tsx', ...STYLE },
  docs: { main: 'src/web/docs/main.ts' },
};

export async function buildWeb(folder) {
  for (const [name, entryPoints] of Object.entries(PARTS)) {
    await build({
      entryPoints,
      outdir: `${folder}/${name}`,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      target: ['chrome100', 'firefox100', 'safari15.4'],
      logLevel: 'warning',
    });
    await copyFile(`src/web/${name}.html`, `${folder}/${name}.html`);
    await copyFile('src/web/icon.svg', `${folder}/${name}/icon.svg`);
  }
  // Copied, so that an install gets this one file and none of the renderer's dependencies.
  await copyFile('node_modules/@scalar/api-reference/dist/browser/standalone.js', `${folder}/docs/scalar.js`);
  const bundled = ['preact', 'openapi-fetch', '@scalar/api-reference'];
  const notices = bundled.map(async (name) => `${name}\n\n${await readFile(`node_modules/${name}/LICENSE`, 'utf8')}`);
  await writeFile(`${folder}/docs/LICENSES.txt`, (await Promise.all(notices)).join('\n\n'));
}
