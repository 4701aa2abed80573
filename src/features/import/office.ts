// What an import must know of the office before it can read a file, and what it remembers for the next one.
import { sql } from 'slonik';
import { z } from 'zod';
import type { PaperType } from '../../core/catalogs/paper-types.js';
import { type Catalogs, readCatalogs } from '../../core/catalogs/queries.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { WHATSAPP_IS_ON } from '../../core/outbox/channels.js';
import type { Services } from '../../core/services.js';
import { type Job, readJobs } from '../../core/standing/jobs.js';
import { readRules } from '../../core/standing/read.js';
import type { Rules } from '../../core/standing/record.js';
import type { Named } from '../../core/users/names.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import type { DateOrder } from '../../platform/spreadsheet/dates.js';
import { jsonb } from '../../platform/sql.js';
import type { Choice } from './columns/columns.js';
import type { Alias } from './row/catalog-names.js';

export interface FilePrint {
  /** A digest of the cells that are read, but for notes and own fields, whatever the order of the rows and columns. */
  contents: string;
  /** A digest of every cell but passwords, which stays the same when a column comes to be read. */
  cells: string;
  /** The keys of the departments that the file names. */
  places: string[];
}

export const isSameFile = (a: FilePrint, b: FilePrint): boolean =>
  a.contents === b.contents || a.cells === b.cells;

/** What someone has said about a file. It holds for the next one with headings like its own. */
export interface Answers {
  choices?: Choice[];
  aliases?: Alias[];
  /** The statuses that are holds. */
  holds?: string[];
  /**
   * The department of each new person whose row names none. Once two different ones have been given for the same
   * headings, null is remembered, because several depots share that template.
   */
  department?: number | null;
  dateOrder?: DateOrder;
  sheetName?: string;
  allSheets?: boolean;
  keepsOthers?: boolean;
  lostZeros?: boolean;
  /**
   * The last three are never given, only remembered: the file's headings, a digest of their order, and the latest
   * files, oldest first.
   */
  headings?: string[];
  order?: string;
  files?: FilePrint[];
}

const officeRow = z.object({
  /** The departments that have a supervisor or a driver. */
  staffed: z.array(z.int()),
  hasWhatsapp: z.boolean(),
  /** The records that merges removed, each with the person who stayed. It goes back as far as the audit record does. */
  merged: z.array(z.object({ id: z.int(), name: z.string(), gone: z.custom<Named>() })),
  /** By the digest of a file's headings. */
  remembered: z.custom<Record<string, Answers>>(),
});

export interface Office extends z.infer<typeof officeRow> {
  catalogs: Catalogs;
  rules: Rules;
  /** The kinds of paper that are not retired. */
  kinds: PaperType[];
  /** The kinds that are reserved or unannounced. Retired ones count, because a sheet may still have their columns. */
  privateKinds: PaperType[];
  jobs: Job[];
  today: string;
}

export async function readOffice({ db, calendar }: Services): Promise<Office> {
  const found = await db.one(sql.type(officeRow)`
    SELECT ${WHATSAPP_IS_ON} AS "hasWhatsapp",
      (SELECT coalesce(json_object_agg(headings_digest, choices), '{}') FROM import_choices) AS remembered,
      to_json(ARRAY(
        SELECT json_build_object('id', u.id, 'name', first_name || ' ' || last_name, 'gone', json_build_object(
          'usuarioNombre', before ->> 'usuario_nombre', 'usuarioApellido', before ->> 'usuario_apellido',
          'usuarioDpi', before ->> 'usuario_dpi'
        )) FROM audit_events e JOIN users u ON u.id = e.user_id WHERE kind = 'registros_unidos' AND before ? 'usuario_nombre'
      )) AS merged,
      to_json(ARRAY(SELECT department_id FROM supervisors UNION SELECT id FROM departments d WHERE EXISTS (
        SELECT FROM users u WHERE department_id = d.id AND accepted_at IS NOT NULL AND NOT disabled
          AND role_id <> ${ADMINISTRATOR} AND NOT EXISTS (SELECT FROM supervisors WHERE user_id = u.id)
      ))) AS staffed`);
  const [catalogs, rules, jobs] = [await readCatalogs(db), await readRules(db), await readJobs(db)];
  const kinds = [...rules.kinds.values()];
  return {
    ...found,
    catalogs,
    rules,
    jobs,
    kinds: kinds.filter(({ retired_on }) => !retired_on),
    privateKinds: kinds.filter(({ reserved, tells_person }) => reserved || !tells_person),
    today: calendar.today(),
  };
}

/** Stores empty answers too. Otherwise the next import would recall those of a file with nearly the same headings. */
export async function remember(db: Queryable, digest: string, answers: Answers): Promise<void> {
  await db.query(statement`INSERT INTO import_choices VALUES (${digest}, ${jsonb(answers)})
    ON CONFLICT (headings_digest) DO UPDATE SET choices = excluded.choices`);
}
