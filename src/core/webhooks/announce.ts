// Each event is written by the transaction that causes it, once for each endpoint that takes it.
import { sql, type FragmentSqlToken } from 'slonik';
import type { webhooks } from '../../../generated/types.js';
import type { Schemas } from '../../contract/types.js';
import { instant, statement, type Queryable } from '../../platform/postgres/database.js';
import { jsonb } from '../../platform/sql.js';

export type EventType = Exclude<keyof webhooks, 'webhook.test'>;

/** The row `u` of `users`, as the contract's `EventPerson`. */
const PERSON = sql.fragment`jsonb_build_object(
  'usuario_id', u.id, 'usuario_login', u.login, 'usuario_correo', u.email, 'usuario_nombre', u.first_name,
  'usuario_apellido', u.last_name, 'usuario_celular', u.phone, 'departamento_id', u.department_id,
  'usuario_rol_id', u.role_id, 'deshabilitado', u.disabled, 'codigo_empleado', u.employee_code,
  'puesto_id', u.job_id
)`;

/** With the row `l` of `licenses`, as the contract's `EventLicense`. */
const LICENSE = sql.fragment`${PERSON} || jsonb_build_object(
  'licencia_id', l.id, 'licencia_tipo', l.type_id, 'licencia_fecha_vencimiento', l.expires_on,
  'licencia_tipo_nombre', (SELECT name FROM license_types WHERE id = l.type_id), 'licencia_confirmada', l.confirmed
)`;

/**
 * The id of a `license.expired` event is derived, so that a lapse which is found twice is sent once. A date that is put
 * back after another gets a new id, or a receiver would drop the event as a repeat.
 */
const LAPSE_ID = sql.fragment`left(encode(sha256(convert_to(concat_ws(
  ' ', e.id, extract(epoch FROM e.created_at), data->'licencia_id', data->'licencia_fecha_vencimiento', (
    SELECT max(id) FROM license_history h WHERE h.user_id = event.user_id AND license_id = (data->>'licencia_id')::int
      AND expires_on IS DISTINCT FROM (data->>'licencia_fecha_vencimiento')::date
  )
), 'UTF8')), 'hex'), 32)::uuid`;

/** `from` gives the rows `u`, and may look at the endpoint `e`. */
export function announcement(
  type: EventType,
  from: FragmentSqlToken,
  data: FragmentSqlToken = PERSON,
): FragmentSqlToken {
  const now = instant(new Date());
  const id = type === 'license.expired' ? LAPSE_ID : sql.fragment`gen_random_uuid()`;
  return sql.fragment`
    INSERT INTO webhook_deliveries (id, endpoint_id, user_id, type, data, occurred_at, next_attempt_at)
    SELECT ${id}, e.id, event.user_id, ${type}::text, event.data, ${now}, ${now}
    FROM (
      -- The lock makes an endpoint that is being removed drop out, where its foreign key would fail the change.
      SELECT * FROM webhook_endpoints WHERE NOT disabled AND (events IS NULL OR ${type}::text = ANY (events)) FOR KEY SHARE
    ) e, LATERAL (SELECT u.id AS user_id, ${data} AS data FROM ${from}) event
    ON CONFLICT DO NOTHING`;
}

type PersonEvent =
  | [type: 'user.disabled', userId: number]
  | [type: 'user.deleted', userId: number, more?: Pick<Schemas['EventErased'], 'unido_a'>]
  | [type: 'user.updated', userId: number, more: Omit<Schemas['EventChange'], keyof Schemas['EventPerson']>]
  | [type: 'mail.failed', userId: number, more: Omit<Schemas['EventMail'], keyof Schemas['EventPerson']>];

export async function announce(tx: Queryable, ...[type, userId, more]: PersonEvent): Promise<void> {
  const who = type === 'user.deleted' ? sql.fragment`jsonb_build_object('usuario_id', u.id)` : PERSON;
  const data = sql.fragment`${who} || ${JSON.stringify(more ?? {})}::jsonb`;
  await tx.query(statement`${announcement(type, sql.fragment`users u WHERE u.id = ${userId}`, data)}`);
}

/** `which` holds ids, or is a condition on the license `l` and the endpoint `e`. With `today`, the days left are told. */
export async function announceLicenses(
  tx: Queryable,
  type: Extract<EventType, `license.${string}`>,
  which: number[] | FragmentSqlToken,
  today?: string,
): Promise<void> {
  if (Array.isArray(which) && which.length === 0) return;
  const condition = Array.isArray(which) ? sql.fragment`l.id = ANY (${sql.array(which, 'int4')})` : which;
  const data = today
    ? sql.fragment`${LICENSE} || jsonb_build_object('dias_restantes', l.expires_on - ${today}::date)`
    : LICENSE;
  const from = sql.fragment`licenses l JOIN users u ON u.id = l.user_id WHERE ${condition}`;
  await tx.query(statement`${announcement(type, from, data)}`);
}

/** What an event says besides who its person is. */
export type News = { userId: number } & (
  | {
      type: Extract<EventType, `paper.${string}`>;
      more: Omit<Schemas['EventPaper'], keyof Schemas['EventPerson']>;
    }
  | { type: 'eligibility.changed'; more: Omit<Schemas['EventEligibility'], keyof Schemas['EventPerson']> }
);

/** One statement for each type. */
export async function announceAll(tx: Queryable, news: readonly News[]): Promise<void> {
  for (const type of new Set(news.map((one) => one.type))) {
    const rows = jsonb(news.filter((one) => one.type === type));
    const from = sql.fragment`jsonb_to_recordset(${rows}) n ("userId" int, more jsonb) JOIN users u ON u.id = n."userId"`;
    await tx.query(statement`${announcement(type, from, sql.fragment`${PERSON} || n.more`)}`);
  }
}

/** Adds its event to a statement that inserts or deletes a review and returns its row. */
export function withReviewEvent(
  write: FragmentSqlToken,
  step: 'opened' | 'closed',
  isPaper: boolean,
  more: Pick<Schemas['EventReview'], 'resultado'> = {},
): FragmentSqlToken {
  const data = isPaper
    ? sql.fragment`${PERSON} || jsonb_build_object(
        'revision_id', r.id, 'papel_id', r.license_id, 'papel_tipo', r.paper_type_id, 'por_revisar', ${step === 'opened'}::boolean,
        'papel_tipo_nombre', (SELECT name FROM paper_types WHERE id = r.paper_type_id),
        'papel_fecha_vencimiento', coalesce(r.claimed, r.removed) -> 'expires_on'
      )`
    : sql.fragment`jsonb_build_object(
        'revision_id', r.id, 'tipo', r.kind, 'usuario_id', r.user_id, 'codigo_empleado', u.employee_code,
        'departamento_id', r.department_id, 'licencia_id', r.license_id
      )`;
  // The review of an erased account has no user.
  const from = sql.fragment`written r LEFT JOIN users u ON u.id = r.user_id`;
  const type = isPaper ? (`paper.review_${step}` as const) : (`review.${step}` as const);
  return sql.fragment`WITH written AS (${write}) ${announcement(type, from, sql.fragment`${jsonb(more)} || ${data}`)}`;
}

const PERSONAL = [
  'usuario_login',
  'usuario_correo',
  'usuario_nombre',
  'usuario_apellido',
  'usuario_celular',
  'codigo_empleado',
  'licencia_fecha_vencimiento',
  'papel_fecha_vencimiento',
  'motivo',
];

/** An erased person's events are still owed, but no longer say who they were. */
export async function anonymizeEvents(tx: Queryable, userId: number): Promise<void> {
  await tx.query(statement`
    UPDATE webhook_deliveries SET data = (
      SELECT jsonb_object_agg(key, CASE WHEN key = 'impedimentos' THEN '[]' WHEN key <> ALL (${sql.array(PERSONAL, 'text')}) THEN value END)
      FROM jsonb_each(data - 'dias_restantes')
    ) WHERE user_id = ${userId}`);
}
