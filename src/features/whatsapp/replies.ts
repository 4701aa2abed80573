// What follows when someone writes to the service's number.
import { createHash } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { OFFICE_VOUCHES } from '../../core/outbox/channels.js';
import { deleteMessages, UNCLAIMED } from '../../core/outbox/queries.js';
import { lockUser } from '../../core/users/queries.js';
import { saveUser } from '../../core/users/save-user.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import type { Inbound } from '../../platform/whatsapp/events.js';
import { asksToStop } from './asks-to-stop.js';
import { ANSWER, REPLY, STOP, STOP_CONFIRMATION } from './kinds.js';

const LONGEST_TEXT = 1000;
/** A person's later texts of one day are not kept, so that one phone cannot fill the disk. */
const MOST_A_DAY = 50;

const MEDIA: Record<string, string> = {
  image: 'una foto',
  audio: 'un audio',
  video: 'un video',
  document: 'un documento',
  location: 'una ubicación',
  sticker: 'un sticker',
};

/** A picture or a recording is never fetched. The manager learns that it came. */
function textOf({ type, text, button, image }: Inbound): string {
  const sent = `[Envió ${Object.hasOwn(MEDIA, type) ? MEDIA[type] : 'algo que no es texto'}] ${image?.caption ?? ''}`;
  const whole = text?.body ?? button?.text ?? button?.payload ?? sent;
  return Array.from(whole.trim()).slice(0, LONGEST_TEXT).join('');
}

const personRow = z.object({ id: z.int(), number: z.string(), has_stopped: z.boolean() });
type Person = z.infer<typeof personRow>;

/**
 * The people whose present number this is. A depot may share one, and then the first is the one that was
 * last written to. A sender with no number, or with another form of it, is known by our earlier messages.
 */
function findSenders(db: Queryable, { from, from_user_id }: Inbound): Promise<readonly Person[]> {
  const ids = sql.array(
    [from, from_user_id].flatMap((id) => id ?? []),
    'text',
  );
  return db.any(sql.type(personRow)`
    SELECT id, fn_whatsapp_number(phone) AS number,
      NOT whatsapp_consent AND whatsapp_consent_kind IS NOT DISTINCT FROM 'person' AS has_stopped
    FROM users u
    WHERE ${OFFICE_VOUCHES} AND phone IS NOT NULL AND fn_whatsapp_number(phone) = ANY (
      ARRAY(SELECT address FROM messages WHERE recipient_ids && ${ids}) || ${from ? `+${from.replace(/^\+/, '')}` : null}::text
    )
    ORDER BY disabled, (
      SELECT max(finished_at) FROM messages WHERE user_id = u.id AND channel = 'whatsapp' AND state = 'sent'
    ) DESC NULLS LAST, whatsapp_consent DESC, id`);
}

/** Resolves to false for a repeat. It is known by a digest of Meta's id, whichever person it was stored for. */
async function store(
  tx: Queryable,
  person: Person,
  inbound: Inbound,
  kind: string,
  text: string,
): Promise<boolean> {
  const id = createHash('sha256').update(inbound.id).digest('hex').slice(0, 32);
  const at = instant(inbound.timestamp);
  const { rowCount } = await tx.query(statement`
    INSERT INTO messages (user_id, channel, kind, state, message_id, address, data, queued_at, next_attempt_at, finished_at)
    SELECT ${person.id}, 'whatsapp', ${kind}, 'received', ${id}::uuid, ${person.number}, ${JSON.stringify({ text })}::jsonb,
      ${at}, ${at}, ${instant(new Date())}
    WHERE ${kind === STOP && !person.has_stopped} OR (
      SELECT count(*) FROM messages WHERE user_id = ${person.id} AND state = 'received' AND finished_at > ${instant(fromNow(-DAY))}
    ) < ${MOST_A_DAY}
    ON CONFLICT DO NOTHING`);
  return rowCount > 0;
}

/** `writtenAt` opens the 24 hours in which free text may be sent. One `ANSWER` a day is enough. */
async function queueAnswer(tx: Queryable, person: Person, kind: string, writtenAt: Date): Promise<void> {
  const now = instant(new Date());
  await tx.query(statement`
    INSERT INTO messages (user_id, channel, kind, address, data, queued_at, next_attempt_at)
    SELECT ${person.id}, 'whatsapp', ${kind}, ${person.number}, ${JSON.stringify({ writtenAt })}::jsonb, ${now}, ${now}
    WHERE NOT EXISTS (
      SELECT FROM messages WHERE ${kind === ANSWER} AND user_id = ${person.id} AND kind = ${ANSWER}
        AND queued_at > ${instant(fromNow(-DAY))}
    )`);
}

async function withdrawConsent(tx: Queryable, userId: number): Promise<void> {
  const stored = await lockUser(tx, userId);
  if (stored) await saveUser(tx, stored, { whatsapp_consent: false }, { actorKind: 'person' });
  const waiting = sql.fragment`user_id = ${userId} AND channel = 'whatsapp' AND state = 'queued' AND ${UNCLAIMED}`;
  await deleteMessages(tx, waiting, sql.fragment`false`);
}

export async function receive(db: Queryable, inbound: Inbound): Promise<void> {
  // Meta's own notices, and a thumbs-up on one of ours, are nothing that a manager must read.
  if (inbound.type === 'system' || inbound.type === 'reaction') return;
  const text = textOf(inbound);
  const stops = [text, inbound.button?.payload ?? ''].some(asksToStop);
  const found = await findSenders(db, inbound);
  if (found.length === 0) return;

  await db.transaction(async (tx) => {
    for (const id of found.map((one) => one.id).sort((a, b) => a - b)) await lockUser(tx, id);
    // Read again under the locks, so that two texts at once get one answer.
    const people = await findSenders(tx, inbound);
    // Someone who never consented is recorded too, so that no list says yes for him later.
    const stopping = people.filter(({ has_stopped }) => !has_stopped);
    const person = (stops && stopping[0]) || people[0];
    if (!person || !(await store(tx, person, inbound, stops ? STOP : REPLY, text))) return;
    if (!stops) return queueAnswer(tx, person, ANSWER, inbound.timestamp);
    // It is the phone that asks, so it holds for everyone who has that number.
    for (const { id } of stopping) await withdrawConsent(tx, id);
    if (stopping.length > 0) await queueAnswer(tx, person, STOP_CONFIRMATION, inbound.timestamp);
  });
}
