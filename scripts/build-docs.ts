// Writes the docs site as static files, to ./site.
import { cp, rm } from 'node:fs/promises';
import { docsFiles } from '../src/http/site-files.js';

await rm('site', { recursive: true, force: true });
for (const [path, file] of docsFiles()) await cp(file, path === '/docs' ? 'site/index.html' : `site${path}`);
console.log('Wrote site/');
