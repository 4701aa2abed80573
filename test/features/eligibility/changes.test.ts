import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addDays } from '../../../src/platform/calendar.js';
import { goTo, TODAY } from '../../support/office.js';
import { pdf, usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { addReceiver, delivered } from '../../support/webhooks.js';

const { office, desk } = usePaperOffice();
let receiver;
beforeAll(async () => (receiver = await addReceiver(office)));

/** In the order in which they happened, once the worker has caught up with `today`. */
async function eventsOf({ id }, type, today = TODAY) {
  await office.sql(`NOTIFY registro, 'standings'`);
  const stale =
    'standings WHERE user_id = $1 AND (stale_on <= $2 OR rules_version < (SELECT version FROM rules_version))';
  await until('the standing', async () => (await office.count(stale, [id, today])) === 0);
  await delivered(office);
  // A jump of the clock may repeat one.
  const events = [...new Map(receiver.events().map((event) => [event.id, event])).values()].filter(
    (event) => event.data.usuario_id === id && type.test(event.type),
  );
  return events.sort((a, b) => a.timestamp.localeCompare(b.timestamp));
}
const answersOf = async (driver, today) =>
  (await eventsOf(driver, /^eligibility/, today)).map(({ data }) => data.puede_conducir);

test('an event leaves each time the answer turns, by a rule, an act or a day, and at no other', async () => {
  const { driver, kind } = await desk.driverWhoNeeds({ diasAviso: 1 });
  expect(await answersOf(driver)).toEqual([true, false]);
  const { revision_id: review } = await desk.claim(driver, kind, '2031-03-13', {
    papelNumero: 'TS-9',
    archivos: [pdf()],
  });
  await office.boss.call('POST', `/api/reviews/${review}/accept`);
  const hold = await desk.hold(driver);
  await office.boss.call('DELETE', `/api/users/${driver.id}/holds/${hold.id}`);
  expect(await answersOf(driver)).toEqual([true, false, true, false, true]);

  goTo('2031-03-12');
  expect(await answersOf(driver, '2031-03-12')).toHaveLength(5);
  goTo('2031-03-14');
  const events = await eventsOf(driver, /./, '2031-03-14');
  expect(events.findLast(({ type }) => type === 'eligibility.changed').data).toMatchObject({
    ...{
      puede_conducir: false,
      motivo: 'vencida',
      fecha: '2031-03-14',
      impedimentos: [{ papel_tipo: kind.id }],
    },
  });
  const types = events.map(({ type }) => type);
  expect(types.filter((type) => type.startsWith('paper.')).sort()).toEqual(
    ['confirmed', 'expired', 'expiring', 'review_closed', 'review_opened', 'updated'].map(
      (name) => `paper.${name}`,
    ),
  );
  expect(types.filter((type) => /^(license|review)/.test(type))).toEqual(['license.confirmed']);
  expect(JSON.stringify(events)).not.toMatch(/Antidoping|TS-9/);
});

test('a new person has no answer to turn from, and one request makes one event at most', async () => {
  const job = await desk.addJob();
  await desk.require({ licenciaTipos: [1], puestoId: job.id });
  const form = { usuarioNombre: 'Mario', usuarioApellido: 'Ical', departamentoId: 5, poseeLicencia: true };
  const put = (more) => office.key.call('PUT', '/api/employees/E1', { ...form, ...more });
  const driver = { id: (await put(card(3, '2033-01-01'))).body.usuario_id };
  await put({ puestoId: job.id, ...card(1, '2033-01-01') });
  expect(await answersOf(driver)).toEqual([]);
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { deshabilitado: true });
  expect(await answersOf(driver)).toEqual([false]);
});

const DAYS = 12;
const ACTS = [
  ...['enters', 'claims', 'accepts', 'rejects', 'removes', 'holds', 'lifts', 'waives'],
  ...['requires', 'requires', 'ends', 'hires', 'moves', 'movesHimself', 'acceptsMove', 'rejectsMove'],
];
const step = fc.record({
  wait: fc.nat(2),
  act: fc.constantFrom(...ACTS, 'movesHimself', 'movesHimself', 'rejectsMove'),
  days: fc.nat(4),
  pick: fc.nat(2),
});

test('any story of papers, rules, holds and moves gives, on every day, the answer of a simple model', async () => {
  const done = new Set();
  // Each story begins after the last one, so that the clock never goes back.
  let start = 0;
  const dayAt = (n) => addDays(TODAY, start + n);
  const story = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 14 }), async (steps) => {
    start += DAYS;
    goTo(dayAt(0));
    const admin = async (method, path, body) => {
      const answer = await office.admin.call(method, path, body);
      expect([path, answer.status < 300]).toEqual([path, true]);
      return answer.body;
    };
    const [kind, job, driver] = [
      await desk.addKind(),
      await desk.addJob(),
      await office.driver('2035-01-01'),
    ];
    const person = `/api/users/${driver.id}`;
    const SCOPES = [{ puestoId: job.id }, { departamentoId: 5 }, { departamentoId: 6 }];
    // The model writes down, for each day, what held on it.
    const days = Array.from({ length: DAYS }, () => ({ department: 5 }));
    const fill = (from, values, last = DAYS) =>
      days.slice(from, last + 1).forEach((one) => Object.assign(one, values));
    const mayDrive = (one, day) => {
      const isRequired =
        (one.rule0 && one.hasJob) ||
        (one.rule1 && one.department === 5) ||
        (one.rule2 && one.department === 6);
      return !one.held && (!isRequired || one.waived === true || day <= one.expiry);
    };
    const rules = [];
    let [day, paper, claim, move, hold] = [0];

    const PLAY = {
      async enters({ last }) {
        if (claim || last <= days[day].expiry) return false;
        paper = await desk.enter(driver, kind, dayAt(last));
        fill(day, { expiry: last });
      },
      async claims({ last }) {
        if (claim || last <= days[day].expiry) return false;
        claim = { day, last, ...(await desk.claim(driver, kind, dayAt(last))) };
      },
      async accepts() {
        if (!claim) return false;
        await admin('POST', `/api/reviews/${claim.revision_id}/accept`);
        fill(claim.day, { expiry: claim.last });
        [paper, claim] = [claim, undefined];
      },
      async rejects() {
        if (!claim) return false;
        claim = await admin('POST', `/api/reviews/${claim.revision_id}/reject`, {}).then(() => undefined);
      },
      async removes() {
        if (!paper) return false;
        await admin('DELETE', `${person}/papers/${paper.papel_id}`);
        fill(day, { expiry: undefined });
        paper = claim = undefined;
      },
      async holds({ last }) {
        if (days[day].held) return false;
        hold = await desk.hold(driver, { hasta: dayAt(last) });
        fill(day, { held: true }, last);
      },
      async lifts() {
        if (!hold) return false;
        await admin('DELETE', `${person}/holds/${hold.id}`);
        fill(day, { held: false });
      },
      waives: ({ last }) =>
        desk.waive(driver, kind, dayAt(last)).then(() => fill(day, { waived: true }, last)),
      async requires({ pick, last }) {
        if (rules[pick]) return false;
        const from = Math.min(last, day + 1);
        rules[pick] = await desk.require({ papelTipo: kind.id, ...SCOPES[pick], desde: dayAt(from) });
        fill(from, { [`rule${pick}`]: true });
      },
      async ends({ pick }) {
        if (!rules[pick]) return false;
        rules[pick] = await admin('DELETE', `/api/requirements/${rules[pick].id}`).then(() => undefined);
        fill(day, { [`rule${pick}`]: false });
      },
      async hires() {
        const hasJob = !days[day].hasJob;
        await admin('PATCH', person, { puestoId: hasJob ? job.id : null });
        fill(day, { hasJob });
      },
      async moves({ pick }) {
        if (move === 5 + pick) return false;
        await admin('PATCH', person, { departamentoId: 5 + pick });
        fill(day, { department: 5 + pick });
        move = undefined;
      },
      async movesHimself({ pick }) {
        await driver.call('PATCH', '/api/me', { departamentoId: 5 + pick });
        move = days[day].department === 5 + pick ? undefined : 5 + pick;
      },
      async acceptsMove() {
        if (!move) return false;
        await office.settle(driver, 'accept', {}, office.admin);
        fill(day, { department: move });
        move = undefined;
      },
      async rejectsMove() {
        if (!move) return false;
        move = await office.settle(driver, 'reject', {}, office.admin).then(() => undefined);
      },
    };
    for (const { wait, act, days: span, pick } of steps) {
      if (wait === 2 && day < DAYS - 1) goTo(dayAt(++day));
      if ((await PLAY[act]({ pick, last: day + span })) !== false) done.add(act);
    }

    const answers = await Promise.all(days.map((_, n) => office.eligibilityOf(driver, dayAt(n))));
    expect(
      answers.map((one) => [one.puede_conducir, one.impedimentos.length === 0, one.departamento_id]),
    ).toEqual(days.map((one, n) => [mayDrive(one, n), mayDrive(one, n), one.department]));
    // His license made the first turn, to yes. Each later one went the other way, and the last is today's answer.
    const turns = await answersOf(driver, dayAt(day));
    expect(turns.filter(Boolean).length - turns.filter((turn) => !turn).length).toBe(
      mayDrive(days[day], day) ? 1 : 0,
    );
    await admin('DELETE', person);
    await admin('DELETE', `/api/paper-types/${kind.id}`);
  });
  await fc.assert(story, { seed: 2031, numRuns: 30, endOnFailure: true });
  expect([...done].sort()).toEqual([...new Set(ACTS)].sort());
}, 180_000);
