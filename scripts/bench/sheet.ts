// An office's whole sheet, of 37 columns and ten papers a person: its first load, and next month's.
import assert from 'node:assert/strict';
import type { Schemas } from '../../src/contract/types.js';
import { createCalendar } from '../../src/platform/calendar.js';
import { DEPOTS, isDay, KINDS, widePeople } from '../../test/support/wide-people.js';
import { wideWorkbook } from '../../test/support/wide-sheet.js';
import { type Call, logIn } from '../demo/client.js';
import { createAdmin } from '../demo/command.js';
import { type Cost, importerOf } from './importer.js';
import { report, round } from './measure.js';
import type { Rig } from './rig.js';

export const SIZES = (process.env.BENCH_PEOPLE ?? '350,3500').split(',').map(Number);

/** The service is stopped afterwards, so that its worker takes nothing from what is measured. */
async function asAdministrator(
  rig: Rig,
  DATABASE_URL: string,
  password: string,
  work: (office: Call) => Promise<void>,
): Promise<void> {
  const service = await rig.start(['serve'], { DATABASE_URL });
  await work(await logIn(service.url, { role: 'administrator', login: 'admin', password }));
  await service.stop();
}

/** A database with the sheet's depots and kinds, and an administrator whose login is `admin`. */
export async function newOffice(rig: Rig): Promise<{ DATABASE_URL: string; password: string }> {
  const DATABASE_URL = await rig.newDatabase();
  const { password } = await createAdmin(rig.options({ DATABASE_URL }));
  await asAdministrator(rig, DATABASE_URL, password, async (office) => {
    for (const nombre of DEPOTS) await office('POST', '/departments', { nombre });
    for (const { nombre, vigenciaMeses } of KINDS)
      await office('POST', '/paper-types', { nombre, vigenciaMeses });
  });
  return { DATABASE_URL, password };
}

async function measure(rig: Rig, size: number): Promise<Cost[]> {
  const { DATABASE_URL, password } = await newOffice(rig);
  const today = createCalendar('America/Guatemala').today();
  const { first, next } = widePeople(size, today);
  const run = await importerOf(rig, '--keep-other-columns');
  const costs = [
    await run(DATABASE_URL, await wideWorkbook(first, today), new RegExp(`\\b${size} imported.* 0 refused`)),
    await run(
      DATABASE_URL,
      await wideWorkbook(next, today),
      new RegExp(`\\b${next.length - size} imported, [1-9].* 0 refused`),
    ),
  ];

  // A column that was not read would count as speed.
  await asAdministrator(rig, DATABASE_URL, password, async (office) => {
    const whole = next.findLast(({ papers }) => papers.filter(isDay).length >= KINDS.length - 1);
    const { usuario_id } = await office<Schemas['UserDetail']>('GET', `/employees/${whole?.code}`);
    const { papeles } = await office<Schemas['PaperList']>('GET', `/users/${usuario_id}/papers`);
    assert.equal(
      papeles.filter((paper) => paper.vencimiento_aceptado).length,
      whole?.papers.filter(isDay).length,
    );
  });
  return costs;
}

export async function benchSheet(rig: Rig): Promise<void> {
  const results: { perPerson: number; peak: number }[] = [];
  for (const size of SIZES) {
    const costs = await measure(rig, size);
    for (const [month, { seconds, cpu, peak }] of costs.entries())
      console.log(
        `${size} people, ${month ? "next month's" : 'first load'}: ${round(seconds)} s, ${round(cpu)} CPU-s, peak ${round(peak)} MB`,
      );
    results.push({
      perPerson: costs.reduce((sum, { seconds }) => sum + seconds, 0) / size,
      peak: Math.max(...costs.map(({ peak }) => peak)),
    });
  }
  const [small, large] = results;
  if (!small || !large) return;
  const growth = large.perPerson / small.perPerson;
  report('time a person, in the larger sheet over the smaller', growth, 'flat, within 1.2', growth <= 1.2);
  report('peak MB', large.peak, 'under 200', large.peak < 200);
}
