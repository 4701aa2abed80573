import { sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { ACCEPTED_DEPARTMENT } from '../../core/reviews/placement.js';
import type { Services } from '../../core/services.js';
import { readRecords, readRules } from '../../core/standing/read.js';
import type { Requirement } from '../../core/standing/record.js';
import { standingOn } from '../../core/standing/standing.js';
import { allOf, idRow } from '../../platform/sql.js';

const BATCH = 500;

/** Counts whom a requirement would affect, by judging each person that it concerns with it and without it. */
export async function previewRequirement(
  { db, calendar }: Services,
  proposed: Omit<Requirement, 'id'>,
): Promise<Schemas['RequirementPreview']> {
  const { jobId, departmentId, from: day, kindId, licenseTypes } = proposed;
  const rules = await readRules(db);
  const withIt = { ...rules, requirements: [...rules.requirements, { ...proposed, id: 0 }] };
  const concerned = allOf(
    sql.fragment`NOT disabled`,
    jobId !== null && sql.fragment`job_id = ${jobId}`,
    departmentId !== null && sql.fragment`${ACCEPTED_DEPARTMENT} = ${departmentId}`,
  );
  const counts = { fecha: day, personas: 0, sin_cumplir: 0, impedidas: 0 };
  for (let after: number | undefined = 0; after !== undefined;) {
    const people: readonly { id: number }[] = await db.any(
      sql.type(idRow)`SELECT id FROM users u WHERE id > ${after} AND ${concerned} ORDER BY id LIMIT ${BATCH}`,
    );
    const ids = people.map(({ id }) => id);
    for (const record of (await readRecords(db, calendar, ids)).values()) {
      const { puede_conducir, licencias, papeles } = standingOn(record, withIt, { day, licenseDays: 0 });
      const meets =
        licencias.some(({ vigente, licencia_tipo }) => vigente && licenseTypes.includes(licencia_tipo)) ||
        papeles.some(
          ({ papel_tipo, estado }) => papel_tipo === kindId && ['vigente', 'por_vencer'].includes(estado),
        );
      counts.personas += 1;
      if (!meets) counts.sin_cumplir += 1;
      if (!puede_conducir && standingOn(record, rules, { day, licenseDays: 0 }).puede_conducir)
        counts.impedidas += 1;
    }
    after = people[BATCH - 1]?.id;
  }
  return counts;
}
