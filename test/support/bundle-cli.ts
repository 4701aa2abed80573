import { readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { packageFile } from '../../src/platform/package-file.js';

/** So that a module which looks for files beside itself still finds them. */
const keepOwnUrl: Plugin = {
  name: 'keep-own-url',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.m?js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll(
        'import.meta.url',
        JSON.stringify(pathToFileURL(path)),
      ),
    })),
};

/**
 * Joins a checkout's dist/ and its libraries into a few files in `folder`, and returns the path of the command. It starts
 * in a third of the time, and the tests start it dozens of times.
 */
export async function bundleCli(folder: string, checkout = packageFile('.')): Promise<string> {
  await symlink(join(checkout, 'node_modules'), join(folder, 'node_modules'));
  await build({
    entryPoints: [join(checkout, 'dist/cli.js')],
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: ['@node-rs/*'],
    banner: { js: `const require = process.getBuiltinModule('module').createRequire(import.meta.url);` },
    plugins: [keepOwnUrl],
    logLevel: 'error',
  });
  return join(folder, 'cli.mjs');
}
