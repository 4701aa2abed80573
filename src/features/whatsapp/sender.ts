import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { sql } from 'slonik';
import { channelIsDue, type LeaseRules, statusTime } from '../../core/outbox/leases.js';
import { type WhatsappLetter, write, type Writers } from '../../core/outbox/letter.js';
import { defer, drop } from '../../core/outbox/outcomes.js';
import { cutPausesShort, findPause, type Pause, resume } from '../../core/outbox/pause.js';
import {
  awaitsStatus,
  beginPost,
  BETWEEN_MESSAGES,
  type Post,
  recordAccepted,
  recordTemplate,
  silenceWait,
} from '../../core/outbox/posts.js';
import { orSetBack, type Outcome, recordFailure, type Sender } from '../../core/outbox/setback.js';
import type { Services } from '../../core/services.js';
import type { WhatsappSettings } from '../../platform/config/whatsapp.js';
import { createConsumers } from '../../platform/consumers.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { SECOND } from '../../platform/timing.js';
import { WHATSAPP_CAUSES, WhatsappFailure } from '../../platform/whatsapp/causes.js';
import { ANSWER_TIME, type Outgoing, sendMessage } from '../../platform/whatsapp/client.js';

/** At Meta's usual pace this stays well under its 80 messages a second. */
const AT_ONCE = 4;
/** How long a stop waits for Meta's answers. Process managers allow about ten seconds in all. */
const GRACE = 5 * SECOND;
/** If Meta has accepted nothing for this long, the next message goes alone, to test that the account still works. */
const QUIET = 10 * SECOND;

interface Ready extends Post, Outgoing {
  to: string;
  daysLeft?: number;
  /** The pauses that end if this message gets through. */
  trialOf: Pause[];
}

export async function whatsappQueue(
  { db, log, metrics, calendar }: Services,
  settings: WhatsappSettings,
  writers: Writers<WhatsappLetter>,
): Promise<Queue> {
  const rules: LeaseRules = {
    channel: 'whatsapp',
    way: 'server',
    length: ANSWER_TIME + 10 * SECOND,
    calendar,
  };
  const sender: Sender = { db, log, refusedInARow: new Set() };
  const abandoning = new AbortController();
  setMaxListeners(AT_ONCE, abandoning.signal);
  let [acceptedAt, limitedUntil, stopping] = [-Infinity, 0, false];
  // A restart may have brought a new token.
  await cutPausesShort(db, 'whatsapp');

  /** Settles the message itself, and gives undefined, if it is not to be posted. */
  async function prepare({ lease, to, post }: Post): Promise<Ready | undefined> {
    const letter = to && (await write(writers, lease.message, db));
    if (!letter) return void (await drop(db, lease));
    const { message, button, daysLeft } = letter;
    const trialOf = lease.pause ? [lease.pause] : [];
    if ('template' in message) {
      lease.message.template = message.template;
      if (!(await recordTemplate(db, lease))) return undefined;
      const pause = await findPause(db, `whatsapp/${message.template}`);
      if (pause && pause.ends_at > new Date()) {
        const error = `${WHATSAPP_CAUSES.template.spanish} (${pause.detail})`;
        return void (await defer(db, lease, { attempts: lease.message.attempts, error, until: new Date() }));
      }
      if (pause) trialOf.push(pause);
    }
    return {
      lease,
      to,
      post,
      id: lease.message.message_id,
      message,
      buttonValue: await button?.(),
      daysLeft,
      trialOf,
    };
  }

  async function post(ready: Ready): Promise<Outcome> {
    const { lease, to } = ready;
    try {
      await recordAccepted(db, ready, await sendMessage(settings, ready, abandoning.signal), ready.daysLeft);
    } catch (error) {
      if (!(error instanceof WhatsappFailure)) throw error;
      if (abandoning.signal.aborted) return 'deferred';
      return recordFailure(sender, lease, to, error, error.explanation.unanswered && silenceWait(lease));
    }
    acceptedAt = performance.now();
    sender.refusedInARow.clear();
    log.info({ mailId: lease.message.id, kind: lease.message.kind }, 'WhatsApp accepted a message');
    return 'sent';
  }

  async function send(ready: Ready): Promise<Outcome> {
    const outcome = await post(ready);
    metrics.whatsapp.inc({ kind: ready.lease.message.kind, outcome });
    return outcome;
  }

  /**
   * Sends one message and waits a while for its status, so that a fault which only a status reports costs one message.
   */
  async function sendAlone(ready: Ready): Promise<void> {
    if ((await send(ready)) !== 'sent') return;
    const [sentAt, patience] = [Date.now(), statusTime(ready.trialOf[0])];
    // The clock may be set back meanwhile.
    while (!stopping && Math.abs(Date.now() - sentAt) < patience && (await awaitsStatus(db, ready.lease)))
      await sleep(200);
    for (const pause of ready.trialOf)
      if (await resume(db, pause)) log.info({ scope: pause.scope }, 'WhatsApp messages leave again');
  }

  /**
   * Gives the next message if it may be posted in parallel. Otherwise deals with it here, and says whether there was
   * one.
   */
  async function takeTurn(): Promise<Ready | boolean> {
    const next = !stopping && (await beginPost(db, rules, settings.dailyLimit));
    limitedUntil = next === 'limited' ? performance.now() + BETWEEN_MESSAGES : 0;
    if (!next || next === 'limited') return false;
    const ready = await orSetBack(sender, next.lease, () => prepare(next));
    if (!ready) return true;
    if (ready.trialOf.length === 0 && performance.now() - acceptedAt < QUIET) return ready;
    await sendAlone(ready);
    return true;
  }

  const inTurn = pLimit(1);
  const consumers = createConsumers(log, 'Sending by WhatsApp', AT_ONCE, async (openAnother) => {
    const ready = await inTurn(takeTurn);
    if (typeof ready === 'boolean') return ready;
    openAnother();
    await send(ready);
    return true;
  });

  return {
    due: () => sql.fragment`${performance.now() >= limitedUntil} AND ${channelIsDue(rules)}`,
    wake: consumers.wake,
    async stop() {
      stopping = true;
      const late = setTimeout(() => abandoning.abort(), GRACE);
      await consumers.stop();
      clearTimeout(late);
    },
  };
}
