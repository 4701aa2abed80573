import { searchKey } from '../../src/platform/text.js';
import { passwordDigest } from '../../src/core/users/passwords.js';
import { PASSWORD } from '../../test/support/http.js';
import { query } from '../../test/support/postgres.js';

export const FIRST_NAMES =
  'José María Juan Ana Luis Rosa Carlos Marta Miguel Lucía Pedro Sofía Jorge Elena Mario Inés Óscar Julia Raúl Irma Edgar Olga Byron'.split(
    ' ',
  );
export const LAST_NAMES =
  'López García Pérez Hernández Morales Caal Xol Pop Ramírez Gómez Méndez Tzul Choc Reyes Cruz Muñoz Ixcot Juárez Castillo Coc Velásquez Barrios Ajú Estrada Tum Orozco Cúmez Ortiz Batz'.split(
    ' ',
  );

/** The login of seeded user `n`. Fixed width, so that a search for one matches no other. */
export const seededLogin = (n: number): string => `piloto${String(n).padStart(7, '0')}`;

/**
 * Adds `count` drivers by SQL, whose licenses expire over `spread` days, from `firstDay` days ahead. User 1 is
 * an administrator. No reminder is planned, so the first reconcile has everything to do.
 */
export async function seedDrivers(
  url: string,
  count: number,
  firstDay: number,
  spread: number,
): Promise<void> {
  // Building them afterwards is several times quicker.
  const indexes = await query<{ name: string; sql: string }>(
    url,
    `SELECT indexname AS name, indexdef AS sql FROM pg_indexes WHERE indexdef LIKE '%gin_trgm_ops%'`,
  );
  for (const { name } of indexes) await query(url, `DROP INDEX ${name}`);
  await query(
    url,
    `WITH hash AS MATERIALIZED (SELECT fn_hash_password($2) AS hash)
     INSERT INTO users (login, email, login_key, email_key, search_text, password_hash, first_name, last_name,
       department_id, role_id, created_at)
     SELECT login, email, login, email, concat_ws(' ', login, email, ($5::text[])[f], ($6::text[])[l]), hash,
       ($3::text[])[f], ($4::text[])[l], n % 22 + 1, CASE n WHEN 1 THEN 100 ELSE 1 END, now()
     FROM hash, generate_series(1, $1::int) n,
       LATERAL (SELECT 'piloto' || lpad(n::text, 7, '0') AS login, left(md5(n::text), 12) || '@example.com' AS email,
         n % ${FIRST_NAMES.length} + 1 AS f, n % ${LAST_NAMES.length} + 1 AS l) names`,
    [
      count,
      passwordDigest(PASSWORD),
      FIRST_NAMES,
      LAST_NAMES,
      FIRST_NAMES.map(searchKey),
      LAST_NAMES.map(searchKey),
    ],
  );
  await query(
    url,
    `INSERT INTO licenses (user_id, type_id, number, expires_on)
     SELECT id, 3, (3000000000000 + id)::text, current_date + $1::int + id % $2 FROM users`,
    [firstDay, spread],
  );
  for (const statement of [...indexes.map(({ sql }) => sql), 'VACUUM ANALYZE', 'CHECKPOINT'])
    await query(url, statement);
}
