import { addMonths } from '../../src/platform/calendar.js';
import { doubtAbout, expiryFrom, wordCorrection, wordRenewal } from '../../src/web/app/shared/paper-dates.js';
import { addDays } from '../../src/web/lib/days.js';

const [today, halfYear, open] = ['2030-03-10', { vigencia_meses: 6 }, { vigencia_meses: null }];

test('the form works out the same expiry as the server, on every day of a leap year', () => {
  for (let issued = '2028-01-01'; issued < '2029'; issued = addDays(issued, 1))
    for (const months of [1, 6, 12, 120])
      expect(expiryFrom({ vigencia_meses: months }, issued)).toBe(addMonths(issued, months));
  expect([expiryFrom(open, today), expiryFrom(halfYear, '0020-03-10')]).toEqual([null, null]);
});

test.each([
  [halfYear, '2030-03-09', '', 'ya pasó'],
  [halfYear, '0030-09-10', '', 'ya pasó'],
  [halfYear, '2030-09-11', '', 'suele durar 6 meses'],
  [halfYear, '2030-09-10', '2030-01-10', 'suele durar 6 meses'],
  [open, '2040-03-11', '', 'más de diez años'],
])('%j until %s, issued "%s", is doubted', (kind, expiry, issued, words) => {
  expect(doubtAbout(kind, expiry, issued, today)).toContain(words);
});

test('a date from today to the usual length is not doubted', () => {
  for (const expiry of [today, '2030-09-10']) expect(doubtAbout(halfYear, expiry, '', today)).toBeUndefined();
});

test('a renewal says which days stay expired, and a correction which ones it wipes out', () => {
  const dates = { today, accepted: '2030-03-01', next: '2030-09-01' };
  expect(wordRenewal('2030-03-05', dates)).toContain('Constará vencido del 02/03/2030 al 04/03/2030');
  expect(wordRenewal('2030-03-02', dates)).toContain('No constará vencido');
  expect(wordCorrection(dates)).toContain('del 02/03/2030 al 10/03/2030');
  expect(wordCorrection({ ...dates, accepted: today })).toBeUndefined();
});
