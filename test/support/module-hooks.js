// How a worker loads `src/` and the libraries. tsx would name each closure anew whenever it is made, which slows the tests.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { transform } from 'esbuild';

const OURS = ['../../src/', '../'].map((folder) => new URL(folder, import.meta.url).href);

export function resolve(specifier, context, nextResolve) {
  const url = /^(\.|file:).*\.js$/.test(specifier) ? new URL(specifier, context.parentURL).href : '';
  const typed = OURS.some((folder) => url.startsWith(folder)) && new URL(url.replace(/js$/, 'ts'));
  return nextResolve(typed && existsSync(typed) ? typed.href : specifier, context);
}

export async function load(url, context, nextLoad) {
  const asModule = (source) => ({ format: 'module', source, shortCircuit: true });
  // A command that runs in the worker must leave the worker's heap as it is.
  if (url.endsWith('/src/platform/small-heap.ts')) return asModule('');
  if (/\.ts(\?|$)/.test(url)) {
    const { code } = await transform(await readFile(new URL(url), 'utf8'), {
      sourcefile: url,
      loader: 'ts',
      sourcemap: 'inline',
      sourcesContent: false,
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    if (!url.includes('?run=')) return asModule(code);
    // A command keeps the `exit` that run-here.ts lent it, so that an abandoned one cannot end the worker later.
    return asModule(code.replace(/^#!.*/, 'const { exit } = process;').replace('process.exit()', 'exit()'));
  }
  const loaded = await nextLoad(url, context);
  // Slonik retires a connection after half an hour by `Date`, so each jump of the tests' clock would cost the service
  // all its connections, and Postgres all that they have cached. This keeps the pool on real time.
  if (!url.endsWith('/slonik/dist/factories/createConnectionPool.js')) return loaded;
  return asModule(String(loaded.source).replaceAll('Date.now()', 'performance.now()'));
}
