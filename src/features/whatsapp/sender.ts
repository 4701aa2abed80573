import { setMaxListeners } from 'node:events';
import pLimit from 'p-limit';
import { sql } from 'slonik';
import { z } from 'zod';
import { WHATSAPP_NUMBER } from '../../core/outbox/channels.js';
import { channelIsDue, type Claim, claimMessages, type ClaimRules } from '../../core/outbox/claim.js';
import { OVER_DAILY_LIMIT } from '../../core/outbox/health.js';
import type { WhatsappLetter, Writers } from '../../core/outbox/letter.js';
import { endPause } from '../../core/outbox/pause.js';
import { type Outcome, recordFailure, type Sender, stillWaiting } from '../../core/outbox/setback.js';
import { hurry } from '../../core/outbox/status.js';
import { dropMessage, orSetBack, write } from '../../core/outbox/write.js';
import type { WhatsappSettings } from '../../platform/config/whatsapp.js';
import { createConsumers } from '../../platform/consumers.js';
import type { Log } from '../../platform/log.js';
import type { Metrics } from '../../platform/metrics.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { fromNow, HOUR, SECOND } from '../../platform/timing.js';
import { WhatsappFailure } from '../../platform/whatsapp/causes.js';
import { ANSWER_TIME, sendMessage, type WhatsappMessage } from '../../platform/whatsapp/client.js';
import { admit, statusWait } from './admit.js';
import { isFreeText } from './kinds.js';
import { withRecipientIds } from './statuses.js';

/** At Meta's usual pace this stays well under its 80 messages a second. */
const AT_ONCE = 4;
/** Of the ten seconds that a supervisor allows. */
const GRACE = 5 * SECOND;

const RULES: ClaimRules = {
  channel: 'whatsapp',
  lease: ANSWER_TIME + 10 * SECOND,
  order: sql.fragment`priority, expires_on, id`,
};

export interface WhatsappOutbox {
  db: Queryable;
  log: Log;
  metrics: Metrics;
  settings: WhatsappSettings;
  writers: Writers<WhatsappLetter>;
}

interface Admitted {
  claim: Claim;
  to: string;
  message: WhatsappMessage;
  daysLeft?: number;
}

/** A notice needs consent at the moment that it leaves. An answer goes to the number that wrote, if it is still theirs. */
async function numberFor(db: Queryable, { message }: Claim): Promise<string | null> {
  const number = isFreeText(message.kind) ? sql.fragment`m.address` : WHATSAPP_NUMBER;
  const row = await db.maybeOne(sql.type(z.object({ number: z.string() }))`
    SELECT ${number} AS number FROM messages m JOIN users u ON u.id = m.user_id
    WHERE m.id = ${message.id} AND ${number} = fn_whatsapp_number(u.phone)`);
  return row?.number ?? null;
}

/** A status may have come first, and then its word stands. */
async function markAccepted(
  db: Queryable,
  { claim, daysLeft }: Admitted,
  recipientIds: string[],
): Promise<void> {
  const { id, message_id: messageId } = claim.message;
  await db.query(statement`
    WITH resumed AS (${endPause('whatsapp')} AND ${claim.pause !== undefined})
    UPDATE messages SET state = 'sent', attempts = attempts + 1, last_error = NULL, claimed_until = NULL, unanswered = false,
      finished_at = coalesce(finished_at, ${instant(new Date())}), days_left = coalesce(${daysLeft ?? null}, days_left),
      recipient_ids = ${withRecipientIds(recipientIds)}
    WHERE id = ${id} AND message_id = ${messageId} AND state <> 'failed'`);
}

export async function whatsappQueue({ db, log, metrics, settings, writers }: WhatsappOutbox): Promise<Queue> {
  const sender: Sender = { db, log, refusedInARow: new Set() };
  const abandoning = new AbortController();
  setMaxListeners(AT_ONCE, abandoning.signal);
  // A restart may have brought a new token or a higher limit. It changes nothing for a message that waits for a
  // status, or that Meta holds back for a day.
  await hurry(
    db,
    'whatsapp',
    sql.fragment`NOT unanswered AND (last_error = ${OVER_DAILY_LIMIT} OR next_attempt_at < ${instant(fromNow(HOUR))})`,
  );

  async function prepare(claim: Claim): Promise<Admitted | undefined> {
    const letter = await write(writers, claim, db);
    const to = letter && (await numberFor(db, claim));
    if (!to) return void (await dropMessage(db, claim));
    if (!(await admit(db, claim, to, settings.dailyLimit))) return undefined;
    return { claim, to, message: await letter.compose(), daysLeft: letter.daysLeft };
  }

  async function post(admitted: Admitted): Promise<Outcome> {
    const { claim, to, message } = admitted;
    const { id, kind, message_id: messageId } = claim.message;
    try {
      const recipientIds = await sendMessage(settings, { id: messageId, to, message }, abandoning.signal);
      await markAccepted(db, admitted, recipientIds);
    } catch (error) {
      if (!(error instanceof WhatsappFailure)) throw error;
      if (abandoning.signal.aborted) return 'deferred';
      if (error.reason === 'no_answer') return recordFailure(sender, claim, to, error, statusWait(claim));
      await db.query(statement`UPDATE messages SET unanswered = false WHERE ${stillWaiting(claim)}`);
      return recordFailure(sender, claim, to, error);
    }
    sender.refusedInARow.clear();
    if (claim.pause) log.info('WhatsApp messages leave again');
    log.info({ mailId: id, kind }, 'WhatsApp accepted a message');
    return 'sent';
  }

  // Messages are admitted one at a time, or a less urgent one could take the last room under the limit.
  const inTurn = pLimit(1);
  const consumers = createConsumers(log, 'Sending by WhatsApp', AT_ONCE, async (openAnother) => {
    const { claim, admitted } = await inTurn(async () => {
      const [next] = await claimMessages(db, RULES, 1);
      return { claim: next, admitted: next && (await orSetBack(sender, next, () => prepare(next))) };
    });
    if (!admitted) return claim !== undefined;
    openAnother();
    metrics.whatsapp.inc({ kind: admitted.claim.message.kind, outcome: await post(admitted) });
    return true;
  });

  return {
    due: () => channelIsDue('whatsapp'),
    wake: consumers.wake,
    async stop() {
      const late = setTimeout(() => abandoning.abort(), GRACE);
      await consumers.stop();
      clearTimeout(late);
    },
  };
}
