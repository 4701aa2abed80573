import type { Schemas } from '../../contract/types.js';
import { readDepartmentNames } from '../../core/catalogs/queries.js';
import type { Services } from '../../core/services.js';
import { readRecords, readRules } from '../../core/standing/read.js';
import { countPerson } from './count-person.js';
import { figuresOf } from './figures.js';
import { periodOf } from './period.js';
import { findPeople, readWork } from './queries.js';
import { createTallies } from './tally.js';

/** How many people are judged at once. It is small, because other requests are served only between two batches. */
const BATCH = 25;

/** `month` must have begun. Undefined `departments` means the whole firm. */
export async function readReport(
  { db, calendar }: Pick<Services, 'db' | 'calendar'>,
  month: string,
  departments: number[] | undefined,
): Promise<Schemas['MonthlyReport']> {
  const [period, tallies] = [periodOf(month, calendar.today()), createTallies(departments)];
  const count = { period, tallies, rules: await readRules(db) };
  const people = await findPeople(db, departments);
  for (let at = 0; at < people.length; at += BATCH) {
    const ids = people.slice(at, at + BATCH);
    const records = await readRecords(db, calendar, ids);
    for (const [id, work] of await readWork(db, calendar, ids, period.month)) {
      const record = records.get(id);
      if (record) countPerson(count, record, work);
    }
  }

  const nameOf = await readDepartmentNames(db);
  return {
    mes: month,
    hasta: period.month.last,
    en_curso: period.month.isOngoing,
    toda_la_empresa: departments === undefined,
    total: figuresOf(count, tallies.total),
    departamentos: [...tallies.departments]
      .map(([id, tally]) => ({
        departamento_id: id,
        departamento_nombre: nameOf(id),
        cifras: figuresOf(count, tally),
      }))
      .sort((a, b) => a.departamento_nombre.localeCompare(b.departamento_nombre, 'es')),
  };
}
