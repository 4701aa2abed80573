import { randomBytes } from 'node:crypto';
import type { Schemas } from '../../src/contract/types.js';
import { searchKey } from '../../src/platform/text.js';
import { passwordDigest } from '../../src/core/users/passwords.js';
import { logIn, PASSWORD, send } from '../../test/support/http.js';
import { query } from '../../test/support/postgres.js';

export const FIRST_NAMES =
  'José María Juan Ana Luis Rosa Carlos Marta Miguel Lucía Pedro Sofía Jorge Elena Mario Inés Óscar Julia Raúl Irma Edgar Olga Byron'.split(
    ' ',
  );
export const LAST_NAMES =
  'López García Pérez Hernández Morales Caal Xol Pop Ramírez Gómez Méndez Tzul Choc Reyes Cruz Muñoz Ixcot Juárez Castillo Coc Velásquez Barrios Ajú Estrada Tum Orozco Cúmez Ortiz Batz'.split(
    ' ',
  );

/** As the app sends one from a phone's camera. */
export const PHOTO_BYTES = 340_000;

export const photo = (bytes: number): string =>
  Buffer.concat([Buffer.from([0xff, 0xd8, 0xff, 0xe0]), randomBytes(bytes - 4)]).toString('base64');

/** The login of seeded user `n`. Fixed width, so that a search for one matches no other. */
export const seededLogin = (n: number): string => `piloto${String(n).padStart(7, '0')}`;

export async function tokenOf(url: string, user: number): Promise<string> {
  return (JSON.parse((await logIn(url, seededLogin(user))).text) as Schemas['Session']).token;
}

/**
 * Adds `count` drivers by SQL, whose licenses expire over `spread` days, from `firstDay` days ahead. User 1 is
 * an administrator. No reminder is planned, so the first reconcile has everything to do. With `asOffice` each
 * has a code, and a third have no address. Without it, the seed also fits the previous release's tables.
 */
export async function seedDrivers(
  url: string,
  count: number,
  firstDay: number,
  spread: number,
  asOffice = false,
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
       department_id, role_id, created_at ${asOffice ? ', accepted_at, employee_code, employee_key' : ''})
     SELECT login, coalesce(email, ''), login, email, concat_ws(' ', login, email, ($5::text[])[f], ($6::text[])[l], n), hash,
       ($3::text[])[f], ($4::text[])[l], n % 22 + 1, CASE n WHEN 1 THEN 100 ELSE 1 END, now() ${asOffice ? ', now(), n, n' : ''}
     FROM hash, generate_series(1, $1::int) n,
       LATERAL (SELECT 'piloto' || lpad(n::text, 7, '0') AS login,
         CASE WHEN n * 37 % 101 >= $7 THEN left(md5(n::text), 12) || '@example.com' END AS email,
         n % ${FIRST_NAMES.length} + 1 AS f, n % ${LAST_NAMES.length} + 1 AS l) names`,
    [
      count,
      passwordDigest(PASSWORD),
      FIRST_NAMES,
      LAST_NAMES,
      FIRST_NAMES.map(searchKey),
      LAST_NAMES.map(searchKey),
      asOffice ? 33 : 0,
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

/**
 * Gives seeded drivers what an office's list has: some with no date or no
 * license, and one in a hundred with an open review or a call. Users 2 and 3 supervise one department and three.
 */
export async function seedOffice(url: string): Promise<void> {
  const statements = [
    `UPDATE licenses SET expires_on = NULL WHERE id % 97 = 0`,
    `DELETE FROM licenses WHERE id % 89 = 0`,
    `INSERT INTO supervisors VALUES (2, 5), (3, 5), (3, 6), (3, 7)`,
    `INSERT INTO license_history (user_id, license_id, series, change, type_id, type_name, number, expires_on, recorded_at, effect, counts_from)
     SELECT user_id, id, id, 'inicial', type_id, 'C', number, expires_on, since, 'begins', since
     FROM licenses, LATERAL (SELECT now() - interval '1 year' AS since) recorded`,
    `INSERT INTO reviews (kind, user_id, license_id, department_id, accepted, claimed, claimed_at, created_at)
     SELECT 'renovacion', user_id, id, department_id, card || jsonb_build_object('expires_on', expires_on - 730),
       card || jsonb_build_object('expires_on', expires_on), now(), now()
     FROM licenses, jsonb_build_object('type_id', type_id, 'type_name', 'C', 'number', number, 'first_year', NULL,
       'confirmed', false, 'renewed_at', NULL, 'photo_id', NULL) card
     WHERE id % 101 = 0`,
    `INSERT INTO calls (user_id, department_id, author_id, outcome, return_on, created_at)
     SELECT user_id, department_id, 2, 'promete', CASE WHEN id % 3 > 0 THEN current_date + id % 7 END, now() - id % 5 * interval '1 day'
     FROM licenses WHERE expires_on < current_date + 30 AND id % 17 < 4`,
    'VACUUM ANALYZE',
    'CHECKPOINT',
  ];
  for (const statement of statements) await query(url, statement);
}

/** Gives each seeded driver ten papers that everyone needs. One person in twelve has one that has expired. */
export async function seedPapers(url: string): Promise<void> {
  const statements = [
    `UPDATE users SET created_at = now() - interval '1 year'`,
    `INSERT INTO paper_types (name, months, expires, warning_days, tells_person, reserved)
     SELECT 'Papel ' || n, 24, true, 30, true, false FROM generate_series(1, 10) n`,
    `INSERT INTO requirements (paper_type_id, license_type_ids, blocks, since)
     SELECT id, '{}', id % 2 = 0, current_date - 365 FROM paper_types`,
    `INSERT INTO license_history (user_id, license_id, series, change, type_id, type_name, paper_type_id, number, expires_on, recorded_at, effect, counts_from)
     SELECT user_id, id, id, 'agregada', kind, name, kind, id, current_date - 6 + (id * 7919 % 727)::int, since, 'begins', since
     FROM (
       SELECT u.id AS user_id, nextval(pg_get_serial_sequence('licenses', 'id')) AS id, t.id AS kind, name, created_at AS since
       FROM users u, paper_types t
     ) papers`,
    'VACUUM ANALYZE',
    'CHECKPOINT',
  ];
  for (const statement of statements) await query(url, statement);
}

/** SQL cannot work out standings, so the service at `url` does, as it would have when each person was added. */
export async function seedStandings(url: string, databaseUrl: string): Promise<void> {
  const token = await tokenOf(url, 1);
  for (let counts; !counts?.al_dia;)
    counts = JSON.parse((await send(`${url}/api/work`, undefined, token)).text) as Schemas['WorkCounts'];
  await query(databaseUrl, 'VACUUM ANALYZE standings');
}

/** One a day, up to today. */
export async function seedRenewals(url: string, userId: number, count: number): Promise<void> {
  await query(
    url,
    `INSERT INTO license_history (user_id, license_id, series, change, type_id, type_name, number, expires_on, recorded_at, effect, counts_from)
     SELECT $1::int, $1, $1, 'renovada', 3, 'C', '1', day, day, 'begins', day
     FROM generate_series(now() - $2::int * interval '1 day', now(), '1 day') day`,
    [userId, count],
  );
}
