// An upload's report: its rows, and the people who are absent from it.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../../contract/types.js';
import { type Queryable, statement } from '../../../platform/postgres/database.js';
import { allOf, idRow, jsonb } from '../../../platform/sql.js';
import type { Absent } from '../person/queries.js';
import type { Cell } from '../../../platform/spreadsheet/write-table.js';

/** A row of `import_rows`. */
export interface ReportRow {
  line: number;
  outcome: Schemas['ImportOutcome'];
  situation?: Schemas['ImportSituation'];
  name: string;
  email: string;
  causes: string[];
  noted: boolean;
  messages: number;
  plan: string;
  reading: Schemas['ImportReading'];
  cells?: Cell[];
  user_id?: number;
  identities: string[];
  mentions: number[];
}

const KEPT = ['outcome', 'situation', 'noted', 'messages'];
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

/** What the preview said that these lines would do. A row that an erasure has blanked may do nothing. */
export async function findPlans(db: Queryable, importId: number, lines: number[]): Promise<Set<string>> {
  const rows = await db.any(sql.type(z.object({ plan: z.string() }))`
    SELECT plan FROM import_rows
    WHERE import_id = ${importId} AND line BETWEEN ${Math.min(...lines)} AND ${Math.max(...lines)}
      AND plan IS NOT NULL AND NOT erased`);
  return new Set(rows.map(({ plan }) => plan));
}

const ERASED = 'Se borró de este informe, porque la cuenta a la que se refería fue eliminada';

const shownRow = z.object({
  fila: z.int(),
  resultado: z.custom<Schemas['ImportOutcome']>(),
  situacion: z.custom<Schemas['ImportSituation']>().nullable(),
  nombre: z.string(),
  correo: z.string(),
  causas: z.array(z.string()),
  mensajes: z.int(),
  usuario_id: z.int().nullable(),
  lectura: z.custom<Schemas['ImportReading']>().nullable(),
});

interface RowFilter {
  outcome?: string;
  situation?: string;
  noted?: boolean;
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
  const { outcome, situation, noted, after, last, limit } = filter;
  return db.any(sql.type(shownRow)`
    SELECT line AS fila, outcome AS resultado, situation AS situacion, name AS nombre, email AS correo,
      CASE WHEN erased THEN ${jsonb([ERASED])} ELSE causes END AS causas, messages AS mensajes, reading AS lectura,
      CASE WHEN situation = 'sin_aceptar' AND NOT erased THEN mentions[1] ELSE user_id END AS usuario_id
    FROM import_rows WHERE import_id = ${importId} AND line > ${after}::bigint AND line <= ${last} AND ${allOf(
      outcome && sql.fragment`outcome = ${outcome}`,
      situation && sql.fragment`situation = ${situation}`,
      noted !== undefined && sql.fragment`noted = ${noted}`,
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

const idsOf = (people: readonly Absent[]): ReturnType<typeof sql.array> =>
  sql.array(
    people.map(({ id }) => id),
    'int4',
  );

export async function listAbsent(
  tx: Queryable,
  importId: number,
  people: readonly Absent[],
): Promise<readonly Absent[]> {
  await tx.query(statement`
    INSERT INTO import_absent (import_id, user_id) SELECT ${importId}, unnest(${idsOf(people)}) ON CONFLICT DO NOTHING`);
  return people;
}

/** Marks as disabled, and gives, those of `people` whom the preview named. */
export async function takeAbsent(
  tx: Queryable,
  importId: number,
  people: readonly Absent[],
): Promise<readonly Absent[]> {
  const named = await tx.any(sql.type(idRow)`
    UPDATE import_absent SET disabled = true WHERE import_id = ${importId} AND user_id = ANY (${idsOf(people)})
    RETURNING user_id AS id`);
  return people.filter((person) => named.some(({ id }) => id === person.id));
}

/** After a run that disables the absent, the list keeps only those whom it did disable. */
export async function countAbsent(db: Queryable, importId: number, disabledOnly: boolean): Promise<number> {
  if (disabledOnly)
    await db.query(statement`DELETE FROM import_absent WHERE import_id = ${importId} AND NOT disabled`);
  const { total } = await db.one(sql.type(z.object({ total: z.int() }))`
    SELECT count(*)::int AS total FROM import_absent WHERE import_id = ${importId}`);
  return total;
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
  { after, limit }: { after: string; limit: number },
): Promise<readonly Schemas['ImportAbsentPerson'][]> {
  return db.any(sql.type(absentRow)`
    SELECT u.id AS usuario_id, first_name || ' ' || last_name AS nombre, employee_code AS codigo_empleado,
      d.name AS departamento
    FROM import_absent a JOIN users u ON u.id = a.user_id JOIN departments d ON d.id = u.department_id
    WHERE import_id = ${importId} AND a.user_id > ${after}::bigint ORDER BY a.user_id LIMIT ${limit}`);
}
