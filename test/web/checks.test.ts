import { checkExpiry, checkFirstYear, checkPhone, checkRenewal } from '../../src/web/lib/checks.js';

const TODAY = '2028-02-29';

test.each(['5555 0142', '+502 2222-0142', '5555 0142 / 5555 0143', '+1 202 555 0142'])(
  '%s is a phone',
  (typed) => expect(checkPhone(typed)).toBeUndefined(),
);

test.each(['no tengo 55', '5555014', '+502 5555014', '555501422', '0000 0000'])(
  '%s is not a phone',
  (typed) => expect(checkPhone(typed)).toContain('8 dígitos'),
);

test('a first year is no later than this one', () => {
  const refused = ['19', '1899', '1900', '2028', '2029', '2090'].filter(checkFirstYear(TODAY));
  expect(refused).toEqual(['19', '1899', '2029', '2090']);
});

test('an expiry may be past, and up to ten years away', () => {
  const refused = ['2020-01-01', '2038-02-28', '2038-03-01', '2099-01-01'].filter(checkExpiry(TODAY));
  expect(refused).toEqual(['2038-03-01', '2099-01-01']);
});

test.each([
  ['2028-01-10', '2028-01-10', 'posterior al vencimiento actual, el 10/01/2028'],
  ['2028-01-10', '2028-02-28', 'ya pasó'],
  [null, '2028-02-28', 'ya pasó'],
  ['2028-01-10', '2039-01-10', 'diez años'],
  ['2028-01-10', TODAY, 'taken'],
])('a renewal from %s to %s: %s', (present, typed, verdict) =>
  expect(checkRenewal(TODAY, present)(typed) ?? 'taken').toContain(verdict),
);
