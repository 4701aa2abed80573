// Queues the message about a person's papers when its day and the reminders' hour have come.
import { sql } from 'slonik';
import { z } from 'zod';
import { queuePaperNotices } from '../../core/outbox/paper-notices.js';
import type { Services } from '../../core/services.js';
import { nextNoticeDay, noticeDue } from '../../core/standing/notice.js';
import { readAudiences } from '../../core/standing/read-audience.js';
import { addDays } from '../../platform/calendar.js';
import { createConsumers } from '../../platform/consumers.js';
import { statement } from '../../platform/postgres/database.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { jsonb } from '../../platform/sql.js';

const BATCH = 200;

const dueRow = z.object({ user_id: z.int(), noticed_on: z.string().nullable() });

const hourHasCome = ({ calendar, config }: Services, today: string): boolean =>
  calendar.instantOf(today, config.reminderHour) <= new Date();

/** The messages and the next days are stored together, so each is queued once, whichever worker dies. */
function queueBatch(services: Services, today: string): Promise<boolean> {
  const { db, calendar } = services;
  return db.transaction(async (tx) => {
    // Queueing a message locks its user for the foreign key. Both locks are taken here without waiting, since waiting
    // for the user with the standing locked could deadlock with a change to him.
    const due = await tx.any(sql.type(dueRow)`
      SELECT user_id, noticed_on FROM standings s JOIN users u ON u.id = s.user_id WHERE notice_on <= ${today}::date
      ORDER BY notice_on LIMIT ${BATCH} FOR KEY SHARE OF u SKIP LOCKED FOR NO KEY UPDATE OF s SKIP LOCKED`);
    if (due.length === 0) return false;
    const lastDays = new Map(due.map((row) => [row.user_id, row.noticed_on]));
    const plans = (await readAudiences(tx, services, [...lastDays.keys()])).map((audience) => {
      const lastOn = lastDays.get(audience.userId) ?? null;
      const reason = noticeDue(audience, lastOn);
      const noticed_on = reason ? audience.standing.fecha : lastOn;
      return { user_id: audience.userId, reason, noticed_on, notice_on: nextNoticeDay(audience, noticed_on) };
    });
    const notices = plans.flatMap(({ user_id: userId, reason }) => {
      const isUrgent = reason === 'last day';
      // The previous message may have left days after it fell due, so the wait also counts from when it left.
      const quietSince = calendar.instantOf(isUrgent ? today : addDays(today, -6), 0);
      return reason ? { userId, isUrgent, quietSince } : [];
    });
    await queuePaperNotices(tx, notices);
    await tx.query(statement`
      UPDATE standings s SET notice_on = n.notice_on, noticed_on = n.noticed_on
      FROM jsonb_populate_recordset(NULL::standings, ${jsonb(plans)}) n
      WHERE s.user_id = n.user_id AND s.user_id = ANY (${sql.array([...lastDays.keys()], 'int4')})`);
    return true;
  });
}

export function paperNoticeQueue(services: Services): Queue {
  const { log, calendar } = services;
  return {
    ...createConsumers(log, 'Queueing the messages about papers', 1, async () => {
      const today = calendar.today();
      return hourHasCome(services, today) && queueBatch(services, today);
    }),
    due() {
      const today = calendar.today();
      return sql.fragment`${hourHasCome(services, today)} AND (SELECT min(notice_on) FROM standings) <= ${today}::date`;
    },
  };
}
