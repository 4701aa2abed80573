import { sql } from 'slonik';
import { z } from 'zod';
import { openDatabase, type Queryable } from './database.js';
import type { Postgres } from './server.js';

/** One session on the server, for temporary tables and for reading. It must write nothing else. */
export interface Session extends Queryable {
  end(): Promise<void>;
}

export async function openSession(postgres: Postgres, timeout: number): Promise<Session> {
  const db = await openDatabase(postgres, { size: 1, queue: 1, timeout });
  if (!postgres.pooled) return db;

  // A pooler keeps to one session only within a transaction. That holds back vacuum, so it is not the rule.
  return new Promise((resolve, reject) => {
    const ended: Promise<void> = db
      .longTransaction(async (tx) => {
        await new Promise<void>((release) => resolve({ ...tx, end: () => (release(), ended) }));
        await tx.query(sql.type(z.never())`DISCARD TEMP`);
      })
      .catch(reject)
      .finally(() => db.end());
  });
}
