import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { BadFile } from '../../../src/platform/spreadsheet/causes.js';
import { readCell } from '../../../src/features/import/row/cells.js';
import { orderVote, readDate } from '../../../src/platform/spreadsheet/dates.js';
import { FIELDS, LABELS } from '../../../src/features/import/fields.js';
import { fieldNamed, meaningOf } from '../../../src/features/import/columns/headings.js';
import { isRounded, unformat } from '../../../src/platform/spreadsheet/numbers.js';
import { csv, facts, read, row } from './files.js';

const SEEDED = { seed: 17, numRuns: 500 };
const timeZone = 'America/Guatemala';
const days = fc.integer({ min: 800, max: 40_000 }).map((n) => DateTime.utc(1970).plus({ days: n }));
const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.stringMatching(/^[\d/.:,TZE+ -]{1,25}$/),
);

test('a date is the same day however it is written', () => {
  const spellings = fc.constantFrom(
    ...[
      'yyyy-MM-dd',
      'yyyy/M/d HH:mm',
      "yyyy-MM-dd'T'HH:mm:ss'Z'",
      'd-MMM-yyyy',
      "cccc, d 'de' MMMM 'de' yyyy",
      'MMMM d, yyyy',
    ].map((format) => [format]),
    ['dd/MM/yyyy', 'day-first'],
    ['d.M.yyyy h:mm a', 'day-first'],
    ['M/d/yyyy', 'month-first'],
  );
  fc.assert(
    fc.property(days, spellings, fc.constantFrom('es', 'en'), (day, [format, order], locale) => {
      const text = day.toFormat(format, { locale });
      expect(readDate(text, { order, timeZone })).toEqual({ value: day.toISODate() });
      expect(orderVote(text)).toBe(
        day.day > 12 ? order : order && day.day !== day.month ? 'either' : undefined,
      );
    }),
    SEEDED,
  );
});

test('without an order, day and month are never guessed', () => {
  fc.assert(
    fc.property(days, (day) => {
      const { value } = readDate(day.toFormat('dd/MM/yyyy'), { timeZone });
      expect(value).toBe(day.day === day.month || day.day > 12 ? day.toISODate() : undefined);
    }),
    SEEDED,
  );
});

test('a number keeps its digits through a format, or is known to have lost some', () => {
  const numbers = fc.noBias(fc.integer({ min: 1e12, max: 1e13 - 1 }));
  fc.assert(
    fc.property(numbers, fc.integer({ min: 1, max: 11 }), (number, shown) => {
      const whole = [
        number.toFixed(2),
        number.toLocaleString('en'),
        number.toLocaleString('de'),
        number.toExponential(12),
      ];
      expect(whole.map(unformat)).toEqual(whole.map(() => String(number)));
      expect(isRounded(number.toExponential(shown))).toBe(true);
    }),
    SEEDED,
  );
});

test('a heading means the same in any case, with or without accents, and however it is spaced', () => {
  const fields = FIELDS.filter((field) => /^(licencia|departamento|usuario(?!Rol))/.test(field));
  const cases = fc.constantFrom('toUpperCase', 'toLowerCase', 'toString');
  fc.assert(
    fc.property(
      fc.constantFrom(...fields),
      cases,
      fc.boolean(),
      fc.constantFrom(' ', '_', '. ', '\u00A0', '\r\n'),
      (field, change, bare, gap) => {
        const label = LABELS[field][change]().normalize('NFD');
        const heading = ` ${(bare ? label.replace(/\p{M}/gu, '') : label).replaceAll(' ', gap)}${gap}`;
        expect(meaningOf(heading)).toMatchObject({ fields: [field] });
        expect(meaningOf(heading).fit).toBeGreaterThan(0);
      },
    ),
    SEEDED,
  );
  expect(FIELDS.map((field) => fieldNamed(LABELS[field]).field)).toEqual(FIELDS);
});

test('any cell gives a value or a cause in both languages', () => {
  fc.assert(
    fc.property(anyText, fc.constantFrom(...FIELDS), (text, field) => {
      const reading = readCell(text, field, false, { facts, timeZone, dateOrder: 'day-first' });
      if ('problem' in reading)
        expect(reading.problem).toMatchObject({ en: expect.any(String), es: expect.any(String) });
      else expect(reading.value).not.toBeNaN();
    }),
    SEEDED,
  );
});

test('any damage to a file is read, or refused with a cause', async () => {
  const sound = csv([row('a', { activo: 'sí', licenciaFechaVencimiento: '2031-01-01' }), row('b')]);
  await fc.assert(
    fc.asyncProperty(fc.nat(sound.length), fc.nat(30), anyText, async (at, cut, text) => {
      const rows = await read(sound.slice(0, at) + text + sound.slice(at + cut)).catch((error) => {
        expect(error).toBeInstanceOf(BadFile);
        return [];
      });
      for (const { form, cause } of rows) expect(cause ?? form.usuarioCorreo).toMatch(cause ? /^.+$/ : /@/);
    }),
    { ...SEEDED, numRuns: 200 },
  );
});
