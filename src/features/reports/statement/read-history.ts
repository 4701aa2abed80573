// What a statement tells beside the standing: what the office did about a person up to a day.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../../contract/types.js';
import { findSentNotices } from '../../../core/outbox/history.js';
import { CALL_JSON, callJson } from '../../../core/reports/calls.js';
import type { Services } from '../../../core/services.js';
import { addDays } from '../../../platform/calendar.js';
import { instant, jsonInstant } from '../../../platform/postgres/database.js';

const text = z.string().nullable();
const rulingJson = z.object({
  /** The kind of paper, for a waiver. */
  waived: text,
  reason: z.string(),
  firstDay: z.string(),
  lastDay: text,
  recordedAt: jsonInstant,
  liftedAt: jsonInstant.nullable(),
});
const historyRow = z.object({
  id: z.int(),
  note: text,
  rulings: z.array(rulingJson),
  calls: z.array(callJson),
});

/** Each list has the newest first. */
export type History = Omit<z.infer<typeof historyRow>, 'id'> & { notices: Schemas['Message'][] };

export const NO_HISTORY: History = { note: null, rulings: [], calls: [], notices: [] };

export async function readHistories(
  { db, calendar }: Services,
  userIds: number[],
  day: string,
): Promise<Map<number, History>> {
  const end = calendar.instantOf(addDays(day < calendar.today() ? day : calendar.today(), 1), 0);
  const rows = await db.any(sql.type(historyRow)`
    SELECT wanted AS id, (SELECT note FROM office_notes WHERE user_id = wanted) AS note,
      to_json(ARRAY(SELECT ruling FROM (
        SELECT (SELECT name FROM paper_types WHERE id = paper_type_id) AS waived, reason, first_day AS "firstDay",
          last_day AS "lastDay", created_at AS "recordedAt", lifted_at AS "liftedAt"
        FROM rulings WHERE user_id = wanted AND first_day <= ${day}::date ORDER BY first_day DESC, id DESC
      ) ruling)) AS rulings,
      to_json(ARRAY(
        SELECT ${CALL_JSON} FROM calls c WHERE user_id = wanted AND created_at < ${instant(end)} ORDER BY created_at DESC, id DESC
      )) AS calls
    FROM unnest(${sql.array(userIds, 'int4')}) AS wanted`);
  const histories = new Map(rows.map(({ id, ...row }): [number, History] => [id, { ...row, notices: [] }]));
  for (const notice of await findSentNotices(db, userIds, end))
    histories.get(notice.usuario_id)?.notices.push(notice);
  return histories;
}
