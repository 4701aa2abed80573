// The days on which a person is told of his papers, played in memory as the worker plays them.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { nextNoticeDay, noticeDue, papersToName } from '../../../src/core/standing/notice.js';
import { standingOn } from '../../../src/core/standing/standing.js';
import { addDays, daysBetween } from '../../../src/platform/calendar.js';

const [LONG_AGO, START] = ['2030-01-01', '2031-03-11'];
const on = (days) => addDays(START, days);

/** Each paper has `expires` (days from the start, if he holds it), `blocks` (if it is required), and so on. */
function audienceOf(papers, userId, day) {
  const each = (pick) => papers.flatMap((paper, at) => pick(paper, 101 + at) || []);
  const span = { from: LONG_AGO, until: null };
  const entryOf = (id, expiry) => ({
    ...{ effect: 'begins', countsFrom: LONG_AGO, recordedOn: LONG_AGO, firstDay: null },
    license: { licencia_id: id, licencia_tipo: id, licencia_fecha_vencimiento: expiry },
  });
  const record = {
    ...{ since: LONG_AGO, disabledPeriods: [], formerPlacements: [], openClaims: [] },
    placement: { ...span, departmentId: 5, jobId: null },
    papers: each(
      ({ expires }, kindId) => expires !== undefined && { kindId, entries: [entryOf(kindId, on(expires))] },
    ),
    rulings: each(
      ({ excused }, kindId) => excused && { ...span, kindId, lastDay: on(excused), until: on(excused + 1) },
    ),
  };
  const kinds = each(({ warning = 30, told = true }, id) => ({
    ...{
      id,
      name: `Papel ${id}`,
      expires: true,
      warning_days: warning,
      tells_person: told,
      retired_on: null,
    },
  }));
  const rules = {
    kinds: new Map(kinds.map((kind) => [kind.id, kind])),
    requirements: each(
      ({ blocks }, kindId) =>
        blocks !== undefined && {
          ...span,
          kindId,
          blocks,
          licenseTypes: [],
          jobId: null,
          departmentId: null,
        },
    ),
    licenseNames: new Map(),
    jobNames: new Map(),
  };
  return {
    userId,
    rules,
    followUpWeeks: 2,
    standing: standingOn(record, rules, { day: on(day), licenseDays: 0 }),
  };
}

/** With `refreshes`, his standing is also refreshed every night, as any change to him would do. */
function messagesFor(papers, { userId = 1, days = 60, refreshes = false } = {}) {
  const messages = [];
  let [lastOn, next] = [null, nextNoticeDay(audienceOf(papers, userId, 0), null)];
  for (let day = 0; day <= days; day += 1) {
    const isPlanned = next !== null && next <= on(day);
    if (!isPlanned && !refreshes) continue;
    const audience = audienceOf(papers, userId, day);
    const reason = isPlanned && noticeDue(audience, lastOn);
    if (reason) {
      lastOn = on(day);
      messages.push({ day, reason, kinds: papersToName(audience).map(({ paper }) => paper.papel_tipo) });
    }
    next = nextNoticeDay(audience, lastOn);
  }
  return messages;
}

const daysOf = (...story) => messagesFor(...story).map(({ day }) => day);

test('a new requirement reaches seven people on the next seven days, and then each once a week', () => {
  const days = [1, 2, 3, 4, 5, 6, 7].map((userId) => daysOf([{ blocks: true }], { userId, days: 21 }));
  expect(days.sort()).toEqual([1, 2, 3, 4, 5, 6, 7].map((first) => [first, first + 7, first + 14]));
});

test('an expired paper that nobody requires is named only for the weeks of the follow-ups', () => {
  const [spare, required] = [daysOf([{ expires: -1 }]), daysOf([{ expires: -1, blocks: false }])];
  expect(spare).toEqual(required.filter((day) => day <= 13));
  expect([spare.length > 0, required.at(-1) > 53]).toEqual([true, true]);
  expect(nextNoticeDay(audienceOf([{ expires: -15 }], 1, 0), null)).toBeNull();
});

test('the last day of an excused paper is that of its waiver, and a paper that only warns has none', () => {
  const lastDays = (paper) =>
    messagesFor([paper]).flatMap(({ day, reason }) => (reason === 'last day' ? day : []));
  expect(lastDays({ expires: 10, blocks: true })).toEqual([10]);
  expect(lastDays({ expires: 10, blocks: true, excused: 25 })).toEqual([25]);
  expect(lastDays({ blocks: true, excused: 25 })).toEqual([25]);
  expect(lastDays({ expires: 10, blocks: false })).toEqual([]);
});

test('whatever his papers, each is told in time, and never twice in a week but on a last day', () => {
  const paper = fc.record(
    {
      expires: fc.integer({ min: -20, max: 45 }),
      blocks: fc.boolean(),
      warning: fc.constantFrom(0, 1, 3, 7, 30),
      told: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const law = fc.property(fc.array(paper, { maxLength: 6 }), fc.nat(6), (papers, userId) => {
    const messages = messagesFor(papers, { userId });
    expect(messagesFor(papers, { userId, refreshes: true })).toEqual(messages);
    const lastDays = papers.flatMap(({ expires, blocks, told = true }) =>
      blocks && told && expires > 0 ? expires : [],
    );
    expect(messages.map(({ day }) => day)).toEqual(expect.arrayContaining(lastDays));
    messages.forEach(({ day }, at) => {
      const gap = daysBetween(on(messages[at - 1]?.day ?? -7), on(day));
      expect([day > 0, gap >= (lastDays.includes(day) ? 1 : 7)]).toEqual([true, true]);
    });
    papers.forEach(({ expires, blocks, told = true, warning = 30 }, at) => {
      const first = messages.find(({ kinds }) => kinds.includes(101 + at))?.day;
      if (!told) expect(first).toBeUndefined();
      else if (expires > 0) expect(first).toBeLessThanOrEqual(Math.max(1, expires - Math.min(warning, 1)));
      else if (blocks !== undefined) expect(first).toBeLessThanOrEqual(7);
    });
  });
  fc.assert(law, { seed: 2031, numRuns: 80 });
});
