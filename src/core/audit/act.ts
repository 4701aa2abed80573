import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { jsonInstant } from '../../platform/postgres/database.js';
import type { ActorKind } from '../policy/actor.js';

const SPANISH: Record<ActorKind, string> = {
  person: 'persona',
  link: 'enlace',
  supervisor: 'supervisor',
  administrator: 'administrador',
  key: 'clave',
  import: 'importacion',
  command: 'comando',
  visitor: 'visitante',
};

/** A stored kind of actor, as the contract's `ActorKind`. */
export const actorKindOf = (column: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`${JSON.stringify(SPANISH)}::jsonb ->> ${column}`;

export const nameOfUser = (id: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`(SELECT first_name || ' ' || last_name FROM users WHERE id = ${id})`;

export const actJson = z.object({
  fecha: jsonInstant,
  actor_tipo: z.string().nullable(),
  actor_id: z.int().nullable(),
  actor_nombre_completo: z.string().nullable(),
  clave_api: z.string().nullable(),
});

/** The columns of `table` that say when and by whom, as the contract's `Act`. */
export function actOf(
  table: string,
  columns: [at: string, kind: string, actorId: string, apiKey?: string],
): FragmentSqlToken {
  const column = (place: number): FragmentSqlToken =>
    columns[place] ? sql.fragment`${sql.identifier([table, columns[place]])}` : sql.fragment`NULL`;
  return sql.fragment`json_build_object(
    'fecha', ${column(0)}, 'actor_tipo', ${actorKindOf(column(1))}, 'actor_id', ${column(2)},
    'actor_nombre_completo', ${nameOfUser(column(2))}, 'clave_api', ${column(3)}
  )`;
}
