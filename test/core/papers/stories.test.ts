// Thousands of seeded stories about one person's licenses. They use node:assert, which is far quicker than `expect`.
import assert from 'node:assert/strict';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { latestCard, NO_PAPER, replay } from '../../../src/core/papers/paper.js';
import { termsOf } from '../../../src/core/papers/terms.js';
import { createDesk, dayAt, valuesOf } from './desk.js';
import { tellStories } from './released-stories.js';

const DAYS = [...Array(14).keys()];
const FAR = 5000;
/** Through JSON, since the objects of src/ are of another realm. Most are equal as text, which is quick to see. */
function same(...values) {
  const [a, b] = values.map((value) => JSON.stringify(value));
  if (a !== b) assert.deepEqual(JSON.parse(a), JSON.parse(b));
}
const maybe = (value, freq = 2) => fc.option(value, { freq, nil: undefined });

/** Counts what the stories did, so that a test fails if its generator stops reaching something. */
function createTally() {
  const counts = {};
  return {
    add: (name) => (counts[name] = (counts[name] ?? 0) + 1),
    common: () =>
      Object.keys(counts)
        .filter((name) => counts[name] >= 20)
        .sort(),
  };
}

/**
 * A pile of cards, each with its first day. A day goes by the last card that had begun. An expiry of null is no date,
 * and a card with no `expiry` at all is the end of the license.
 */
function createModel() {
  let [cards, claim] = [[], undefined];
  const undoable = [];
  const latest = () => cards.at(-1)?.expiry;
  const isNew = (expiry, firstDay) =>
    latest() === undefined ||
    (expiry !== latest() && (firstDay !== undefined || expiry === null || expiry > (latest() ?? -1)));
  const add = (expiry, from) => (cards = [...cards, { expiry, from }]);
  const correct = (expiry, from = cards.at(-1).from) => (cards = [...cards.slice(0, -1), { expiry, from }]);
  const settled = () =>
    (claim = claim?.expiry !== undefined && claim.expiry === latest() ? undefined : claim);

  // A date that she gives where he gave none counts from her day.
  const dayOfClaim = (expiry, day) => (claim.expiry === null && expiry !== null ? day : claim.day);

  const acts = {
    claim({ expiry, day }) {
      claim = { expiry, day };
      settled();
    },
    removeOwn: ({ day }) => (claim = { day, removed: claim ? claim.expiry : latest() }),
    enter({ expiry, day, firstDay, besideClaim }) {
      add(expiry, firstDay ?? day);
      if (!besideClaim) claim = undefined;
    },
    correct({ expiry, firstDay, besideClaim }) {
      correct(expiry, firstDay);
      if (!besideClaim) claim = undefined;
    },
    mend({ expiry, firstDay, day }) {
      claim = { expiry, day: firstDay ?? dayOfClaim(expiry, day) };
      settled();
    },
    accept({ expiry = claim.expiry, firstDay, day }) {
      if (expiry === undefined) add(undefined, claim.day);
      else if (isNew(expiry, firstDay)) add(expiry, firstDay ?? dayOfClaim(expiry, day));
      else correct(expiry, firstDay);
      claim = undefined;
    },
    reject: ({ day }) =>
      (claim =
        claim.expiry === undefined && latest() === undefined ? { expiry: claim.removed, day } : undefined),
    remove({ day }) {
      if (latest() !== undefined) add(undefined, day);
      claim = undefined;
    },
  };
  return {
    play(name, step, entryId) {
      // What he does later takes the place of the claim that an undoing would bring back.
      if (name === 'claim' || name === 'removeOwn') undoable.length = 0;
      else undoable.push({ entryId, cards, claim });
      acts[name](step);
    },
    undo() {
      const last = undoable.pop();
      if (last) ({ cards, claim } = last);
      return last?.entryId;
    },
    reasonOn(day) {
      const expiry = cards.findLast(({ from }) => from <= day)?.expiry;
      if (typeof expiry === 'number' && expiry >= day) return 'vigente';
      if (
        claim?.expiry !== undefined &&
        claim.day <= day &&
        ((claim.expiry ?? -1) >= day || expiry === undefined)
      )
        return 'por_revisar';
      return expiry === undefined ? 'sin_licencia' : expiry === null ? 'sin_fecha' : 'vencida';
    },
  };
}

test('every named act gives, on every day, the answer of a simple model', () => {
  const NAMES = [
    'claim',
    'removeOwn',
    'enter',
    'correct',
    'mend',
    'accept',
    'reject',
    'remove',
    'undo',
    'list',
    'sync',
  ];
  const step = fc.record({
    wait: fc.nat(2),
    name: fc.constantFrom(...NAMES, 'claim', 'claim', 'enter', 'accept'),
    expiry: fc.option(fc.nat(DAYS.length), { freq: 8 }),
    daysBack: maybe(fc.nat(4)),
    mends: fc.boolean(),
  });
  const tally = createTally();

  function play(desk, model, { name, expiry, daysBack, mends }) {
    const [{ day }, paper, values] = [desk, desk.first(), valuesOf(expiry)];
    const { accepted, claim } = paper;
    const firstDay = daysBack === undefined ? undefined : day - daysBack;
    const form = { values, firstDay: firstDay === undefined ? undefined : dayAt(firstDay) };
    const follow = (act, { entries }, step) =>
      entries.length > 0 && (model.play(act, { day, ...step }, entries[0].id), true);
    switch (name) {
      case 'claim':
        return follow(name, desk.act('driver', { name, values }), { expiry });
      case 'removeOwn':
      case 'remove':
        return follow(name, desk.act(name === 'remove' ? 'key' : 'driver', { name: 'remove' }));
      case 'enter':
      case 'correct':
      case 'mend':
        if ((name === 'correct' && !accepted) || (name === 'mend' && claim?.isRemoval)) return false;
        return follow(name, desk.act('manager', { name, ...form }), { expiry, firstDay });
      case 'accept':
        if (claim?.isRemoval) return follow(name, desk.act('key', { name }));
        return follow(name, desk.act('manager', { name, ...form, values: mends ? values : undefined }), {
          firstDay,
          ...(mends && { expiry }),
        });
      case 'reject':
        return follow(name, desk.act('manager', { name, reason: null }));
      case 'undo': {
        const entryId = model.undo();
        if (entryId) assert.equal(desk.undo(entryId).refusal, undefined);
        return entryId;
      }
      default: {
        const heard = desk.hear(name, values, mends);
        return follow(heard.act?.name, heard, { expiry, besideClaim: true });
      }
    }
  }

  const story = fc.property(fc.array(step, { minLength: 6, maxLength: 12 }), (steps) => {
    const [desk, model] = [createDesk(), createModel()];
    for (const { wait, ...one } of steps) {
      desk.day += wait;
      if (play(desk, model, one)) tally.add(one.name);
      // A license that follows a removed one is another paper, which the model does not have.
      if (desk.papers.length > 1) return;
      same(
        desk.answers(DAYS).map(({ motivo }) => motivo),
        DAYS.map(model.reasonOn),
      );
    }
  });
  fc.assert(story, { seed: 2031, numRuns: 2500 });
  expect(tally.common()).toEqual(NAMES.toSorted());
});

test('any story of claims, entries and dismissals through the released routes gives the answers of its model', () => {
  function hire(first) {
    const desk = createDesk();
    desk.put('manager', { values: valuesOf(first), confirmed: true });
    return {
      goTo: (day) => (desk.day = day),
      claims: (expiry) => desk.act('driver', { name: 'claim', values: valuesOf(expiry) }),
      removes: () => desk.act('driver', { name: 'remove' }),
      enters: (expiry) => desk.put('manager', { values: valuesOf(expiry) }),
      accepts: () => desk.act('manager', { name: 'accept' }),
      rejects: () => desk.act('manager', { name: 'reject', reason: null }),
      disables(isDisabled) {
        if (isDisabled) desk.disabledPeriods.push({ from: dayAt(desk.day), until: null });
        else desk.disabledPeriods.at(-1).until = dayAt(desk.day);
      },
      reasonsOn: (days) => desk.answers(days).map(({ motivo }) => motivo),
    };
  }
  return tellStories(1000, hire, same);
});

const anyStep = fc.record({
  wait: fc.nat(2),
  name: fc.constantFrom(
    ...[
      'claim',
      'claim',
      'claim',
      'removeOwn',
      'put',
      'put',
      'put',
      'writeBack',
      'accept',
      'accept',
      'reject',
    ],
    ...['remove', 'dropPhoto', 'undo', 'undo', 'list', 'sync', 'ownReport'],
  ),
  /** Which license, or which entry to undo. */
  pick: fc.nat(5),
  values: fc.record({
    type_id: fc.constantFrom(3, 3, 3, 3, 4),
    number: fc.constantFrom('1', '1', '1', '2'),
    first_year: fc.constantFrom(null, null, null, 2020),
    expires_on: fc.constantFrom(null, FAR, 1, 3, 3, 6, 9, 9, 13).map(dayAt),
  }),
  hasPhoto: fc.constantFrom(false, false, true),
  confirmed: fc.constantFrom(undefined, undefined, true, false),
  flag: fc.constantFrom(false, false, true),
  daysBack: fc.constantFrom(undefined, undefined, undefined, 0, 2, 5),
});

/** Does it as its route would. */
function playAny(desk, { name, pick, values, hasPhoto, confirmed, flag, daysBack }, photos) {
  const held = desk.papers.filter(latestCard);
  const removed = desk.papers.find(
    ({ accepted, claim }) => claim?.isRemoval && (accepted ?? claim.card).type_id === values.type_id,
  );
  const paper = held[pick % (held.length + 1)] ?? held[pick - held.length - 1] ?? removed ?? NO_PAPER;
  const reviewed = desk.papers.filter(({ claim }) => claim);
  const open = reviewed[pick % reviewed.length] ?? NO_PAPER;
  const photoId = hasPhoto ? photos.push(paper.id) : undefined;
  const firstDay = daysBack === undefined ? undefined : dayAt(desk.day - daysBack);
  const latest = latestCard(held[pick % held.length] ?? NO_PAPER);
  const nothing = { entries: [] };
  switch (name) {
    case 'claim':
      return desk.act(flag ? 'link' : 'driver', { name, values, photoId }, paper);
    case 'put':
      return desk.put(
        pick % 2 ? 'manager' : 'key',
        { values, photoId, firstDay, confirmed, isCorrection: flag },
        paper,
      );
    case 'writeBack':
      return latest
        ? desk.put('key', { values: { ...latest, first_year: values.first_year } }, held[pick % held.length])
        : nothing;
    case 'accept':
      return desk.act(
        'manager',
        open.claim?.isRemoval ? { name } : { name, firstDay, values: flag ? values : undefined },
        open,
      );
    case 'reject':
      return desk.act('key', { name, reason: null }, open);
    case 'removeOwn':
    case 'remove':
      return desk.act(name === 'remove' ? 'key' : 'driver', { name: 'remove' }, paper);
    case 'dropPhoto':
      return desk.act('manager', { name }, paper);
    case 'undo': {
      const entry = desk.papers.flatMap(({ entries }) => entries).sort((a, b) => b.id - a.id)[pick];
      return entry ? desk.undo(entry.id) : nothing;
    }
    case 'ownReport': {
      const { type_id, number, expires_on } = latest ?? {};
      return latest ? desk.hear(flag ? 'sync' : 'list', { type_id, number, expires_on }, hasPhoto) : nothing;
    }
    default:
      return desk.hear(name, values, flag && name === 'list');
  }
}

const TYPES = [[3], [4]];
const validDays = (desk) =>
  TYPES.flatMap((types) => desk.answers(DAYS, types).map(({ puede_conducir }) => puede_conducir));
const driversClaims = ({ papers }) =>
  papers.flatMap(({ claim }) => (claim?.byOffice === false ? claim.entryId : []));
const statesOf = ({ papers }) =>
  papers.flatMap(({ id, accepted, claim }) => (accepted || claim ? { id, accepted, claim } : []));

/** Plays random acts by every actor, and gives `check` the desk after each. */
function forAnyStory(numRuns, check) {
  const tally = createTally();
  const story = fc.property(fc.array(anyStep, { minLength: 6, maxLength: 12 }), (steps) => {
    const [desk, photos] = [createDesk(), []];
    for (const step of steps) {
      desk.day = Math.min(desk.day + step.wait, DAYS.length - 1);
      check(desk, step, () => {
        const result = playAny(desk, step, photos);
        if (result.entries.length > 0) tally.add(step.name);
        return result;
      });
    }
  });
  fc.assert(story, { seed: 2031, numRuns });
  expect(tally.common()).toEqual(
    expect.arrayContaining([
      'accept',
      'claim',
      'dropPhoto',
      'list',
      'put',
      'reject',
      'remove',
      'removeOwn',
      'sync',
      'undo',
      'writeBack',
    ]),
  );
}

test('no driver, list or sync makes a past day valid that was not, or settles a claim', () => {
  forAnyStory(2000, (desk, { name }, play) => {
    const isCopy = ['claim', 'removeOwn', 'writeBack', 'ownReport'].includes(name);
    if (!isCopy && name !== 'list' && name !== 'sync') return play();
    const [before, claims] = [validDays(desk), driversClaims(desk)];
    play();
    const after = validDays(desk);
    // His word, and a copy of our own record, change no day at all.
    if (isCopy) same(after, before);
    assert.ok(after.every((isValid, place) => !isValid || before[place] || place % DAYS.length >= desk.day));
    if (name !== 'claim' && name !== 'removeOwn') same(driversClaims(desk), claims);
  });
});

test("an undo restores every answer, and the history's replay is what is stored", () => {
  forAnyStory(1500, (desk, { pick }, play) => {
    const { papers } = desk;
    const [entry] = play().entries;
    for (const { entries, accepted, claim } of desk.papers) same(replay(entries), { accepted, claim });
    if (!entry?.byOffice || entry.undoes !== null || pick % 2 === 1) return;

    assert.equal(desk.undo(entry.id).refusal, undefined);
    const [undone, answers] = [desk.papers, desk.answers(DAYS)];
    desk.papers = papers;
    same(answers, desk.answers(DAYS));
    same(statesOf({ papers: undone }), statesOf(desk));
    desk.papers = undone;
  });
});

test('the accepted card, by which the screens count, is the one that eligibility has for today', () => {
  forAnyStory(1500, (desk, _, play) => {
    play();
    const [{ licencias }] = desk.answers([desk.day]);
    same(
      desk.papers.flatMap(({ id, accepted }) =>
        accepted ? [[id, accepted.type_id, accepted.number, accepted.expires_on, accepted.photo_id]] : [],
      ),
      licencias.map((one) => [
        one.licencia_id,
        one.licencia_tipo,
        one.licencia_numero,
        one.licencia_fecha_vencimiento,
        one.foto_id,
      ]),
    );
  });
});

test('the work of reading a record is in proportion to its entries', () => {
  function readsOf(count) {
    let reads = 0;
    const watched = (n) => ({
      effect: n % 3 === 2 ? 'corrects' : 'begins',
      firstDay: null,
      license: n,
      // Every comparison of this day with another is counted.
      countsFrom: { toString: () => (reads++, dayAt(n)) },
    });
    expect(termsOf(Array.from({ length: count }, (_, n) => watched(n)))).toHaveLength((2 * count) / 3);
    return reads;
  }
  expect(readsOf(6000)).toBeLessThan(11 * readsOf(600));
});
