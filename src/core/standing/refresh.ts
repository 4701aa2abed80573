// Keeps `standings` true. A change to a person refreshes his row as it commits. A new day or a new rule only
// makes rows stale, and whoever needs them first catches up.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { addDays, type Calendar } from '../../platform/calendar.js';
import { type Change, type Queryable, statement } from '../../platform/postgres/database.js';
import { idRow, jsonb } from '../../platform/sql.js';
import { announceAll, type News } from '../webhooks/announce.js';
import { nextNoticeDay } from './notice.js';
import { readRecords, readRules } from './read.js';
import { type Standing, standingOn } from './standing.js';
import { type Summary, summaryOf } from './summary.js';

export const BATCH = 200;

const lastRow = z.object({
  user_id: z.int(),
  may_drive: z.boolean().nullable(),
  paper_states: z.record(z.string(), z.string()),
  noticed_on: z.string().nullable(),
});

function newsOf(
  { user_id: userId, ...last }: z.infer<typeof lastRow>,
  standing: Standing,
  summary: Summary,
): News[] {
  const { puede_conducir, motivo, fecha, impedimentos, papeles } = standing;
  const ofPapers = papeles.flatMap((paper): News[] => {
    const { papel_id, papel_tipo, papel_tipo_nombre, papel_fecha_vencimiento, por_revisar, estado } = paper;
    const state = summary.paper_states[String(papel_id)];
    if (!papel_id || !state || state === last.paper_states[papel_id] || summary.level === null) return [];
    const more = { papel_id, papel_tipo, papel_tipo_nombre, papel_fecha_vencimiento, por_revisar };
    return [{ userId, type: estado === 'vencido' ? 'paper.expired' : 'paper.expiring', more }];
  });
  if (last.may_drive !== !puede_conducir) return ofPapers;
  return [
    ...ofPapers,
    { userId, type: 'eligibility.changed', more: { puede_conducir, motivo, fecha, impedimentos } },
  ];
}

/** The rows are locked before the records are read, so of two that refresh one person the later sees what both wrote. */
export async function refreshStandings(
  tx: Queryable,
  calendar: Calendar,
  changes: readonly Change[],
): Promise<void> {
  const ids = [...new Set(changes.map(({ userId }) => userId))];
  const added = new Set(changes.flatMap(({ userId, isNew }) => (isNew ? userId : [])));
  const lasts = await tx.any(sql.type(lastRow)`
    SELECT user_id, may_drive, paper_states, noticed_on FROM standings WHERE user_id = ANY (${sql.array(ids, 'int4')})
    ORDER BY user_id FOR NO KEY UPDATE`);
  const rules = await readRules(tx);
  const records = await readRecords(tx, calendar, ids);
  const today = calendar.today();

  const [rows, news]: [object[], News[]] = [[], []];
  for (const last of lasts) {
    const record = records.get(last.user_id);
    if (!record) continue;
    const standing = standingOn(record, rules, { day: today, licenseDays: 0 });
    const summary = summaryOf(record, rules, standing);
    // The worker that sends the message decides by its own settings whether the follow-ups have ended, so here they
    // never do.
    const audience = { userId: last.user_id, standing, rules, followUpWeeks: Infinity };
    rows.push({ ...summary, user_id: last.user_id, notice_on: nextNoticeDay(audience, last.noticed_on) });
    news.push(...newsOf(added.has(last.user_id) ? { ...last, may_drive: null } : last, standing, summary));
  }
  await tx.query(statement`
    UPDATE standings s SET may_drive = n.may_drive, level = n.level, urgent_on = n.urgent_on, worsened_on = n.worsened_on,
      has_due_paper = n.has_due_paper, paper_states = n.paper_states, stale_on = n.stale_on, computed_on = ${today},
      notice_on = CASE WHEN s.notice_on <= ${today}::date THEN s.notice_on ELSE n.notice_on END,
      rules_version = ${rules.version}, department_id = (SELECT department_id FROM users WHERE id = s.user_id)
    FROM jsonb_populate_recordset(NULL::standings, ${jsonb(rows)}) n
    WHERE s.user_id = n.user_id AND s.user_id = ANY (${sql.array(ids, 'int4')})`);
  await announceAll(tx, news);
}

/** Makes every row stale. Changes to the kinds and the requirements call it first, and so take turns. */
export async function changeRules(tx: Queryable): Promise<void> {
  await tx.query(statement`UPDATE rules_version SET version = version + 1`);
}

/** The ids of stale rows `s`: up to `most` for each of the three causes, so that each lookup uses its own index. */
function staleIds(today: string, most: number, among = sql.fragment`true`): FragmentSqlToken {
  const where = (column: string, condition: FragmentSqlToken): FragmentSqlToken => sql.fragment`(
    SELECT user_id AS id FROM standings s WHERE ${sql.identifier([column])} ${condition} AND ${among}
    ORDER BY ${sql.identifier([column])} LIMIT ${most})`;
  // The last finds rows that were computed while a clock was ahead. It allows one day, or two copies whose clocks
  // differ by a second would undo each other's work at midnight.
  return sql.fragment`${where('stale_on', sql.fragment`<= ${today}::date`)}
    UNION ${where('rules_version', sql.fragment`< (SELECT max(version) FROM rules_version)`)}
    UNION ${where('computed_on', sql.fragment`> ${addDays(today, 1)}::date`)}`;
}

export const hasStaleStandings = (today: string): FragmentSqlToken => sql.fragment`(
  (SELECT min(stale_on) FROM standings) <= ${today}::date
  OR (SELECT min(rules_version) FROM standings) < (SELECT max(version) FROM rules_version)
  OR (SELECT max(computed_on) FROM standings) > ${addDays(today, 1)}::date)`;

/** Refreshes one batch of the stale rows `s` that meet `among`, and gives their number. */
export async function refreshStale(
  db: Queryable,
  calendar: Calendar,
  among?: FragmentSqlToken,
): Promise<number> {
  const stale = await db.any(sql.type(idRow)`${staleIds(calendar.today(), BATCH, among)} LIMIT ${BATCH}`);
  if (stale.length === 0) return 0;
  await db.transaction((tx) =>
    refreshStandings(
      tx,
      calendar,
      stale.map(({ id }) => ({ userId: id })),
    ),
  );
  return stale.length;
}
