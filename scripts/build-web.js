// Bundles src/web. Each part of the site gets a page, and a folder of the same name with all that it loads.
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import scalarPlugin from '@scalar/fastify-api-reference';
import { build } from 'esbuild';

/** docs/operations.md names these to operators. A driver's phone may be far older than an office's computer. */
const BROWSERS = {
  app: ['es2021', 'chrome92', 'firefox98', 'safari15.4'],
  account: ['chrome70'],
  docs: ['chrome100', 'firefox100', 'safari15.4'],
};

const PARTS = {
  app: { main: 'src/web/app/main.tsx', style: 'src/web/styles/style.css' },
  account: { main: 'src/web/account/main.tsx', style: 'src/web/styles/account.css' },
  docs: { main: 'src/web/docs/main.ts' },
};

/** Scalar's own package installs 280 others. Its Fastify plugin has the same single file, and serves it at a route. */
function scalarScript() {
  const routes = [];
  const server = { hasPlugin: () => false, route: (route) => routes.push(route) };
  scalarPlugin(server, { configuration: { url: 'openapi.json' } }, () => undefined);
  const reply = { header: () => reply, send: (text) => text };
  return routes.find(({ url }) => url.endsWith('/scalar.js')).handler({}, reply);
}

export async function buildWeb(folder) {
  for (const [name, entryPoints] of Object.entries(PARTS)) {
    await build({
      entryPoints,
      outdir: `${folder}/${name}`,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      target: BROWSERS[name],
      logLevel: 'warning',
    });
    await copyFile(`src/web/${name}.html`, `${folder}/${name}.html`);
    await copyFile('src/web/icon.svg', `${folder}/${name}/icon.svg`);
  }
  for (const name of ['app', 'account']) {
    await build({
      entryPoints: ['src/web/cannot-run/main.ts'],
      outfile: `${folder}/${name}/cannot-run.js`,
      minify: true,
      format: 'iife',
      target: 'es5',
    });
  }
  await writeFile(`${folder}/docs/scalar.js`, scalarScript());
  const bundled = ['preact', 'openapi-fetch', 'uqr', '@scalar/fastify-api-reference'];
  const notices = bundled.map(
    async (name) => `${name}\n\n${await readFile(`node_modules/${name}/LICENSE`, 'utf8')}`,
  );
  await writeFile(`${folder}/docs/LICENSES.txt`, (await Promise.all(notices)).join('\n\n'));
}
