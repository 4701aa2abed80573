import type pg from 'pg';

const LIMITS = [
  'statement_timeout',
  'lock_timeout',
  'idle_in_transaction_session_timeout',
  'transaction_timeout',
];

/**
 * Begins a transaction that no time limit of the role's or the database's cuts short. The limits are lifted for that
 * transaction alone, as a pooler needs. `mode` follows BEGIN.
 */
export async function beginWithoutTimeLimits(client: pg.ClientBase, mode = ''): Promise<void> {
  // Postgres before 17 has no transaction_timeout. This is asked first, because a query would fix the snapshot.
  const { rows } = await client.query<{ name: string }>(
    'SELECT name FROM pg_settings WHERE name = ANY ($1)',
    [LIMITS],
  );
  await client.query([`BEGIN ${mode}`, ...rows.map(({ name }) => `SET LOCAL ${name} = 0`)].join('; '));
}
