import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { deeperThan } from '../../src/contract/formats.js';
import { nestsDeeperThan } from '../../src/http/json-depth.js';

const text = fc.string({ unit: fc.constantFrom(...'[]{}"\\a') });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    text,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(text, tie('value'), { maxKeys: 3 }),
  ),
}));

test('the depth of a text is that of its value, whatever its strings hold', () => {
  fc.assert(
    fc.property(value, fc.nat(4), (json, depth) => {
      expect(nestsDeeperThan(JSON.stringify(json), depth)).toBe(deeperThan(json, depth));
    }),
    { numRuns: 2000 },
  );
});

test('a string that never ends hides the brackets after it', () => {
  expect(nestsDeeperThan('["[[\\"[[', 1)).toBe(false);
});
