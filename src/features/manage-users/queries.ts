import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { USER_COLUMNS, userRow } from '../../core/users/queries.js';
import { isoInstant, type Queryable } from '../../platform/postgres/database.js';
import { searchKey } from '../../platform/text.js';

const managedRow = userRow.extend({
  usuario_rol_id: z.int(),
  correo_verificado: z.boolean(),
  deshabilitado: z.boolean(),
  creado_en: isoInstant,
});

const MANAGED_USERS = sql.fragment`
  SELECT ${USER_COLUMNS}, role_id AS usuario_rol_id, email_verified AS correo_verificado,
    disabled AS deshabilitado, created_at AS creado_en
  FROM users u`;

export function readManagedUser(db: Queryable, id: number): Promise<Schemas['ManagedUser']> {
  return db.one(sql.type(managedRow)`${MANAGED_USERS} WHERE id = ${id}`);
}

export function searchUsers(
  db: Queryable,
  text: string,
  after: string,
  limit: number,
): Promise<readonly Schemas['ManagedUser'][]> {
  const words = new Set(searchKey(text).split(/\s+/).filter(Boolean));
  const matches = [...words].map(
    (word) => sql.fragment`search_text LIKE ${`%${word.replace(/[\\%_]/g, '\\$&')}%`}`,
  );
  return db.any(sql.type(managedRow)`
    ${MANAGED_USERS} WHERE ${sql.join([sql.fragment`id > ${after}::bigint`, ...matches], sql.fragment` AND `)}
    ORDER BY id LIMIT ${limit}`);
}
