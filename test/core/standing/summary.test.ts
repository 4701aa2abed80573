import assert from 'node:assert/strict';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { standingOn } from '../../../src/core/standing/standing.js';
import { summaryOf } from '../../../src/core/standing/summary.js';
import { dayAt } from '../papers/desk.js';

const DAYS = 16;
const day = fc.nat(DAYS).map(dayAt);
const span = fc.record({ from: day, until: fc.option(day) });
const kindId = fc.constantFrom(null, 101, 102);
const few = (one) => fc.array(one, { maxLength: 3 });
const withSpan = (fields) => fc.tuple(span, fc.record(fields)).map(([days, rest]) => ({ ...days, ...rest }));

const paperOf = (kindId, typeId) =>
  fc.array(fc.option(day, { freq: 6 }), { maxLength: 2 }).map((expiries) => ({
    kindId,
    entries: expiries.map((expiry) => ({
      ...{ effect: 'begins', countsFrom: dayAt(0), firstDay: null, recordedOn: dayAt(0) },
      license: {
        licencia_id: typeId,
        licencia_tipo: typeId,
        licencia_tipo_nombre: `${typeId}`,
        licencia_fecha_vencimiento: expiry,
      },
    })),
  }));

const anyRecord = fc.record({
  since: fc.constant(dayAt(0)),
  papers: fc.tuple(paperOf(null, 1), paperOf(null, 4), paperOf(101, 101), paperOf(102, 102)),
  openClaims: fc.constant([]),
  disabledPeriods: fc.constant([]),
  rulings: few(withSpan({ kindId, lastDay: day })),
  formerPlacements: fc.constant([]),
  placement: fc.constant({ departmentId: 5, jobId: null, from: dayAt(0), until: null }),
});

const kindOf = (id) =>
  fc
    .record({ expires: fc.boolean(), warning_days: fc.nat(5) })
    .map((kind) => [id, { ...kind, id, name: `${id}`, retired_on: null }]);
const anyRules = fc.record({
  requirements: few(withSpan({ kindId, blocks: fc.boolean() })).map((all) =>
    all.map((one) => ({ ...one, licenseTypes: one.kindId ? [] : [1], jobId: null, departmentId: null })),
  ),
  kinds: fc.tuple(kindOf(101), kindOf(102)).map((kinds) => new Map(kinds)),
  licenseNames: fc.constant(new Map()),
});

test('a summary stays true until the day on which it says that it is stale', () => {
  let [kept, turned] = [0, 0];
  const property = fc.property(anyRecord, anyRules, (record, rules) => {
    const summaries = Array.from({ length: DAYS + 3 }, (_, n) =>
      summaryOf(record, rules, standingOn(record, rules, { day: dayAt(n), licenseDays: 0 })),
    );
    for (const [n, next] of summaries.slice(1).entries()) {
      if (summaries[n].stale_on === dayAt(n + 1)) turned += 1;
      else kept += (assert.equal(JSON.stringify(next), JSON.stringify(summaries[n])), 1);
    }
  });
  fc.assert(property, { seed: 2031, numRuns: 500 });
  expect(Math.min(kept, turned)).toBeGreaterThan(1000);
});
