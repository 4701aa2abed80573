import { afterEach, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createSchedule } from '../../../src/core/schedule/schedule.js';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { HOUR } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';

const DAYS = [30, 15, 7, 1, 0];
const scheduleIn = (zone, days = DAYS) => createSchedule(createCalendar(zone), days, 8);
const fresh = (expiry) => ({
  expires_on: expiry,
  reminded_at_days: null,
  disabled: false,
  next_reminder_at: null,
});
afterEach(() => clock.reset());

test.each([
  ['before the window', '2031-02-13T13:59:00Z', undefined, [30, 15, 7, 1, 0]],
  ['at its first hour', '2031-02-13T14:00:00Z', [30, 30], [15, 7, 1, 0]],
  ['between stages', '2031-03-10T20:00:00Z', [7, 5], [1, 0]],
  ["on a stage's day, before its hour", '2031-03-08T07:00:00Z', [7, 7], [1, 0]],
  ['on the last local evening', '2031-03-16T05:59:00Z', [0, 0], []],
  ['after the expiry', '2031-03-16T06:00:00Z', [-1, -1], []],
])('a license first seen %s', (_, now, expectedDue, laterStages) => {
  clock.set(now);
  const { due, later } = scheduleIn('America/Guatemala').plan(fresh('2031-03-15'));
  expect([due && [due.stage, due.daysLeft], later.map(({ stage }) => stage)]).toEqual([
    expectedDue,
    laterStages,
  ]);
});

test('the hour is local on both sides of a change to summer time', () => {
  clock.set('2031-01-01T00:00:00Z');
  const { later } = scheduleIn('America/New_York', [15, 0]).plan(fresh('2031-03-15'));
  expect(later.map(({ at }) => at.toISOString())).toEqual([
    '2031-02-28T13:00:00.000Z',
    '2031-03-15T12:00:00.000Z',
  ]);
});

test('whenever the service looks, no stage or day is told twice, and the last word is never lost', () => {
  const pauses = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 30 });
  const zones = fc.constantFrom('America/Guatemala', 'Asia/Tokyo', 'America/Santiago');
  fc.assert(
    fc.property(zones, fc.integer({ min: -3, max: 40 }), pauses, (zone, ahead, hours) => {
      clock.set('2031-03-20T00:00:00Z');
      const [schedule, state, sent] = [scheduleIn(zone), fresh(addDays('2031-03-20', ahead)), []];
      for (const pause of [...hours, 2000]) {
        clock.advance(pause * HOUR);
        const { due } = schedule.plan(state);
        if (due) state.reminded_at_days = sent[sent.push(due) - 1].daysLeft;
        expect(schedule.plan(state).due).toBeUndefined();
      }
      expect(new Set(sent.map(({ stage }) => stage)).size).toBe(sent.length);
      expect(new Set(sent.map(({ daysLeft }) => daysLeft)).size).toBe(sent.length);
      expect(state.reminded_at_days).toBeLessThanOrEqual(0);
    }),
    { seed: 502, numRuns: 200 },
  );
});

const chased = createSchedule(createCalendar('America/Guatemala'), DAYS, 8, 3);

test.each([
  ["after the last day's reminder", '2031-03-15T15:00:00Z', 0, null, undefined, [-7, -14, -21]],
  ['at its weekly hour', '2031-03-22T14:00:00Z', 0, '2031-03-22T14:00:00Z', -7, [-14, -21]],
  ['after two missed weeks', '2031-03-31T14:00:00Z', 0, '2031-03-22T14:00:00Z', -14, [-21]],
  ['with nothing planned, as after an upgrade', '2031-03-25T14:00:00Z', 0, null, undefined, [-14, -21]],
  [
    'never told, and waiting for its week',
    '2031-03-25T14:00:00Z',
    null,
    '2031-03-29T14:00:00Z',
    undefined,
    [-14, -21],
  ],
  ['first seen ten days late', '2031-03-25T14:00:00Z', null, null, -1, [-14, -21]],
  ['long after', '2032-03-25T14:00:00Z', 0, null, undefined, []],
])('the follow-ups of a license %s', (_, now, remindedAt, recorded, dueStage, laterStages) => {
  clock.set(now);
  const { due, later } = chased.plan({
    ...fresh('2031-03-15'),
    reminded_at_days: remindedAt,
    next_reminder_at: recorded && new Date(recorded),
  });
  expect([due?.stage, later.map(({ stage }) => stage)]).toEqual([dueStage, laterStages]);
});

test('whenever the service looks, follow-ups repeat no stage, reach the last week, and end', () => {
  const pauses = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(fc.integer({ min: -30, max: 10 }), pauses, (ahead, hours) => {
      clock.set('2031-03-20T00:00:00Z');
      const [state, stages] = [fresh(addDays('2031-03-20', ahead)), []];
      for (const pause of [0, ...hours, 2000]) {
        clock.advance(pause * HOUR);
        const { due, later } = chased.plan(state);
        if (due) [state.reminded_at_days] = [due.daysLeft, stages.push(due.stage)];
        state.next_reminder_at = later[0]?.at ?? null;
      }
      expect(new Set(stages).size).toBe(stages.length);
      expect(state.reminded_at_days).toBeLessThanOrEqual(-21);
      expect(state.next_reminder_at).toBeNull();
    }),
    { seed: 502, numRuns: 200 },
  );
});
