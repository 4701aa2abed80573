// The month's report, for an office with ten papers a person and a year of renewals.
import assert from 'node:assert/strict';
import type { Schemas } from '../../src/contract/types.js';
import { addDays, createCalendar } from '../../src/platform/calendar.js';
import { query } from '../../test/support/postgres.js';
import { widePeople } from '../../test/support/wide-people.js';
import { wideWorkbook } from '../../test/support/wide-sheet.js';
import { logIn } from '../demo/client.js';
import { TURNS } from './compare.js';
import { importerOf } from './importer.js';
import { medians, percentile, report, round, timed } from './measure.js';
import { type Rig, usageOf, withPeak } from './rig.js';
import { newOffice, SIZES } from './sheet.js';

/** Moves the record a year back. Each card is then renewed whenever it expired, up to ten days early or late. */
const LIVE_A_YEAR = `
  UPDATE users SET created_at = created_at - interval '365 days';
  UPDATE license_history SET expires_on = expires_on - 365, valid_from = valid_from - 365,
    counts_from = counts_from - interval '365 days', recorded_at = recorded_at - interval '365 days';
  INSERT INTO license_history (
    user_id, license_id, series, change, type_id, type_name, number, paper_type_id, expires_on, effect, counts_from, recorded_at
  )
  SELECT user_id, license_id, series, 'renovada', type_id, type_name, number, paper_type_id, expiry + lasts, 'begins', renewed, renewed
  FROM license_history h LEFT JOIN paper_types t ON t.id = paper_type_id,
    LATERAL (SELECT make_interval(months => coalesce(t.months, 12)) AS lasts) kind,
    generate_series(expires_on::timestamptz, now() - interval '10 days', lasts) expiry,
    LATERAL (SELECT expiry + (h.id % 21 - 10) * interval '1 day' AS renewed) renewal
  WHERE effect = 'begins' ORDER BY renewed;
  ANALYZE`;

/** Gives the CPU-seconds that a report takes for each person. */
async function measure(rig: Rig, size: number): Promise<number> {
  const [{ DATABASE_URL, password }, today] = [
    await newOffice(rig),
    createCalendar('America/Guatemala').today(),
  ];
  const run = await importerOf(rig, '--keep-other-columns');
  await run(
    DATABASE_URL,
    await wideWorkbook(widePeople(size, today).first, today),
    new RegExp(`\\b${size} imported`),
  );
  await query(DATABASE_URL, LIVE_A_YEAR);

  const service = await rig.start(['serve', '--no-worker'], { DATABASE_URL });
  const office = await logIn(service.url, { role: 'administrator', login: 'admin', password });
  const path = `/reports/monthly?mes=${addDays(today, -31).slice(0, 7)}`;
  const read = (): Promise<Schemas['MonthlyReport']> => office('GET', path);
  const { pid } = service.child;
  const before = await usageOf(pid);
  const [[time = NaN], peak] = await withPeak(pid, medians(TURNS, [read]));
  const cpu = ((await usageOf(pid)).cpuSeconds - before.cpuSeconds) / TURNS;

  let isReading = true;
  const [reading, waits] = [read().finally(() => (isReading = false)), [] as number[]];
  while (isReading) waits.push(await timed(() => office('GET', '/me')));
  assert.ok(((await reading).total.renovaciones_papeles?.tarde ?? 0) > size / 10);
  await service.stop();
  console.log(
    `${size} people: ${round(time / 1000)} s, ${round(cpu)} CPU-s, peak ${round(peak)} MB; another request meanwhile takes ${round(percentile(waits, 50))} ms, and at most ${round(Math.max(...waits))}`,
  );
  return cpu / size;
}

export async function benchMonth(rig: Rig): Promise<void> {
  const times: number[] = [];
  for (const size of SIZES) times.push(await measure(rig, size));
  const [small, large] = times;
  if (small && large)
    report(
      'CPU time a person, in the larger office over the smaller',
      large / small,
      'flat, within 1.2',
      large / small <= 1.2,
    );
}
