// What the whole sheet says of each person: the office's word alone, and never a claim.
import { sql } from 'slonik';
import { z } from 'zod';
import { REMARKS, remarksJson } from '../../core/papers/listed-words.js';
import type { Paper } from '../../core/papers/paper.js';
import { readLicensesOf, readOtherPapersOf } from '../../core/papers/read-papers.js';
import { ACCEPTED_DEPARTMENT } from '../../core/reviews/placement.js';
import type { Services } from '../../core/services.js';
import { readRecords } from '../../core/standing/read.js';
import type { Rules } from '../../core/standing/record.js';
import { type Standing, standingOn } from '../../core/standing/standing.js';
import { NOTES, notesJson } from '../../core/users/notes.js';
import { ACCEPTED_ROW, WHOLE_VERSION } from '../../core/users/office-word.js';
import type { Queryable } from '../../platform/postgres/database.js';

const text = z.string().nullable();
const personRow = z.object({
  id: z.int(),
  employee_code: text,
  first_name: text,
  last_name: text,
  dpi: text,
  document_type: text,
  nit: text,
  birth_date: text,
  phone: text,
  whatsapp_consent: z.boolean(),
  email: text,
  login: text,
  department: text,
  job: text,
  role: text,
  supervised: text,
  version: z.int(),
  disabled: z.boolean(),
  leaves_on: text,
  is_accepted: z.boolean(),
  notes: notesJson,
  remarks: remarksJson,
});

export type SheetPerson = z.infer<typeof personRow> & {
  licenses: Paper[];
  papers: Paper[];
  standing: Standing;
};

export async function readSheetPeople(
  { db, calendar }: Services,
  rules: Rules,
  { after, limit }: { after: number; limit: number },
): Promise<SheetPerson[]> {
  const people = await db.any(sql.type(personRow)`
    SELECT u.id, employee_code, first_name, last_name, dpi, nit, birth_date, phone, whatsapp_consent, email, login,
      ${WHOLE_VERSION} AS version, disabled, leaves_on, accepted_at IS NOT NULL AS is_accepted, ${NOTES} AS notes, ${REMARKS} AS remarks,
      (SELECT name FROM document_types WHERE id = u.document_type_id) AS document_type,
      (SELECT name FROM departments WHERE id = ${ACCEPTED_DEPARTMENT}) AS department,
      (SELECT name FROM jobs WHERE id = u.job_id) AS job,
      (SELECT name FROM roles WHERE id = u.role_id) AS role,
      (SELECT string_agg(name, ', ' ORDER BY name) FROM supervisors s JOIN departments d ON d.id = s.department_id
        WHERE user_id = u.id) AS supervised
    FROM (SELECT stored FROM users stored WHERE id > ${after} ORDER BY id LIMIT ${limit}) page,
      ${ACCEPTED_ROW} u
    ORDER BY u.id`);
  const ids = people.map(({ id }) => id);
  const [licenses, papers] = [await readLicensesOf(db, ids), await readOtherPapersOf(db, ids)];
  const records = await readRecords(db, calendar, ids);
  return people.flatMap((person) => {
    const record = records.get(person.id);
    // Erased meanwhile.
    if (!record) return [];
    const standing = standingOn(record, rules, { day: calendar.today(), licenseDays: 0 });
    return {
      ...person,
      licenses: licenses.get(person.id) ?? [],
      papers: papers.get(person.id) ?? [],
      standing,
    };
  });
}

const usedRow = z.object({ licenseTypes: z.array(z.int()), ownFields: z.array(z.string()) });

/** The types of license and the own fields that anyone has, which each get their columns. */
export const readUsedColumns = (db: Queryable): Promise<z.infer<typeof usedRow>> =>
  db.one(sql.type(usedRow)`SELECT
    to_json(ARRAY(
      SELECT type_id FROM licenses UNION SELECT type_id FROM paper_remarks WHERE is_license
      UNION SELECT (accepted ->> 'type_id')::int FROM reviews WHERE paper_type_id IS NULL AND accepted ? 'type_id'
      ORDER BY 1
    )) AS "licenseTypes",
    to_json(ARRAY(
      SELECT field ->> 'nombre' FROM office_notes, jsonb_array_elements(fields) WITH ORDINALITY AS own (field, place)
      GROUP BY 1 ORDER BY max(place), 1
    )) AS "ownFields"`);
