import {
  firstDayProblem,
  mayLapse,
  wordErasedLapse,
  wordLapse,
} from '../../src/web/app/shared/license-lapse.js';

const today = '2030-03-10';

test.each([
  ['2030-03-09', '2034-03-09', true],
  ['2030-01-15', '2030-02-15', true],
  ['2030-03-10', '2034-03-10', false],
  ['2030-01-15', '2030-01-15', false],
  ['2030-01-15', null, false],
  [null, '2034-01-15', false],
])('from %s to %s, a lapse depends on the first day: %s', (accepted, next, expected) => {
  expect(mayLapse({ today, accepted, next })).toBe(expected);
});

test.each([
  ['2030-03-02', 'Quedará vencida del 28/02/2030 al 01/03/2030 (2 días).'],
  ['2030-03-01', 'Quedará vencida el 28/02/2030.'],
  ['2030-02-28', 'No quedará vencida ningún día entre las dos licencias.'],
  [
    '2029-03-02',
    'No quedará vencida ningún día entre las dos licencias. La nueva empezó 362 días antes de vencer la anterior.',
  ],
])('after a card that expired on 27 February, one from %s reads "%s"', (firstDay, text) => {
  expect(wordLapse(firstDay, '2030-02-27').text).toBe(text);
});

test('a card that began long before the last one expired is warned of', () => {
  expect(['2030-02-01', '2029-03-02'].map((day) => wordLapse(day, '2030-02-27').warns)).toEqual([
    false,
    true,
  ]);
});

test('a first day is no later than today or than the expiry', () => {
  const problem = (firstDay, next) => firstDayProblem(firstDay, { today, accepted: null, next });
  expect(problem(today, today)).toBeUndefined();
  expect(problem('2030-03-11', '2034-01-01')).toBe('No puede ser posterior a hoy');
  expect(problem('2030-03-01', '2030-02-01')).toBe('No puede ser posterior al vencimiento');
  expect(problem('0030-03-01', null)).toBe('Revise el año');
});

test('a correction names the expired days that it would make valid', () => {
  const erased = (next) => wordErasedLapse({ today, accepted: '2030-03-01', next });
  expect(erased('2034-03-01')).toContain('del 02/03/2030 al 10/03/2030 (9 días)');
  expect(erased('2030-03-04')).toContain('del 02/03/2030 al 04/03/2030 (3 días)');
  expect(erased('')).toMatch(/9 días.*Sin fecha, eso dejará de constar/);
  expect(erased('2030-02-01')).toBeUndefined();
});
