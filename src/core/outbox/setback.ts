// Decides what follows when a message does not leave.
import type { ChannelFailure } from '../../platform/channel.js';
import type { Log } from '../../platform/log.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { announce } from '../webhooks/announce.js';
import { CHANNEL_NAMES } from './channels.js';
import type { Lease } from './leases.js';
import { defer, giveUp } from './outcomes.js';
import { pauseAfter, recordPause, resume, type Scope } from './pause.js';

/** A little over three days. Counting attempts leaves out the time that the service was off or paused. */
export const MOST_ATTEMPTS = 440;

/** This many recipients refused in a row, with no code to say why, suggest that the server is at fault. */
const REFUSALS_THAT_PAUSE = 3;

export type Outcome = 'sent' | 'filed' | 'deferred' | 'failed';

export interface Sender {
  db: Queryable;
  log: Log;
  /** The recipients who were refused since the last success. */
  refusedInARow: Set<string>;
}

interface Setback {
  /** Managers read it. */
  error: string;
  to?: string;
  final?: boolean;
  addressToBlame?: boolean;
  unanswered?: boolean;
  /** In milliseconds, in place of the usual backoff. */
  wait?: number;
}

/** Counts an attempt against the message. */
export async function recordSetback({ db, log }: Sender, lease: Lease, setback: Setback): Promise<Outcome> {
  const { id, kind, user_id: userId } = lease.message;
  const attempts = lease.message.attempts + 1;
  const [name, about] = [CHANNEL_NAMES[lease.channel], { mailId: id, kind, reason: setback.error }];
  if (setback.final ?? attempts >= MOST_ATTEMPTS) {
    await db.transaction(async (tx) => {
      if ((await giveUp(tx, lease, 'failed', setback)) && lease.channel === 'mail')
        await announce(tx, 'mail.failed', userId, { tipo: kind, motivo: setback.error });
    });
    log.warn(about, `${name} failed for good`);
    return 'failed';
  }
  await defer(db, lease, { ...setback, attempts, until: fromNow(setback.wait ?? pauseAfter(attempts)) });
  if (attempts === 1) log.warn(about, `${name} deferred`);
  return 'deferred';
}

/** Runs a step that prepares a message. If it throws, the message waits behind the others, and this gives undefined. */
export async function orSetBack<T>(
  sender: Sender,
  lease: Lease,
  step: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await step();
  } catch (err) {
    if (lease.message.attempts === 0)
      sender.log.error({ err, mailId: lease.message.id }, 'Cannot write a message');
    await recordSetback(sender, lease, { error: 'El servicio no pudo preparar el mensaje' });
    return undefined;
  }
}

/** A message that was refused before says nothing new about the server, and so never holds up the others. */
function stopsChannel(
  { refusedInARow }: Sender,
  { message }: Lease,
  to: string,
  failure: ChannelFailure,
): boolean {
  const { fault } = failure.explanation;
  if (fault === 'server') return true;
  if ((fault !== 'likely server' && fault !== 'unknown') || message.attempts > 0) return false;
  if (refusedInARow.size < REFUSALS_THAT_PAUSE) refusedInARow.add(caseKey(to));
  return fault === 'likely server' || refusedInARow.size === REFUSALS_THAT_PAUSE;
}

/**
 * Whether to give the message up. Undefined lets `MOST_ATTEMPTS` decide. A fault of the server is not held to that
 * limit.
 */
function isFinal(
  { explanation: { fault, wait = 0 } }: ChannelFailure,
  attempts: number,
): boolean | undefined {
  if (fault === 'final' || attempts * wait >= 7 * DAY) return true;
  return fault === 'server' ? false : undefined;
}

/** Records a channel's refusal, and pauses the channel or the template if the message is not to blame. */
export function recordFailure(
  sender: Sender,
  lease: Lease,
  to: string,
  failure: ChannelFailure,
  wait = failure.explanation.wait,
): Promise<Outcome> {
  const { channel, message, pause } = lease;
  const { spanish, remedy, address, fault, unanswered } = failure.explanation;
  const setback = { error: `${spanish} (${failure.message})`, to, unanswered };
  const stops = stopsChannel(sender, lease, to, failure);

  return sender.db.transaction(async (tx) => {
    async function stop(scope: Scope, name: string): Promise<void> {
      if (await recordPause(tx, scope, failure))
        sender.log.warn({ cause: failure.reason, reason: failure.message }, `${name} is paused. ${remedy}`);
    }
    if (fault === 'template') {
      if (pause) await resume(tx, pause);
      if (message.template) await stop(`whatsapp/${message.template}`, `The template ${message.template}`);
      await defer(tx, lease, { ...setback, attempts: message.attempts, until: fromNow(wait ?? 0) });
      return 'deferred';
    }
    if (pause && fault !== 'final' && fault !== 'recipient') {
      await recordPause(tx, channel, failure, stops);
      // During a pause, only a refusal with its own wait counts, and a message's first, to tell it from an untried one.
      const attempts = wait ? message.attempts + 1 : Math.max(message.attempts, fault === 'server' ? 0 : 1);
      const until = fromNow(wait ?? (fault === 'server' ? 0 : pauseAfter(pause.failures + 1)));
      await defer(tx, lease, { ...setback, attempts, until });
      return 'deferred';
    }
    if (stops) await stop(channel, CHANNEL_NAMES[channel]);
    const final = isFinal(failure, message.attempts);
    return recordSetback({ ...sender, db: tx }, lease, { ...setback, final, addressToBlame: address, wait });
  });
}
