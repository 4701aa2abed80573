// One mailbox gets 20 messages an hour. The counts are in `rate_limits` and outlive an erased account, so that
// registering again and again cannot flood a stranger. They are read and written for many messages at once.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey, sha256 } from '../../platform/text.js';
import { HOUR } from '../../platform/timing.js';

const MOST_AN_HOUR = 20;

export const limitKeyOf = (address: string): string => `mail-sent:${sha256(caseKey(address))}`;

/** For each key in turn, the milliseconds that its message must wait, or 0. */
export async function waitsFor(db: Queryable, keys: string[]): Promise<number[]> {
  const now = Date.now();
  const rows = await db.any(sql.type(z.object({ key: z.string(), points: z.int(), expire: z.int() }))`
    SELECT key, points, expire FROM rate_limits WHERE key = ANY (${sql.array(keys, 'text')}) AND expire > ${now}::bigint`);
  const counts = new Map(rows.map(({ key, points, expire }) => [key, { points, expire }]));
  return keys.map((key) => {
    const { points, expire } = counts.get(key) ?? { points: 0, expire: now + HOUR };
    counts.set(key, { points: points + 1, expire });
    return points < MOST_AN_HOUR ? 0 : expire - now;
  });
}

/** Counts the rows of `sent` that have a `limit_key`. In order, so that two workers cannot deadlock. */
export function countSent(): FragmentSqlToken {
  const now = sql.fragment`${Date.now()}::bigint`;
  return sql.fragment`
    INSERT INTO rate_limits AS r (key, points, expire)
    SELECT limit_key, count(*), ${now} + ${HOUR}::int FROM sent WHERE limit_key IS NOT NULL GROUP BY 1 ORDER BY 1
    ON CONFLICT (key) DO UPDATE SET
      points = EXCLUDED.points + CASE WHEN r.expire > ${now} THEN r.points ELSE 0 END,
      expire = CASE WHEN r.expire > ${now} THEN r.expire ELSE EXCLUDED.expire END`;
}
