import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';

const IMPORT = /^import (?:(\w+),? )?(\{[^}]*\} |\* as \w+ )?from "([^"]+)";/gm;
const OWN_SOURCE = readFileSync(new URL(import.meta.url), 'utf8');
const TESTS = new URL('..', import.meta.url).href;
/** The first would compile the YAML's schemas for each file, the second keeps the real cost, the third needs the real `process`. */
const LOADED_ONCE = ['contract.js', 'argon2.js', 'run-here.js'].map(
  (name) => new URL(name, import.meta.url).href,
);

const staysInSandbox = (target) =>
  target === '@jest/globals' || (target.startsWith(TESTS) && !LOADED_ONCE.includes(target));

/** `import a, { b as c } from "x"` becomes `const { default: a, b: c } = await importOnce("x")`, on as many lines. */
function shareImports(code, file) {
  return code.replace(IMPORT, (statement, defaultName, clause = '', specifier) => {
    const target = specifier.startsWith('.') ? new URL(specifier, pathToFileURL(file)).href : specifier;
    if (staysInSandbox(target)) return statement;
    const names = clause.startsWith('*')
      ? `...${clause.slice(5)}`
      : clause.slice(1, -2).replaceAll(' as ', ': ');
    return `const { ${defaultName ? `default: ${defaultName}, ` : ''}${names} } = await importOnce("${target}");`;
  });
}

/** Strips the types, and takes `src/` and the libraries from the worker. environment.js says why. */
export default {
  async processAsync(source, sourcefile) {
    const { code, map } = await transform(source, {
      sourcefile,
      loader: 'ts',
      sourcemap: true,
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    return { code: shareImports(code, sourcefile), map };
  },
  // The default key knows nothing of this file, so a change here would go unnoticed.
  getCacheKey: (source, file) => hash('sha1', OWN_SOURCE + file + source),
};
