// Writes the docs site as static files, to ./site.
import { cp, rm } from 'node:fs/promises';
import { DOCS_FILES } from '../src/http/site-files.js';

await rm('site', { recursive: true, force: true });
for (const [path, file] of DOCS_FILES) await cp(file, path === '/docs' ? 'site/index.html' : `site${path}`);
// The renderer's license asks that its notices travel with it.
for (const name of ['LICENSE', 'NOTICE', 'swagger-ui-bundle.js.LICENSE.txt'])
  await cp(`dist/renderer/${name}`, `site/docs/${name}`);
console.log('Wrote site/');
