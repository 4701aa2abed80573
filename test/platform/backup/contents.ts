import { query } from '../../support/postgres.js';

/** Running workers fill these again, and a backup or a restore notes itself in the last. */
const PASSING = ['agenda_jobs', 'workers', 'last_backup'];

const STRUCTURE = `
  SELECT concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default, is_identity) AS line
  FROM information_schema.columns WHERE table_schema = 'public'
  UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
  UNION ALL SELECT concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid)) FROM pg_constraint
    WHERE connamespace = 'public'::regnamespace
  UNION ALL SELECT concat_ws(' ', pg_get_triggerdef(oid), tgenabled) FROM pg_trigger WHERE NOT tgisinternal
  UNION ALL SELECT concat_ws(' ', sequencename, last_value) FROM pg_sequences`;

/** All that a restore must bring back, found by walking the schema: its structure, and the rows of each table. */
export async function contentsOf(url) {
  const tables = await query(
    url,
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL ($1)`,
    [PASSING],
  );
  const ofEach = tables.map(
    ({ tablename: name }) => `SELECT '${name}' AS name, ARRAY(SELECT t::text FROM ${name} t) AS rows`,
  );
  const lines = (await query(url, STRUCTURE)).map(({ line }) => line);
  return {
    structure: lines.filter((line) => !line.includes('agenda_jobs')).sort(),
    rows: Object.fromEntries(
      (await query(url, ofEach.join(' UNION ALL '))).map(({ name, rows }) => [name, rows.sort()]),
    ),
  };
}
