// The pages that links open must run on Chrome 70, and the app on Chrome 92. These tests read what was built, and
// test/system/browser/old-phone.ts runs it.
import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';

const built = (path) => readFileSync(`dist/web/${path}`, 'utf8');
const unique = (found) => [...new Set(found)];
const words = (text) => text.trim().split(/\s+/);

test.each([
  ['account', 2019],
  ['app', 2021],
])('the scripts of %s are ECMAScript %i, and the one that says they cannot run is ES5', (part, year) => {
  const scripts = readdirSync(`dist/web/${part}`).filter((name) => name.endsWith('.js'));
  const faults = scripts.flatMap((name) => {
    const languageOptions =
      name === 'cannot-run.js' ? { ecmaVersion: 5, sourceType: 'script' } : { ecmaVersion: year };
    // Chrome had import.meta from version 64, before the standard did.
    const code = built(`${part}/${name}`).replaceAll('import.meta', 'meta');
    return new Linter().verify(code, { languageOptions }).map(({ message }) => `${name}: ${message}`);
  });
  expect(faults).toEqual([]);
  expect(scripts).toEqual(expect.arrayContaining(['main.js', 'cannot-run.js']));
});

test('the pages that links open call nothing that is newer than ECMAScript 2019', () => {
  const host = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: ({ messageText }) => expect(messageText).toBe(''),
  };
  const lib = ['lib.es2019.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'];
  const { options } = ts.getParsedCommandLineOfConfigFile('src/web/tsconfig.json', { lib }, host);
  const program = ts.createProgram(['src/web/account/main.tsx'], options);
  const ours = program.getSourceFiles().filter(({ fileName }) => relative('.', fileName).startsWith('src'));
  const faults = ours
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  expect(ours.length).toBeGreaterThan(10);
  expect(faults).toEqual([]);
});

test.each(['account', 'app'])('no layout of %s depends on :has(), which needs Chrome 105', (part) => {
  expect(built(`${part}/style.css`).match(/[^{}]*:has\([^{]*/g)).toBeNull();
});

describe('the styles of the pages that links open', () => {
  // Add a word only if Chrome 70 has it.
  const KNOWN = words(`
    :root :hover :focus :not :empty :placeholder @media var() linear-gradient() brightness() repeat() minmax()
    px rem em vh fr
    align-content align-items background border border-color border-radius border-style border-top bottom box-shadow
    box-sizing color cursor display fill filter flex flex-basis flex-direction flex-wrap font font-size font-weight
    gap grid-template-columns height justify-content left letter-spacing line-height list-style margin margin-bottom margin-right
    margin-top max-height max-width min-height min-width object-fit opacity outline outline-color outline-offset
    overflow-wrap padding padding-right padding-top position right stroke stroke-linecap stroke-linejoin stroke-width
    border-bottom overflow-y text-align text-decoration top touch-action width`);
  const ONLY_POLISH = ['accent-color', 'color-scheme', 'text-underline-offset'];

  const css = () => built('account/style.css');
  const rules = () =>
    [...css().matchAll(/([^{}]*){([^{}]*)}/g)].map(([, selectors, body]) => ({
      selectors: selectors.split(','),
      declarations: body.split(';').map((declaration) => declaration.split(/:(.*)/)),
    }));
  const unknown = (found) => unique(found).filter((word) => ![...KNOWN, ...ONLY_POLISH].includes(word));

  test('use only selectors that Chrome 70 knows, since another voids its whole rule', () => {
    // Where a rule for :focus-visible alone is dropped, the browser draws its own ring.
    const needed = rules().filter(
      ({ selectors }) => !selectors.every((one) => one.endsWith(':focus-visible')),
    );
    const found = needed.flatMap(({ selectors }) => selectors.join().match(/:[a-z-]+|&/g) ?? []);
    expect(unknown([...found, ...css().match(/@[a-z-]+/g)])).toEqual([]);
    expect(css().match(/@media[^{]*[<>]/g)).toBeNull();
  });

  test('use only properties and values that it knows, or give an older value first', () => {
    const found = rules().flatMap(({ declarations }) =>
      declarations.flatMap(([property, value], at) => {
        if (declarations[at - 1]?.[0] === property) return [];
        const functions = (value.match(/[a-z-]+\(/g) ?? []).map((name) => `${name})`);
        const units = value.replace(/#\w+/g, '').match(/(?<=\d)[a-z]+/g) ?? [];
        return [...(property.startsWith('--') ? [] : [property]), ...functions, ...units];
      }),
    );
    expect(found).toContain('display');
    expect(unknown(found)).toEqual([]);
  });
});
