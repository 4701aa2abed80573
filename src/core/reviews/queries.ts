import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { isoInstant, type Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import { paperTypeRow } from '../catalogs/paper-types.js';
import { filesJson, filesOf } from '../photos/photos.js';
import { type Actor, seesReserved } from '../policy/actor.js';
import { shownIdentity } from './identity.js';
import { remarksOn } from './remarks.js';
import { type Card, cardJson, identityJson } from './review.js';

/** Whether the managers of `departments` see the row `r` of `reviews`. Undefined means all departments. */
export function inSightOf(departments: number[] | undefined): FragmentSqlToken {
  if (!departments) return sql.fragment`true`;
  const ids = sql.array(departments, 'int4');
  return sql.fragment`(r.department_id = ANY (${ids}) OR r.former_department_id = ANY (${ids}))`;
}

/** The row `r` of `reviews` is about a license or a person, and not about another paper. */
export const OF_NO_OTHER_PAPER = sql.fragment`r.paper_type_id IS NULL`;

/** Whether a license of this person has expired, as accepted or as claimed. A claim or a removal does not hide one. */
export const hasExpiredOn = (today: string, userId: FragmentSqlToken): FragmentSqlToken => sql.fragment`(
  EXISTS (SELECT FROM licenses WHERE user_id = ${userId} AND expires_on < ${today}::date)
  OR EXISTS (SELECT FROM reviews WHERE user_id = ${userId} AND paper_type_id IS NULL AND hidden_expiry < ${today}::date))`;

export async function holdsExpired(db: Queryable, userId: number, today: string): Promise<boolean> {
  const { found } = await db.one(sql.type(z.object({ found: z.boolean() }))`
    SELECT ${hasExpiredOn(today, sql.fragment`${userId}`)} AS found`);
  return found;
}

/** A department may have left the catalog since the person moved away from it. */
const nameOfDepartment = (id: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`coalesce((SELECT name FROM departments WHERE id = ${id}), 'Departamento ' || ${id})`;

const CARD_ENTRIES = sql.fragment`license_history h
  WHERE user_id = r.user_id AND license_id = r.license_id AND effect IS NOT NULL
    AND NOT EXISTS (SELECT FROM license_history WHERE undoes = h.id)`;

/** The expiry before the first card that has been entered beside the claim of the row `r`. */
const EXPIRY_BEFORE_LIST = sql.fragment`(
  SELECT expires_on FROM ${CARD_ENTRIES}
    AND id < (SELECT min(id) FROM ${CARD_ENTRIES} AND effect = 'begins' AND counts_from > r.claimed_at)
  ORDER BY id DESC LIMIT 1)`;

const listedRow = z.object({
  revision_id: z.int(),
  tipo: z.string(),
  creada_en: isoInstant,
  usuario_id: z.int().nullable(),
  usuario_nombre: z.string().nullable(),
  usuario_apellido: z.string().nullable(),
  usuario_celular: z.string().nullable(),
  codigo_empleado: z.string().nullable(),
  departamento_id: z.int(),
  departamento_nombre: z.string(),
  licencia_id: z.int().nullable(),
  foto_id: z.int().nullable(),
  duplicado_de: z.int().nullable(),
  licencia_vencida: z.boolean(),
  vencimiento_anterior: z.string().nullable(),
  accepted: cardJson.nullable(),
  claimed: cardJson.nullable(),
  removed: cardJson.nullable(),
  former: z.object({ departamento_id: z.int(), departamento_nombre: z.string() }).nullable(),
  birthDate: z.string().nullable(),
  hiddenExpiry: z.string().nullable(),
  isListed: z.boolean(),
  wasBarred: z.boolean(),
  identities: z.tuple([identityJson, identityJson]).nullable(),
  archivos: filesJson,
  paperType: paperTypeRow.nullable(),
  issuedOn: z.string().nullable(),
});

export const valuesOfCard = (card: Card): Schemas['ReviewValues'] => ({
  licencia_tipo: card.type_id,
  licencia_tipo_nombre: card.type_name,
  licencia_numero: card.number,
  licencia_fecha_vencimiento: card.expires_on,
});

/** Pass `isHidden` for a reader who may not see the number. */
export const valuesOfPaper = (card: Card, isHidden = false): Schemas['ReviewValues'] => ({
  papel_tipo: card.type_id,
  papel_tipo_nombre: card.type_name,
  papel_numero: (!isHidden && card.number) || null,
  papel_fecha_vencimiento: card.expires_on,
});

const PAPER_KINDS: Record<string, string> = {
  licencia_nueva: 'papel_nuevo',
  licencia_cambiada: 'papel_cambiado',
  licencia_eliminada: 'papel_eliminado',
};

/** What answers call a review of this kind when it is about another paper. */
export const kindForPaper = (kind: string): string => PAPER_KINDS[kind] ?? kind;

function toReview(row: z.infer<typeof listedRow>, { today, by }: ReviewFilter): Schemas['Review'] {
  const { accepted, claimed, removed, former, identities, birthDate, hiddenExpiry, isListed, ...rest } = row;
  const { paperType, issuedOn, wasBarred, ...shown } = rest;
  const observaciones = remarksOn(
    { accepted, claimed, birthDate, hiddenExpiry, isListed, paperType, wasBarred },
    today,
  );
  if (paperType) {
    const isHidden = paperType.reserved && !seesReserved(by, shown.usuario_id ?? 0);
    const valuesOf = (card: Card): Schemas['ReviewValues'] =>
      valuesOfPaper({ ...card, type_name: paperType.name }, isHidden);
    return {
      ...shown,
      ...(isHidden && { foto_id: null, archivos: [] }),
      tipo: kindForPaper(shown.tipo),
      licencia_id: null,
      papel_id: shown.licencia_id ?? undefined,
      reservado: paperType.reserved,
      aceptado: accepted && valuesOf(accepted),
      declarado: claimed && { ...valuesOf(claimed), vigente_desde: issuedOn },
      retirado: removed && valuesOf(removed),
      observaciones,
    };
  }
  const { departamento_id, departamento_nombre } = shown;
  const [aceptado = null, declarado = null] =
    shown.tipo === 'cambio_departamento'
      ? [former, { departamento_id, departamento_nombre }]
      : (identities?.map(shownIdentity) ?? [accepted, claimed].map((card) => card && valuesOfCard(card)));
  return { ...shown, aceptado, declarado, retirado: removed && valuesOfCard(removed), observaciones };
}

interface ReviewFilter {
  departments: number[] | undefined;
  today: string;
  /** Who reads them. */
  by: Actor;
  withPapers?: boolean;
  userId?: number;
  after?: string;
  limit: number;
}

/** Oldest first, without those of disabled people. */
export async function findReviews(db: Queryable, filter: ReviewFilter): Promise<Schemas['Review'][]> {
  const { departments, today, withPapers, userId, after, limit } = filter;
  const rows = await db.any(sql.type(listedRow)`
    SELECT r.id AS revision_id, r.kind AS tipo, r.created_at AS creada_en, r.user_id AS usuario_id,
      u.first_name AS usuario_nombre, u.last_name AS usuario_apellido, u.phone AS usuario_celular,
      u.employee_code AS codigo_empleado, r.department_id AS departamento_id,
      ${nameOfDepartment(sql.fragment`r.department_id`)} AS departamento_nombre,
      r.license_id AS licencia_id, r.photo_id AS foto_id, r.duplicate_of AS duplicado_de,
      r.accepted, r.claimed, r.removed, ${EXPIRY_BEFORE_LIST} AS vencimiento_anterior,
      ${filesOf(sql.fragment`r.photo_id`)} AS archivos,
      (SELECT to_json(t) FROM paper_types t WHERE id = r.paper_type_id) AS "paperType",
      (SELECT valid_from FROM license_history WHERE id = r.entry_id) AS "issuedOn",
      -- The accepted one, or he could move his birthday to fit the date that he claims.
      coalesce((SELECT identity FROM reviews WHERE user_id = u.id AND identity IS NOT NULL), to_jsonb(own)) ->> 'birth_date' AS "birthDate",
      CASE WHEN r.identity IS NOT NULL THEN jsonb_build_array(r.identity, own) END AS identities,
      EXISTS (
        SELECT FROM listed_values
        WHERE user_id = u.id AND licenses -> (r.claimed ->> 'type_id') ->> 'expires_on' = r.claimed ->> 'expires_on'
      ) AS "isListed",
      CASE WHEN r.former_department_id IS NOT NULL THEN json_build_object(
        'departamento_id', r.former_department_id,
        'departamento_nombre', ${nameOfDepartment(sql.fragment`r.former_department_id`)}
      ) END AS former,
      CASE WHEN r.hidden_expiry < ${today}::date THEN r.hidden_expiry END AS "hiddenExpiry",
      r.was_barred AS "wasBarred",
      r.had_expired OR ${hasExpiredOn(today, sql.fragment`r.user_id`)} AS licencia_vencida
    FROM (
      SELECT * FROM reviews r WHERE ${allOf(
        sql.fragment`NOT r.disabled AND ${inSightOf(departments)}`,
        !withPapers && OF_NO_OTHER_PAPER,
        userId && sql.fragment`r.user_id = ${userId}`,
        after && sql.fragment`r.id > ${after}::bigint`,
      )} ORDER BY r.id LIMIT ${limit}
    ) r LEFT JOIN users u ON u.id = r.user_id,
      LATERAL (SELECT u.first_name, u.last_name, u.dpi, u.document_type_id, u.birth_date) own
    ORDER BY r.id`);
  return rows.map((row) => toReview(row, filter));
}
