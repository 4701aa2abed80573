// What an import must know of the office before it can read a file, and what it remembers for the next one.
import { sql } from 'slonik';
import { z } from 'zod';
import type { PaperType } from '../../core/catalogs/paper-types.js';
import { type Catalogs, readCatalogs } from '../../core/catalogs/queries.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { WHATSAPP_IS_ON } from '../../core/outbox/channels.js';
import { type Job, readJobs } from '../../core/standing/jobs.js';
import { readRules } from '../../core/standing/read.js';
import type { Rules } from '../../core/standing/record.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import type { DateOrder } from '../../platform/spreadsheet/dates.js';
import { jsonb } from '../../platform/sql.js';
import type { Choice } from './columns/columns.js';
import type { Alias } from './row/catalog-names.js';

/** What someone has said about a file. It holds for the next one with headings like its own. */
export interface Answers {
  choices?: Choice[];
  aliases?: Alias[];
  /** The statuses that are holds. */
  holds?: string[];
  /** Of each new person whose row names none. Remembered as null once two were given: depots share a template. */
  department?: number | null;
  dateOrder?: DateOrder;
  sheetName?: string;
  allSheets?: boolean;
  keepsOthers?: boolean;
  lostZeros?: boolean;
  /** Only what is remembered has these two: the file's headings, and digests of the latest files, oldest first. */
  headings?: string[];
  files?: string[];
}

const officeRow = z.object({
  /** The departments that have a supervisor or a driver. */
  staffed: z.array(z.int()),
  hasWhatsapp: z.boolean(),
  /** By the digest of a file's headings. */
  remembered: z.custom<Record<string, Answers>>(),
});

export interface Office extends z.infer<typeof officeRow> {
  catalogs: Catalogs;
  rules: Rules;
  /** Those that are not retired. */
  kinds: PaperType[];
  jobs: Job[];
}

export async function readOffice(db: Queryable): Promise<Office> {
  const found = await db.one(sql.type(officeRow)`
    SELECT ${WHATSAPP_IS_ON} AS "hasWhatsapp",
      (SELECT coalesce(json_object_agg(headings_digest, choices), '{}') FROM import_choices) AS remembered,
      to_json(ARRAY(SELECT department_id FROM supervisors UNION SELECT id FROM departments d WHERE EXISTS (
        SELECT FROM users u WHERE department_id = d.id AND accepted_at IS NOT NULL AND NOT disabled
          AND role_id <> ${ADMINISTRATOR} AND NOT EXISTS (SELECT FROM supervisors WHERE user_id = u.id)
      ))) AS staffed`);
  const [catalogs, rules, jobs] = [await readCatalogs(db), await readRules(db), await readJobs(db)];
  return {
    ...found,
    catalogs,
    rules,
    jobs,
    kinds: [...rules.kinds.values()].filter(({ retired_on }) => !retired_on),
  };
}

export async function remember(db: Queryable, digest: string, answers: Answers): Promise<void> {
  const isEmpty = Object.values({ ...answers, headings: [], files: [] }).every(
    (value) => !value || (Array.isArray(value) && value.length === 0),
  );
  await db.query(
    isEmpty && answers.department !== null
      ? statement`DELETE FROM import_choices WHERE headings_digest = ${digest}`
      : statement`INSERT INTO import_choices VALUES (${digest}, ${jsonb(answers)})
        ON CONFLICT (headings_digest) DO UPDATE SET choices = excluded.choices`,
  );
}
