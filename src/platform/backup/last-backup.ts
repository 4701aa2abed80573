import type pg from 'pg';
import { hasTable } from '../postgres/own-objects.js';

/** For `registro doctor`. Formats 1 and 2 have no place for it. */
export async function recordBackup(client: pg.ClientBase, takenAt: string): Promise<void> {
  if (!(await hasTable(client, 'last_backup'))) return;
  await client.query(
    'INSERT INTO last_backup (taken_at) VALUES ($1) ON CONFLICT (only_row) DO UPDATE SET taken_at = excluded.taken_at',
    [takenAt],
  );
}

export async function findLastBackup(client: pg.ClientBase): Promise<Date | undefined> {
  return (await client.query<{ taken_at: Date }>('SELECT taken_at FROM last_backup')).rows[0]?.taken_at;
}
