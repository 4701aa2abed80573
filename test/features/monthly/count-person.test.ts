import assert from 'node:assert/strict';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { standingOn } from '../../../src/core/standing/standing.js';
import { stateOf } from '../../../src/core/standing/summary.js';
import { countPerson } from '../../../src/features/monthly/count-person.js';
import { figuresOf } from '../../../src/features/monthly/figures.js';
import { periodOf } from '../../../src/features/monthly/period.js';
import { renewalsOf } from '../../../src/features/monthly/renewals.js';
import { createTallies } from '../../../src/features/monthly/tally.js';
import { trendOf } from '../../../src/features/monthly/trend.js';
import { addDays } from '../../../src/platform/calendar.js';

// From January 22 to March 13, so that three months meet.
const DAYS = Array.from({ length: 51 }, (_, n) => addDays('2031-01-22', n));
const day = fc.constantFrom(...DAYS);
const span = { from: day, until: fc.option(day, { freq: 2 }) };
const kindId = fc.constantFrom(null, 101, 102);
const place = { departmentId: fc.constantFrom(5, 6), jobId: fc.constantFrom(null, 1) };
const few = (fields, maxLength = 2) => fc.array(fc.record(fields), { maxLength });

const entryOf = (typeId, { expiry, effect = 'begins', countsFrom, firstDay = null }) => ({
  ...{ effect, countsFrom, firstDay, recordedOn: countsFrom },
  license: {
    licencia_id: typeId,
    licencia_tipo: typeId,
    licencia_tipo_nombre: `${typeId}`,
    licencia_fecha_vencimiento: expiry,
  },
});
const anyEntry = {
  effect: fc.constantFrom('begins', 'begins', 'begins', 'corrects', 'ends'),
  countsFrom: day,
  firstDay: fc.option(day, { freq: 2 }),
  expiry: fc.option(fc.oneof(day, fc.constantFrom('2031-05-29', '2031-05-30', '2035-01-01')), { freq: 8 }),
};
const paperOf = (kindId, typeId) =>
  few(anyEntry, 3).map((entries) => ({ kindId, entries: entries.map((entry) => entryOf(typeId, entry)) }));

const anyRecord = fc.record({
  since: fc.oneof(fc.constant(DAYS[0]), day),
  papers: fc.tuple(paperOf(null, 1), paperOf(null, 4), paperOf(101, 101), paperOf(102, 102)),
  openClaims: few({ from: day, isLicense: fc.constant(true), typeId: fc.constant(1), expiry: day }, 1),
  disabledPeriods: few(span, 1),
  rulings: few({ ...span, kindId, lastDay: day }),
  formerPlacements: few({ ...place, from: day, until: day }),
  placement: fc.record({ ...place, from: day }),
});

const kindOf = (id) =>
  fc
    .record({ expires: fc.boolean(), warning_days: fc.nat(5), retired_on: fc.option(day, { freq: 2 }) })
    .map((kind) => [id, { ...kind, id, name: `${id}` }]);
const anyRules = fc.record({
  requirements: few(
    { ...span, kindId, blocks: fc.boolean(), jobId: place.jobId, departmentId: fc.constantFrom(null, 5) },
    3,
  ).map((all) => all.map((one) => ({ ...one, licenseTypes: one.kindId ? [] : [1] }))),
  kinds: fc.tuple(kindOf(101), kindOf(102)).map((kinds) => new Map(kinds)),
  licenseNames: fc.constant(new Map()),
  jobNames: fc.constant(new Map()),
});

const expiriesOf = ({ licencias, papeles }) =>
  [...licencias, ...papeles].flatMap(
    (one) => one.licencia_fecha_vencimiento ?? one.papel_fecha_vencimiento ?? [],
  );

/** The figures of `rows`, which hold one standing for each person and day. */
function countNaively(rows, { months, month }) {
  const ofMonth = (name) => rows.filter(({ fecha }) => fecha.startsWith(name));
  const able = (some) => some.filter(({ puede_conducir }) => puede_conducir).length;
  const shares = months.map(({ name, last }) => {
    const [all, atEnd] = [ofMonth(name), rows.filter(({ fecha }) => fecha === last)];
    const [first] = all.map(({ fecha }) => fecha).sort();
    return first ? [first, all.length, able(all), atEnd.length, able(atEnd)] : Array(5).fill(null);
  });
  if (ofMonth(month.name).length === 0) return { shares, lapses: null, due: undefined };
  const lapsed = ofMonth(month.name).filter((row) => expiriesOf(row).some((expiry) => expiry < row.fecha));
  const lapses = {
    dias: lapsed.length,
    dias_sin_conducir: lapsed.filter((row) => row.impedimentos.some(({ causa }) => causa === 'vencido'))
      .length,
    personas: new Set(lapsed.map(({ record }) => record)).size,
  };
  const expiries = rows.filter(({ fecha }) => fecha === month.last).flatMap(expiriesOf);
  return {
    shares,
    lapses,
    due: expiries.filter((one) => one >= month.last && one <= addDays(month.last, 90)).length,
  };
}

test('judging only the turning days gives what judging every day gives', () => {
  const seen = { able: 0, barred: 0, lapsed: 0, due: 0 };
  const question = fc.record({
    month: fc.constantFrom('2031-02', '2031-03'),
    scope: fc.constantFrom(undefined, [5]),
  });
  const property = fc.property(
    fc.array(anyRecord, { maxLength: 3 }),
    anyRules,
    question,
    (records, rules, { month, scope }) => {
      const count = { period: periodOf(month, DAYS.at(-1)), rules, tallies: createTallies(scope) };
      for (const record of records) countPerson(count, record, { calls: [], waits: [] });

      const rows = records
        .flatMap((record) =>
          DAYS.filter((day) => day >= record.since && day <= count.period.month.last).map((day) => ({
            ...standingOn(record, rules, { day, licenseDays: 30 }),
            record,
          })),
        )
        .filter((row) => !['de_baja', 'no_es_piloto'].includes(stateOf(row)));
      const groups = [
        [scope ?? [5, 6], count.tallies.total],
        ...[...count.tallies.departments].map(([id, tally]) => [[id], tally]),
      ];
      for (const [ids, tally] of groups) {
        const { meses, vencidos, por_vencer } = figuresOf(count, tally);
        const shares = meses.map((one) => [
          one.desde,
          one.dias_persona,
          one.dias_podian,
          one.personas,
          one.podian,
        ]);
        const theirs = rows.filter(({ departamento_id }) => ids.includes(departamento_id));
        assert.equal(
          JSON.stringify({ shares, lapses: vencidos, due: por_vencer?.total }),
          JSON.stringify(countNaively(theirs, count.period)),
        );
        seen.lapsed += vencidos?.dias ?? 0;
        seen.due += por_vencer?.total ?? 0;
      }
      for (const { puede_conducir } of rows) seen[puede_conducir ? 'able' : 'barred'] += 1;
    },
  );
  fc.assert(property, { seed: 2031, numRuns: 300 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(200);
});

test.each([
  ['on the day after the expiry is in time', [{ countsFrom: '2031-02-11' }], [false]],
  ['a day later is late', [{ countsFrom: '2031-02-12' }], [true]],
  ['that began before his record is none', [{ countsFrom: '2031-02-12', firstDay: '2031-01-05' }], []],
  [
    'after a removal is none',
    [{ countsFrom: '2031-02-01', effect: 'ends' }, { countsFrom: '2031-02-05' }],
    [],
  ],
  ['with an earlier expiry is none', [{ countsFrom: '2031-02-01', expiry: '2031-02-09' }], []],
])('a new card %s', (_title, later, areLate) => {
  const first = { countsFrom: '2031-01-22', firstDay: '2030-02-10', expiry: '2031-02-10' };
  const entries = [first, ...later].map((entry) => entryOf(1, { expiry: '2034-02-10', ...entry }));
  const renewals = renewalsOf({ since: '2031-01-22', papers: [{ kindId: null, entries }] });
  expect(renewals.map(({ isLate }) => isLate)).toEqual(areLate);
});

test.each([
  [90.1, 90.6, 'mejora', 0.5],
  [90.1, 90.5, 'igual', 0.4],
  [90.1, 0, 'empeora', -90.1],
  [0, 10, 'mejora', 10],
  [null, 90, null, null],
  [90, null, null, null],
])('from %s to %s, the trend is %s', (before, now, tendencia, cambio_puntos) => {
  const shares = [before, now].map((porcentaje) => ({ mes: '2031-01', desde: '2031-01-01', porcentaje }));
  expect(trendOf(shares, false)).toMatchObject({ tendencia, cambio_puntos });
});
