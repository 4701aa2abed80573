import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readConfig } from '../../../src/platform/config/config.js';
import { parseEnvFile } from '../../../src/platform/config/env-file.js';
import * as read from '../../../src/platform/config/readers.js';
import { Refusal } from '../../../src/platform/errors.js';
import { runRegistro } from '../../support/registro.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';

const SEEDED = { seed: 14, numRuns: 300 };

test.each([
  ['A=uno dos ', 'uno dos'],
  ['\texport A = 1 # nota', '1'],
  ['A="a # b" # nota', 'a # b'],
  ['A=“a # b”', 'a # b'],
  ['A="a\\nb"', 'a\nb'],
  ["A='a\\nb'", 'a\\nb'],
  ['A="-----BEGIN\r\nQUJD=\r\n-----END"', '-----BEGIN\nQUJD=\n-----END'],
  ['A="Flota, S.A." <flota@example.com>', '"Flota, S.A." <flota@example.com>'],
  ['A=postgres://h/db?a=b', 'postgres://h/db?a=b'],
  ['A=0\nA=1', '1'],
  ['A= # nada', ''],
  ['A\0=\x001\0\r\0', '1'],
])('%j sets %j, and the next line is read', (text, value) => {
  expect(parseEnvFile(`${text}\nB=2`)).toEqual({ values: { A: value, B: '2' }, warnings: [] });
});

test.each([
  ['A: secreto', {}, /^line 2 is not NAME=value/],
  ['set A=secreto', {}, /^line 2 is not NAME=value/],
  ['A=a#secreto', { A: 'a' }, /^line 2: A ends at its #/],
  ['A="secreto', { A: '"secreto' }, /^line 2: A opens a quote/],
  ['A="a" secreto', { A: 'a' }, /^line 2: A has text after/],
])('%j is warned of by its line, without its text', (text, values, warning) => {
  const file = parseEnvFile(`\n${text}\nB="2"`);
  expect(file).toEqual({ values: { ...values, B: '2' }, warnings: [expect.stringMatching(warning)] });
  expect(file.warnings[0]).not.toContain('secreto');
});

test('no line, however odd, costs another its setting', () => {
  const odd = fc.oneof(fc.constantFrom('', '   ', '\t# nota', 'Correo', 'x="', "x='"), fc.string());
  const setting = fc.record({
    above: odd,
    indent: fc.constantFrom('', ' ', '\t'),
    value: fc.stringMatching(/^[^'\r\n\0]+$/),
  });
  fc.assert(
    fc.property(fc.array(setting), fc.constantFrom('\n', '\r\n', '\r'), (settings, end) => {
      const lines = settings.flatMap(({ above, indent, value }, n) => [
        above,
        `${indent}SET_${n}='${value}'`,
      ]);
      const { values } = parseEnvFile(lines.join(end));
      expect(settings.map((_, n) => values[`SET_${n}`])).toEqual(settings.map(({ value }) => value));
    }),
    SEEDED,
  );
});

test('any text in any setting is taken, or refused in one line that names a setting', () => {
  const names = new Set();
  readConfig(new Proxy({}, { get: (_, name) => void names.add(name) }));
  const prefix = fc.constantFrom('', '', '1', 'https://', 'smtp://', 'postgres://', 'constructor');
  fc.assert(
    fc.property(
      fc.constantFrom(...names),
      prefix,
      fc.oneof(fc.string(), fc.string({ unit: 'binary' })),
      (name, start, rest) => {
        try {
          readConfig({ [name]: start + rest });
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
          expect(error.message).toMatch(new RegExp(`^.*${name}.*$`));
          expect(error.message).not.toMatch(/Cannot read|is not a function|Invalid URL|malformed/);
        }
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('a number or a duration is what was written', () => {
  const units = { '': 1, s: 1, m: 60, h: 3600, d: 86_400 };
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 99_999 }),
      fc.constantFrom(...Object.keys(units)),
      (amount, unit) => {
        expect(read.seconds(`${amount}${unit}`)).toBe(amount * units[unit]);
        expect(read.integer(0, amount)(String(amount))).toBe(amount);
        expect(() => read.integer(0, amount - 1)(String(amount))).toThrow('whole number');
      },
    ),
    SEEDED,
  );
});

test('a yes or a no takes any letter case', () => {
  const trusts = (value) => readConfig({ TRUST_PROXY: value }).trustProxy('192.0.2.1', 0);
  expect(['True', 'TRUE', 'False'].map(trusts)).toEqual([true, true, false]);
  expect(() => trusts('constructor')).toThrow('TRUST_PROXY must be');
  expect(readConfig({ RATE_LIMIT: 'OFF' }).rateLimit).toBe(false);
});

test.each(['windows-1252', 'utf-16le'])('a command reads .env in %s, and warns on stderr', (encoding) =>
  withCleanup(async (cleanup) => {
    const cwd = await temporaryFolder(cleanup);
    await writeFile(
      join(cwd, '.env'),
      iconv.encode('Configuración\r\n\tREMINDER_HOUR=99\r\n', encoding, { addBOM: true }),
    );
    expect((await runRegistro(['migrate'], { cwd })).stderr).toMatch(
      /^Warning: .env line 1 is not .*\nregistro: REMINDER_HOUR must be/,
    );
  }),
);
