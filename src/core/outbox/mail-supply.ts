import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import { repeat, SECOND } from '../../platform/timing.js';
import { claimMessages, type ClaimRules, renewClaims } from './claim.js';
import { prepareMail, type Preparer, type ReadyMail } from './prepare-mail.js';

const RULES: ClaimRules = {
  channel: 'mail',
  lease: 12 * SECOND,
  order: sql.fragment`priority, next_attempt_at`,
  // The newest is the least likely to share the trouble of those that caused the pause.
  trialOrder: sql.fragment`priority, id DESC`,
};
const RENEW_EVERY = 2 * SECOND;
const LARGEST_BATCH = 100;
/** Mail that streams in, as from sign-ups, gathers for this long for each message of the last second, up to a cap. */
const [GATHER_EACH, GATHER_MOST] = [12, 250];
/** A written message that has waited this long for a connection may no longer be true. */
const FRESH_FOR = SECOND;

/** Claimed and written mail, from which the connections take one message at a time. */
export interface MailSupply {
  /** The queue may hold more. */
  wake(): void;
  /** Undefined when nothing is due. The claim is kept until `done`. */
  take(): Promise<ReadyMail | undefined>;
  done(mail: ReadyMail): void;
  /** Returns to the queue what no connection has taken. */
  handBack(): Promise<void>;
  stop(): Promise<void>;
}

export function createMailSupply(preparer: Preparer, connections: number): MailSupply {
  const { db, log } = preparer;
  const held = new Set<number>();
  let [ready, readySince]: [ReadyMail[], number] = [[], 0];
  let [mayHoldMore, nextClaimAt] = [true, 0];
  let refilling: Promise<void> | undefined;
  let doneAt: number[] = [];

  /** Half a second's work, so that a slow server gets one message for each free connection and no more. */
  function batchSize(): number {
    doneAt = doneAt.filter((at) => at > performance.now() - SECOND);
    return Math.min(Math.max(1, connections - held.size, Math.floor(doneAt.length / 2)), LARGEST_BATCH);
  }

  async function refill(): Promise<void> {
    if (nextClaimAt > performance.now()) await sleep(nextClaimAt - performance.now());
    mayHoldMore = false;
    const size = batchSize();
    const claims = await claimMessages(db, RULES, size);
    if (claims.length === size) mayHoldMore = true;
    else if (claims.length > 0)
      nextClaimAt = performance.now() + Math.min(GATHER_EACH * doneAt.length, GATHER_MOST);

    for (const { message } of claims) held.add(message.id);
    try {
      [ready, readySince] = [await prepareMail(preparer, claims), performance.now()];
    } finally {
      for (const { message } of claims) held.delete(message.id);
    }
    for (const { claim } of ready) held.add(claim.message.id);
  }

  async function handBack(): Promise<void> {
    const ids = ready.splice(0).map(({ claim }) => claim.message.id);
    for (const id of ids) held.delete(id);
    mayHoldMore = true;
    // After a long freeze the claims have lapsed, and may be another worker's by now.
    if (performance.now() - readySince < RULES.lease / 2) await renewClaims(db, ids, 0);
  }

  const isStale = (): boolean => ready.length > 0 && performance.now() - readySince > FRESH_FOR;

  const stopRenewing = repeat(log, 'Keeping the claims on mail', RENEW_EVERY, async () => {
    if (isStale()) await handBack();
    await renewClaims(db, [...held], RULES.lease);
  });

  return {
    wake: () => void (mayHoldMore = true),
    async take() {
      if (isStale()) await handBack();
      while (ready.length === 0 && (refilling || mayHoldMore))
        await (refilling ??= refill().finally(() => (refilling = undefined)));
      return ready.shift();
    },
    done({ claim }) {
      held.delete(claim.message.id);
      doneAt.push(performance.now());
    },
    handBack,
    stop: () => stopRenewing().then(handBack),
  };
}
