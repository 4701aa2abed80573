import { sql } from 'slonik';
import { z } from 'zod';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { queueMessage } from '../../core/outbox/queue.js';
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
import { repeat, SECOND } from '../../platform/timing.js';
import { MONTHLY_REPORT } from './email.js';
import { monthOf, monthsAfter } from './period.js';

/** The latest month whose report's hour has come. */
function dueMonth({ calendar, config }: Services): string {
  const present = monthOf(calendar.today());
  return monthsAfter(
    present,
    calendar.instantOf(`${present}-01`, config.reminderHour) <= new Date() ? -1 : -2,
  );
}

/**
 * True for the one worker that is to queue this month's reports. It is false for the first month on record, whose hour
 * passed before the service could send any.
 */
async function claimMonth(tx: Queryable, month: string): Promise<boolean> {
  const claimed = await tx.maybeOne(sql.type(z.object({ owed: z.boolean() }))`
    INSERT INTO report_months VALUES (${month}) ON CONFLICT DO NOTHING
    RETURNING EXISTS (SELECT FROM report_months WHERE month < ${month}) AS owed`);
  return claimed?.owed ?? false;
}

const findReaders = (db: Queryable): Promise<readonly { id: number }[]> =>
  db.any(sql.type(idRow)`
    SELECT id FROM users WHERE role_id = ${sql.literalValue(String(ADMINISTRATOR))}
      AND monthly_report AND NOT disabled AND email_key IS NOT NULL ORDER BY id`);

/** Queues each month's reports, once among all workers. The returned function stops it. */
export function startMonthlyReports(services: Services): () => Promise<void> {
  let handled: string | undefined;
  return repeat(services.log, 'Queueing the monthly reports', SECOND, async () => {
    const month = dueMonth(services);
    if (month === handled) return;
    await services.db.transaction(async (tx) => {
      if (!(await claimMonth(tx, month))) return;
      for (const { id } of await findReaders(tx))
        await queueMessage(tx, id, MONTHLY_REPORT, { data: { month } });
    });
    handled = month;
    services.log.debug({ month }, 'The reports of this month are handled');
  });
}
