import { sql } from 'slonik';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { startPeriodic } from '../../core/outbox/periodic.js';
import { queueMessage } from '../../core/outbox/queue.js';
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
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

const findReaders = (db: Queryable): Promise<readonly { id: number }[]> =>
  db.any(sql.type(idRow)`
    SELECT id FROM users WHERE role_id = ${sql.literalValue(String(ADMINISTRATOR))}
      AND monthly_report AND NOT disabled AND email_key IS NOT NULL ORDER BY id`);

export const startMonthlyReports = (services: Services): (() => Promise<void>) =>
  startPeriodic(services, {
    name: 'the monthly reports',
    handledIn: ['report_months', 'month'],
    due: () => dueMonth(services),
    async queue(tx, month) {
      for (const { id } of await findReaders(tx))
        await queueMessage(tx, id, MONTHLY_REPORT, { data: { month } });
    },
  });
