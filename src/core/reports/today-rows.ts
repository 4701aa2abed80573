// All that is wrong with each person of a page, and what has been done about it.
import { sql } from 'slonik';
import { z } from 'zod';
import { jsonInstant, type Queryable } from '../../platform/postgres/database.js';
import { LICENSE_STATES, stateAt } from '../papers/license-states.js';
import { REMARKS, remarksJson } from '../papers/listed-words.js';
import { lastNotice, lastNoticeIsFiled, presentNotices } from '../outbox/history.js';
import { inDepartments } from '../users/search.js';
import { WRONG_PHONE, wrongPhoneJson } from '../users/wrong-phone.js';
import { CALL_JSON, callJson } from './calls.js';
import { IS_REACHABLE, MAIL_REFUSED, NOT_ON_WHATSAPP, OPEN_CHANNELS } from './unreachable.js';
import { UNANSWERED, USERS_WITH_LAST_CALL, type Workday } from './today-lists.js';
import type { Entry } from './today.js';

const licenseJson = z.object({
  licencia_id: z.int(),
  licencia_tipo_nombre: z.string(),
  licencia_fecha_vencimiento: z.string().nullable(),
  estado: z.enum(LICENSE_STATES),
  dias_restantes: z.int().nullable(),
});

const reviewJson = z.object({
  tipo: z.string(),
  fecha: jsonInstant,
  licencia_tipo_nombre: z.string().nullable(),
  vencimiento_aceptado: z.string().nullable(),
  vencimiento_declarado: z.string().nullable(),
  tenia_vencida: z.boolean(),
  /** Null for a review that is not about a license or another paper. */
  paperId: z.int().nullable(),
  /** Null for a license. */
  kindId: z.int().nullable(),
});

export type OpenReview = z.infer<typeof reviewJson>;

const personRow = z.object({
  usuario_id: z.int(),
  usuario_nombre: z.string(),
  usuario_apellido: z.string(),
  usuario_celular: z.string().nullable(),
  codigo_empleado: z.string().nullable(),
  departamento_nombre: z.string(),
  a_su_cargo: z.boolean(),
  licencias: z.array(licenseJson),
  revisiones: z.array(reviewJson),
  canales: z.array(z.string()),
  sin_canal: z.boolean(),
  correo_rechazado: z.boolean(),
  sin_whatsapp: z.boolean(),
  celular_equivocado: wrongPhoneJson.nullable(),
  aviso_en_archivo: z.boolean(),
  ultimo_aviso: z.object({ canal: z.string(), estado: z.string(), fecha: jsonInstant }).nullable(),
  mensaje: z.object({ texto: z.string(), fecha: jsonInstant }).nullable(),
  ultima_llamada: callJson.nullable(),
  nota: z.string().nullable(),
  remarks: remarksJson,
});

const anyRow = personRow.extend({ usuario_id: z.int().nullable() });
type Row = z.infer<typeof anyRow>;

const releasedRow = anyRow
  .omit({ canales: true, nota: true, remarks: true })
  .extend({ revisiones: z.array(reviewJson.omit({ paperId: true, kindId: true })) });

/** The row in the form of `/api/today`, which covers licenses only. */
export const ofLicensesAlone = (row: Row): z.infer<typeof releasedRow> =>
  releasedRow.parse({ ...row, revisiones: row.revisiones.filter(({ kindId }) => kindId === null) });

/** Who a person is, and what has been done to reach him. */
export const contactRow = anyRow.omit({ licencias: true, revisiones: true, nota: true, remarks: true });

const ERASED = {
  usuario_celular: null,
  canales: [],
  sin_canal: false,
  correo_rechazado: false,
  sin_whatsapp: false,
  celular_equivocado: null,
  aviso_en_archivo: false,
  ultimo_aviso: null,
  mensaje: null,
  ultima_llamada: null,
  nota: null,
  remarks: [],
  usuario_id: null,
  usuario_nombre: '',
  usuario_apellido: '',
  codigo_empleado: null,
  a_su_cargo: false,
  licencias: [],
};

const REVIEW_JSON = sql.fragment`json_build_object(
  'tipo', r.kind, 'fecha', r.created_at, 'tenia_vencida', r.had_expired, 'paperId', r.license_id, 'kindId', r.paper_type_id,
  'licencia_tipo_nombre', coalesce(r.claimed, r.removed, r.accepted) ->> 'type_name',
  'vencimiento_aceptado', nullif(r.hidden_expiry, 'infinity'), 'vencimiento_declarado', r.claimed ->> 'expires_on'
)`;

async function readPeople(
  db: Queryable,
  work: Workday,
  ids: number[],
  papersSince?: Date,
): Promise<Map<number, Row>> {
  if (ids.length === 0) return new Map();
  const notices = presentNotices(papersSince);
  const rows = await db.any(sql.type(personRow)`
    SELECT u.id AS usuario_id, u.first_name AS usuario_nombre, u.last_name AS usuario_apellido,
      u.phone AS usuario_celular, u.employee_code AS codigo_empleado,
      (SELECT name FROM departments WHERE id = u.department_id) AS departamento_nombre,
      ${inDepartments('u', work.departments)} AS a_su_cargo,
      to_json(ARRAY(
        SELECT json_build_object(
          'licencia_id', l.id, 'licencia_tipo_nombre', (SELECT name FROM license_types WHERE id = l.type_id),
          'licencia_fecha_vencimiento', l.expires_on, 'estado', ${stateAt(work)},
          'dias_restantes', l.expires_on - ${work.today}::date
        ) FROM licenses l WHERE l.user_id = u.id AND ${stateAt(work)} <> 'vigente' ORDER BY l.expires_on, l.id
      )) AS licencias,
      to_json(ARRAY(SELECT ${REVIEW_JSON} FROM reviews r WHERE r.user_id = u.id ORDER BY r.hidden_expiry, r.id)) AS revisiones,
      ${OPEN_CHANNELS} AS canales,
      NOT ${IS_REACHABLE} AS sin_canal, ${MAIL_REFUSED} AS correo_rechazado, ${NOT_ON_WHATSAPP} AS sin_whatsapp,
      ${lastNotice(notices)} AS ultimo_aviso, ${lastNoticeIsFiled(notices)} AS aviso_en_archivo, ${WRONG_PHONE} AS celular_equivocado,
      (SELECT json_build_object('texto', w.text, 'fecha', w.written_at) ${UNANSWERED} ORDER BY w.written_at DESC LIMIT 1) AS mensaje,
      CASE WHEN c.id IS NOT NULL THEN ${CALL_JSON} END AS ultima_llamada,
      (SELECT note FROM office_notes WHERE user_id = u.id) AS nota, ${REMARKS} AS remarks
    FROM ${USERS_WITH_LAST_CALL} WHERE u.id = ANY (${sql.array(ids, 'int4')})`);
  return new Map(rows.map((row) => [row.usuario_id, row]));
}

const erasedRow = z.object({ id: z.int(), department: z.string(), review: reviewJson });

async function readErased(db: Queryable, reviewIds: number[]): Promise<Map<number, Row>> {
  if (reviewIds.length === 0) return new Map();
  const rows = await db.any(sql.type(erasedRow)`
    SELECT r.id, coalesce((SELECT name FROM departments WHERE id = r.department_id), '') AS department, ${REVIEW_JSON} AS review
    FROM reviews r WHERE r.id = ANY (${sql.array(reviewIds, 'int4')})`);
  return new Map(
    rows.map(({ id, department, review }) => [
      id,
      { ...ERASED, departamento_nombre: department, revisiones: [review] },
    ]),
  );
}

/** In the order of `entries`, without those who have been erased since they were found. */
export async function readRows(
  db: Queryable,
  work: Workday,
  entries: Pick<Entry, 'id' | 'user_id'>[],
  papersSince?: Date,
): Promise<Row[]> {
  const people = await readPeople(
    db,
    work,
    entries.flatMap(({ user_id: id }) => id ?? []),
    papersSince,
  );
  const erased = await readErased(
    db,
    entries.flatMap(({ id, user_id: userId }) => (userId === null ? id : [])),
  );
  return entries.flatMap(
    ({ id, user_id: userId }) => (userId === null ? erased.get(id) : people.get(userId)) ?? [],
  );
}
