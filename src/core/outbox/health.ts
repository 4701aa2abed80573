// Whether a channel works, judged by what has really left and by how long the rest has waited.
import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable } from '../../platform/postgres/database.js';
import { DAY, fromNow, MINUTE, SECOND } from '../../platform/timing.js';
import { type Channel, explain, wayOf } from './channels.js';
import { isDue } from './leases.js';
import { findPause, type Pause } from './pause.js';
import { OVER_DAILY_LIMIT } from './posts.js';
import { stillMatters } from './queue.js';

/** `flows` says whether a new message can be expected to reach its recipient. */
const CONDITIONS = {
  apagado: { flows: false, spanish: 'No está activado', english: 'It is off.' },
  archivos: {
    flows: false,
    spanish: 'No hay un servidor de correo: los mensajes se guardan en archivos y nadie los recibe',
    english: 'Nobody gets it: with no SMTP_URL, the worker writes each message to a file.',
  },
  pausado: { flows: false, spanish: 'Los envíos están en pausa', english: 'It is paused.' },
  sin_respuesta: {
    flows: false,
    spanish: 'El servidor no responde',
    english: 'The server has stopped answering: a message is on its way, and none has left since.',
  },
  detenido: {
    flows: false,
    spanish: 'Hay mensajes en espera y ningún proceso los está enviando',
    english: `Messages are due and no worker is taking them. Start "registro serve" or "registro worker" with this channel's settings.`,
  },
  rechazado: {
    flows: false,
    spanish: 'Los últimos mensajes fueron rechazados y ninguno ha salido desde entonces',
    english: 'The latest messages were all refused, and none has left since.',
  },
  plantilla: {
    flows: false,
    spanish: 'WhatsApp no ha aprobado una plantilla, o la suspendió. Sus mensajes esperan, y los demás salen',
    english: 'A template is paused or not approved. Its messages wait, and the others leave.',
  },
  limite: {
    flows: false,
    spanish: 'Se alcanzó el límite diario de personas; el resto saldrá después, primero lo más urgente',
    english: 'WHATSAPP_DAILY_LIMIT is reached. The rest leaves as room comes free, the most urgent first.',
  },
  atrasado: {
    flows: true,
    spanish: 'Hay mensajes que esperan desde hace más de 15 minutos',
    english: 'The queue is running, but some messages have waited for over 15 minutes.',
  },
  con_fallos: {
    flows: true,
    spanish: 'El último mensaje fue rechazado; los anteriores sí salieron',
    english: 'The queue is running, but the latest message was refused.',
  },
  sin_envios: {
    flows: true,
    spanish: 'No ha salido ningún mensaje en los últimos 7 días, así que no se sabe si funciona',
    english: 'The queue is running. Nothing has left in the last 7 days to show that the server takes it.',
  },
  normal: { flows: true, spanish: 'Los mensajes salen con normalidad', english: 'The queue is running.' },
};

type Condition = keyof typeof CONDITIONS;

export interface Health {
  condition: Condition;
  flows: boolean;
  spanish: string;
  english: string;
  lastSentAt: Date | null;
  oldestQueuedAt: Date | null;
  pause: (Pause & { nextTry: Date }) | null;
}

const time = z.date().nullable();
const factsRow = z.object({
  way: z.string(),
  last_sent: time,
  oldest_queued: time,
  next_attempt: time,
  in_flight_since: time,
  due_since: time,
  last_attempt: time,
  over_limit: z.boolean().nullable(),
  template_paused: z.boolean().nullable(),
  refused_people: z.int(),
});

type Facts = z.infer<typeof factsRow>;

function readFacts(db: Queryable, channel: Channel): Promise<Facts> {
  const since = sql.fragment`greatest(
    last_sent, ${instant(fromNow(-7 * DAY))}, (SELECT changed_at FROM channels WHERE name = ${channel})
  )`;
  return db.one(sql.type(factsRow)`
    SELECT *, ${wayOf(channel)} AS way,
      (SELECT min(next_attempt_at) FROM messages m WHERE ${isDue(channel)} AND last_error IS DISTINCT FROM ${OVER_DAILY_LIMIT}) AS due_since,
      (SELECT count(DISTINCT user_id) FROM messages WHERE channel = ${channel} AND address IS NOT NULL AND (
        (state = 'failed' AND finished_at > ${since})
        OR (state = 'queued' AND attempts > 0 AND last_error <> ${OVER_DAILY_LIMIT} AND attempted_at > ${since})
      )) AS refused_people
    FROM (
      SELECT max(finished_at) AS last_sent FROM messages WHERE channel = ${channel} AND state = 'sent'
        AND finished_at >= coalesce((SELECT changed_at FROM channels WHERE name = ${channel}), '-infinity')
    ) sent, (
      SELECT min(queued_at) AS oldest_queued, min(next_attempt_at) AS next_attempt, max(attempted_at) AS last_attempt,
        min(attempted_at) FILTER (WHERE leased_until > now()) AS in_flight_since,
        bool_or(last_error = ${OVER_DAILY_LIMIT}) AS over_limit,
        bool_or('whatsapp/' || template IN (SELECT scope FROM pauses)) AS template_paused
      FROM messages WHERE channel = ${channel} AND state = 'queued'
    ) waiting`);
}

const olderThan = (age: number, at: Date | null): boolean => at !== null && at < fromNow(-age);
const noneWithin = (age: number, at: Date | null): boolean => at === null || olderThan(age, at);

function conditionOf(channel: Channel, facts: Facts, pause: Pause | null): Condition {
  const { way, last_sent: lastSent, in_flight_since: inFlightSince } = facts;
  if (channel === 'whatsapp' && way !== 'server') return 'apagado';
  if (pause) return 'pausado';
  if (way === 'files') return 'archivos';
  if (olderThan(10 * SECOND, inFlightSince) && noneWithin(10 * SECOND, lastSent)) return 'sin_respuesta';
  const idle = !inFlightSince && noneWithin(MINUTE, lastSent) && noneWithin(MINUTE, facts.last_attempt);
  // A day after the last message left, the daily limit cannot be what holds the rest back.
  const roomIsUnused =
    facts.over_limit && noneWithin(DAY + MINUTE, lastSent) && olderThan(DAY, facts.oldest_queued);
  if (idle && (olderThan(MINUTE, facts.due_since) || roomIsUnused)) return 'detenido';
  if (facts.template_paused) return 'plantilla';
  // One or two bad addresses say nothing against a server that took other messages this week.
  if (facts.refused_people >= (noneWithin(7 * DAY, lastSent) ? 1 : 3)) return 'rechazado';
  if (facts.over_limit) return 'limite';
  if (olderThan(15 * MINUTE, facts.oldest_queued)) return 'atrasado';
  if (facts.refused_people > 0) return 'con_fallos';
  return noneWithin(7 * DAY, lastSent) ? 'sin_envios' : 'normal';
}

export async function readHealth(db: Queryable, channel: Channel): Promise<Health> {
  const [facts, pause] = [await readFacts(db, channel), await findPause(db, channel)];
  const condition = conditionOf(channel, facts, pause);
  const next = facts.next_attempt;
  return {
    ...CONDITIONS[condition],
    ...(pause && { spanish: explain(channel, pause).spanish }),
    condition,
    lastSentAt: facts.last_sent,
    oldestQueuedAt: facts.oldest_queued,
    pause: pause && { ...pause, nextTry: next && next > pause.ends_at ? next : pause.ends_at },
  };
}

const countsRow = z.object({
  kind: z.string(),
  queued: z.int(),
  sent: z.int(),
  failed: z.int(),
  filed: z.int(),
});

type Counts = z.infer<typeof countsRow>;

/** `sent` counts the last day, `failed` the last week, and `filed` what went to a file and still matters. */
export async function countMessages(
  db: Queryable,
  channel: Channel,
): Promise<{ kinds: readonly Counts[]; total: (column: Exclude<keyof Counts, 'kind'>) => number }> {
  const kinds = await db.any(sql.type(countsRow)`
    SELECT kind, count(*) FILTER (WHERE state = 'queued') AS queued, count(*) FILTER (WHERE state = 'sent') AS sent,
      count(*) FILTER (WHERE state = 'failed') AS failed, count(*) FILTER (WHERE state = 'filed') AS filed
    FROM messages m WHERE channel = ${channel} AND (
      state = 'queued' OR (state = 'sent' AND finished_at > ${instant(fromNow(-DAY))})
      OR (state = 'failed' AND finished_at > ${instant(fromNow(-7 * DAY))}) OR (state = 'filed' AND ${stillMatters()})
    )
    GROUP BY kind ORDER BY kind`);
  return { kinds, total: (column) => kinds.reduce((sum, counts) => sum + counts[column], 0) };
}

export async function oldestOverdueSeconds(db: Queryable): Promise<number> {
  const { since } = await db.one(sql.type(z.object({ since: time }))`SELECT least(
    (SELECT min(next_reminder_at) FROM licenses),
    (SELECT min(queued_at) FROM messages WHERE state = 'queued' AND kind = 'reminder')
  ) AS since`);
  return since ? Math.max(0, (Date.now() - since.getTime()) / 1000) : 0;
}
