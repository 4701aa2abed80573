// What follows when someone writes to the service's number.
import { sql } from 'slonik';
import { z } from 'zod';
import { hasNumberIn, PHONE_IS_WRONG } from '../../core/outbox/channels.js';
import {
  ANSWER,
  LAST_WRITTEN_TO,
  numbersKnownAs,
  queueAnswer,
  STOP_CONFIRMATION,
  storeReceived,
} from '../../core/outbox/chats.js';
import { cancelWhatsapp } from '../../core/outbox/queue.js';
import { lockUser } from '../../core/users/queries.js';
import { saveUser } from '../../core/users/save-user.js';
import { markWrongPhone } from '../../core/users/wrong-phone.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { MINUTE } from '../../platform/timing.js';
import type { Inbound } from '../../platform/whatsapp/events.js';
import { asksToStop, saysWrongNumber } from './meaning.js';

const LONGEST_TEXT = 1000;
/** By how much Meta's clock and ours may differ. */
const CLOCK_ERROR = MINUTE;

const MEDIA: Record<string, string> = {
  image: 'una foto',
  audio: 'un audio',
  video: 'un video',
  document: 'un documento',
  location: 'una ubicación',
  sticker: 'un sticker',
};

/** What a manager reads. A picture or a recording is never fetched: she learns that it came. */
function textOf({ type, words, newNumber }: Inbound): string {
  if (type === 'number-change') return `[Cambió de número${newNumber ? `: ${newNumber}` : ''}]`;
  const medium = Object.hasOwn(MEDIA, type) ? MEDIA[type] : words.length === 0 && 'algo que no es texto';
  const whole = `${medium ? `[Envió ${medium}]` : ''} ${words[0] ?? ''}`;
  return Array.from(whole.trim()).slice(0, LONGEST_TEXT).join('');
}

const personRow = z.object({
  id: z.int(),
  name: z.string(),
  number: z.string(),
  is_wrong: z.boolean(),
  has_stopped: z.boolean(),
  own_yes_at: z.date().nullable(),
});
type Person = z.infer<typeof personRow>;

/**
 * The people whose present number this is. A depot may share one, and then the first is the one that was
 * last written to. A sender with no number, or with another form of it, is known by our earlier messages.
 */
function findSenders(db: Queryable, { from, from_user_id }: Inbound): Promise<readonly Person[]> {
  const known = numbersKnownAs([from, from_user_id].flatMap((id) => id ?? []));
  const isOwnWord = sql.fragment`whatsapp_consent_kind IS NOT DISTINCT FROM 'person'`;
  return db.any(sql.type(personRow)`
    SELECT id, first_name || ' ' || last_name AS name, fn_whatsapp_number(phone) AS number, ${PHONE_IS_WRONG} AS is_wrong,
      NOT whatsapp_consent AND ${isOwnWord} AS has_stopped,
      CASE WHEN whatsapp_consent AND ${isOwnWord} THEN whatsapp_consent_at END AS own_yes_at
    FROM users u WHERE ${hasNumberIn(sql.fragment`${known} || ${from ? `+${from.replace(/^\+/, '')}` : null}::text`)}
    ORDER BY disabled, is_wrong, ${LAST_WRITTEN_TO} DESC NULLS LAST, whatsapp_consent DESC, id`);
}

async function withdrawConsent(
  tx: Queryable,
  userId: number,
  actorKind: 'person' | 'visitor',
): Promise<void> {
  const stored = await lockUser(tx, userId);
  if (stored) await saveUser(tx, stored, { whatsapp_consent: false }, { actorKind });
  await cancelWhatsapp(tx, userId);
}

/** A message does not say who typed it, so it applies to everyone who has that number. */
async function hear(tx: Queryable, inbound: Inbound, people: readonly Person[]): Promise<void> {
  const { words, timestamp, newNumber } = inbound;
  const writtenBy = new Date(timestamp.getTime() + CLOCK_ERROR);
  const isChange = inbound.type === 'number-change';
  const names = people.map(({ name }) => name);
  const isWrong = isChange || words.some((text) => saysWrongNumber(text, names));
  const stops = words.some(asksToStop);
  // Meta may bring a request days late, after the person has said yes again. Someone who never consented is recorded
  // too, so that no list says yes for him later.
  const stopping = people.filter(
    ({ has_stopped, own_yes_at: yes }) => stops && !has_stopped && !(yes && yes > writtenBy),
  );
  const person = stopping[0] ?? people[0];
  if (!person) return;

  const kind = isChange
    ? 'number-change'
    : stops && (stopping.length > 0 || person.has_stopped)
      ? 'stop'
      : 'reply';
  const changes = stopping.length > 0 || (isWrong && !person.is_wrong);
  if (!(await storeReceived(tx, person, inbound, { kind, text: textOf(inbound), changes }))) return;
  for (const { id } of isWrong ? people : [])
    await markWrongPhone(
      tx,
      id,
      { source: isChange ? 'cambio' : 'mensaje', newNumber, asOf: writtenBy },
      { actorKind: 'visitor' },
    );
  // A stranger's no must not stand against a later yes for the right number.
  for (const { id, is_wrong } of stopping)
    await withdrawConsent(tx, id, isWrong || is_wrong ? 'visitor' : 'person');
  if (!isWrong && (!stops || stopping.length > 0))
    await queueAnswer(tx, person, stops ? STOP_CONFIRMATION : ANSWER, timestamp);
}

export async function receive(db: Queryable, inbound: Inbound): Promise<void> {
  // Meta's other notices, a thumbs-up and a deleted message are nothing that a manager must read.
  if (['system', 'reaction', 'revoke'].includes(inbound.type)) return;
  const found = await findSenders(db, inbound);
  if (found.length === 0) return;
  await db.transaction(async (tx) => {
    for (const id of found.map((one) => one.id).sort((a, b) => a - b)) await lockUser(tx, id);
    // Read again under the locks, so that two texts at once get one answer.
    await hear(tx, inbound, await findSenders(tx, inbound));
  });
}
