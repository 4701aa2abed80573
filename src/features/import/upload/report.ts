// An upload's report: its rows, and the people who are absent from it.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../../contract/types.js';
import { type Queryable, statement } from '../../../platform/postgres/database.js';
import { allOf, idRow, jsonb } from '../../../platform/sql.js';
import type { Cell } from '../../../platform/spreadsheet/write-table.js';
import type { Absent } from '../absent.js';
import type { Progress } from '../import-users.js';
import { say } from '../wording.js';

/** A row of `import_rows`. */
export interface ReportRow {
  line: number;
  outcome: Schemas['ImportOutcome'];
  situation?: Schemas['ImportSituation'];
  name: string;
  email: string;
  causes: string[];
  noted: boolean;
  asks: boolean;
  messages: number;
  plan: string;
  reading: Schemas['ImportReading'];
  cells?: Cell[];
  user_id?: number;
  identities: string[];
  mentions: number[];
}

const KEPT = ['outcome', 'situation', 'noted', 'asks', 'messages'];
const PERSONAL = ['name', 'email', 'causes', 'reading', 'cells', 'user_id', 'identities', 'mentions'];

/** A real run's rows replace those of its preview, but what an erasure has blanked meanwhile stays blank. */
export async function saveRows(tx: Queryable, importId: number, rows: ReportRow[]): Promise<void> {
  const columns = sql.join(
    ['line', 'plan', ...KEPT, ...PERSONAL].map((name) => sql.identifier([name])),
    sql.fragment`, `,
  );
  const assignments = [...KEPT, ...PERSONAL].map((name) => {
    const [column, keeps] = [sql.identifier([name]), PERSONAL.includes(name)];
    return sql.fragment`${column} = CASE WHEN r.erased AND ${keeps} THEN r.${column} ELSE excluded.${column} END`;
  });
  await tx.query(statement`
    INSERT INTO import_rows AS r (import_id, ${columns})
    SELECT ${importId}, ${columns} FROM jsonb_populate_recordset(NULL::import_rows, ${jsonb(rows)})
    ON CONFLICT (import_id, line) DO UPDATE SET ${sql.join(assignments, sql.fragment`, `)}`);
}

/** By line, what the preview said that these rows would do. A row that an erasure has blanked may do nothing. */
export async function findPlans(
  db: Queryable,
  importId: number,
  batch: { line: number }[],
): Promise<Map<number, string | null>> {
  const rows = await db.any(sql.type(z.object({ line: z.int(), plan: z.string().nullable() }))`
    SELECT line, CASE WHEN erased THEN 'nothing' ELSE plan END AS plan FROM import_rows
    WHERE import_id = ${importId} AND line BETWEEN ${batch[0]?.line ?? 0} AND ${batch.at(-1)?.line ?? 0}`);
  return new Map(rows.map(({ line, plan }) => [line, plan]));
}

export async function readProgress(db: Queryable, importId: number, line: number): Promise<Progress> {
  const rows = await db.any(sql.type(z.object({ line: z.int(), made: z.int().nullable() }))`
    SELECT line, CASE WHEN outcome = 'importada' THEN user_id END AS made FROM import_rows
    WHERE import_id = ${importId} AND line <= ${line} AND (situation = 'en_espera' OR (outcome = 'importada' AND user_id > 0))`);
  return {
    line,
    made: new Map(rows.flatMap((row) => (row.made ? [[row.line, row.made]] : []))),
    waiting: new Set(rows.flatMap((row) => (row.made ? [] : row.line))),
  };
}

const shownRow = z.object({
  fila: z.int(),
  resultado: z.custom<Schemas['ImportOutcome']>(),
  situacion: z.custom<Schemas['ImportSituation']>().nullable(),
  nombre: z.string(),
  correo: z.string(),
  causas: z.array(z.string()),
  mensajes: z.int(),
  pregunta: z.int().nullable(),
  usuario_id: z.int().nullable(),
  lectura: z.custom<Schemas['ImportReading']>().nullable(),
});

interface RowFilter {
  outcome?: string;
  situation?: string;
  noted?: boolean;
  asks?: boolean;
  lifts?: boolean;
  after: string;
  /** The last line that the present pass has settled. Beyond it are the preview's rows. */
  last: number;
  limit: number;
}

export function findRows(
  db: Queryable,
  importId: number,
  filter: RowFilter,
): Promise<readonly Schemas['ImportRow'][]> {
  const { outcome, situation, noted, asks, lifts, after, last, limit } = filter;
  return db.any(sql.type(shownRow)`
    SELECT line AS fila, outcome AS resultado, situation AS situacion, name AS nombre, email AS correo,
      CASE WHEN erased THEN ${jsonb([say('erased').es])} ELSE causes END AS causas, messages AS mensajes, reading AS lectura,
      CASE WHEN asks THEN line END AS pregunta,
      CASE WHEN situation = 'sin_aceptar' AND NOT erased THEN mentions[1] ELSE user_id END AS usuario_id
    FROM import_rows WHERE import_id = ${importId} AND line > ${after}::bigint AND line <= ${last} AND ${allOf(
      outcome && sql.fragment`outcome = ${outcome}`,
      situation && sql.fragment`situation = ${situation}`,
      noted !== undefined && sql.fragment`noted = ${noted}`,
      asks !== undefined && sql.fragment`asks = ${asks}`,
      lifts !== undefined && sql.fragment`(causes ? ${say('liftsHold').es}) = ${lifts}`,
    )}
    ORDER BY line LIMIT ${limit}`);
}

const rowToMend = z.object({ line: z.int(), causes: z.array(z.string()), cells: z.custom<Cell[]>() });

export function findRowsToMend(
  db: Queryable,
  importId: number,
  { after, limit }: { after: number; limit: number },
): Promise<readonly z.infer<typeof rowToMend>[]> {
  return db.any(sql.type(rowToMend)`
    SELECT line, causes, cells FROM import_rows WHERE import_id = ${importId} AND line > ${after} AND cells IS NOT NULL
    ORDER BY line LIMIT ${limit}`);
}

export async function listAbsent(tx: Queryable, importId: number, people: Absent[]): Promise<Absent[]> {
  await tx.query(statement`
    INSERT INTO import_absent (import_id, user_id, is_manager) SELECT ${importId}, id, "isManager"
    FROM jsonb_to_recordset(${jsonb(people)}) AS absent (id int, "isManager" boolean) ON CONFLICT DO NOTHING`);
  return people;
}

/** Marks as disabled, and gives, those of `people` whom the preview named. */
export async function takeAbsent(tx: Queryable, importId: number, people: Absent[]): Promise<Absent[]> {
  const ids = sql.array(
    people.flatMap(({ id, isManager }) => (isManager ? [] : id)),
    'int4',
  );
  const named = await tx.any(sql.type(idRow)`
    UPDATE import_absent SET disabled = true WHERE import_id = ${importId} AND user_id = ANY (${ids}) AND NOT is_manager
    RETURNING user_id AS id`);
  return people.filter((person) => named.some(({ id }) => id === person.id));
}

const absentCounts = z.object({ absent: z.int(), absentManagers: z.int() });

/** After a run that disables the absent, the list keeps only those whom it did disable, and the managers. */
export async function countAbsent(
  db: Queryable,
  importId: number,
  disabledOnly: boolean,
): Promise<z.infer<typeof absentCounts>> {
  if (disabledOnly)
    await db.query(
      statement`DELETE FROM import_absent WHERE import_id = ${importId} AND NOT disabled AND NOT is_manager`,
    );
  return db.one(sql.type(absentCounts)`
    SELECT count(*) FILTER (WHERE NOT is_manager)::int AS absent, count(*) FILTER (WHERE is_manager)::int AS "absentManagers"
    FROM import_absent WHERE import_id = ${importId}`);
}

const absentRow = z.object({
  usuario_id: z.int(),
  nombre: z.string(),
  codigo_empleado: z.string().nullable(),
  departamento: z.string(),
});

export function findListedAbsent(
  db: Queryable,
  importId: number,
  { managers, after, limit }: { managers: boolean; after: string; limit: number },
): Promise<readonly Schemas['ImportAbsentPerson'][]> {
  return db.any(sql.type(absentRow)`
    SELECT u.id AS usuario_id, first_name || ' ' || last_name AS nombre, employee_code AS codigo_empleado,
      d.name AS departamento
    FROM import_absent a JOIN users u ON u.id = a.user_id JOIN departments d ON d.id = u.department_id
    WHERE import_id = ${importId} AND is_manager = ${managers} AND a.user_id > ${after}::bigint
    ORDER BY a.user_id LIMIT ${limit}`);
}
