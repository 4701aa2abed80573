import pg from 'pg';
import { type Seal, Unsealable } from '../seal.js';

/** A `text` column whose values `Seal` has encrypted. */
export interface SealedColumn {
  table: string;
  /** The table's primary key, and its type. */
  id: string;
  idType: 'int4' | 'int8' | 'text' | 'uuid';
  column: string;
  purpose: string;
}

/** One of `count` values that were sealed for one purpose, under one secret. */
export interface SealedSample {
  purpose: string;
  sample: string;
  count: number;
}

/** Columns that the database's format does not have yet are passed over. */
export async function sampleSealed(client: pg.ClientBase, columns: SealedColumn[]): Promise<SealedSample[]> {
  const samples: SealedSample[] = [];
  for (const { table, column, purpose } of columns) {
    const present = 'SELECT FROM pg_attribute WHERE attrelid = to_regclass($1) AND attname = $2';
    if (!(await client.query(present, [table, column])).rowCount) continue;
    const value = pg.escapeIdentifier(column);
    // What comes before the dot names the secret.
    const { rows } = await client.query<{ sample: string; count: number }>(
      `SELECT min(${value} COLLATE "C") AS sample, count(*)::int FROM ${pg.escapeIdentifier(table)}
      WHERE ${value} IS NOT NULL GROUP BY split_part(${value}, '.', 1)`,
    );
    samples.push(...rows.map((row) => ({ purpose, ...row })));
  }
  return samples;
}

/** Those of `samples` that `seal` has no secret for. */
export async function unopenable(seal: Seal, samples: SealedSample[]): Promise<SealedSample[]> {
  const closed: SealedSample[] = [];
  for (const one of samples) {
    await seal.open(one.sample, one.purpose).catch((error: unknown) => {
      if (!(error instanceof Unsealable)) throw error;
      closed.push(one);
    });
  }
  return closed;
}

/** Such as "2 photo keys, 1 webhook secret". */
export function describeSealed(samples: SealedSample[]): string {
  const counts = new Map<string, number>();
  for (const { purpose, count } of samples) counts.set(purpose, count + (counts.get(purpose) ?? 0));
  return [...counts].map(([purpose, count]) => `${count} ${purpose}${count === 1 ? '' : 's'}`).join(', ');
}
