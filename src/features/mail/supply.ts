import { setTimeout as sleep } from 'node:timers/promises';
import { type Lease, leaseMessages, type LeaseRules, renewLeases } from '../../core/outbox/leases.js';
import { repeat, SECOND } from '../../platform/timing.js';
import { prepareMail, type Preparer, type ReadyMail } from './prepare.js';

const LARGEST_BATCH = 100;
/** After a batch that was not full, wait this many milliseconds, so that mail which trickles in can share queries. */
const GATHER = 250;
/** A written message that has waited this long for a connection may be out of date, so it goes back to the queue. */
const FRESH_FOR = SECOND;

/** Leased and written mail, from which the connections take one message at a time. */
export interface MailSupply {
  /** Tells the supply that the queue may have new mail. */
  wake(): void;
  /** Undefined when nothing is due. The lease is renewed until `done`. */
  take(): Promise<ReadyMail | undefined>;
  done(mail: ReadyMail): void;
  /** Returns to the queue what no connection has taken. */
  handBack(): Promise<void>;
  stop(): Promise<void>;
}

export function createMailSupply(preparer: Preparer, rules: LeaseRules): MailSupply {
  const { db, log } = preparer;
  const held = new Set<Lease>();
  let [ready, readySince]: [ReadyMail[], number] = [[], 0];
  let [mayHoldMore, nextAt, used] = [true, 0, 0];
  let refilling: Promise<void> | undefined;

  /** A batch is twice what was used of the last, so it grows with a quick server and stays small with a slow one. */
  async function refill(): Promise<void> {
    if (nextAt > performance.now()) await sleep(nextAt - performance.now());
    mayHoldMore = false;
    const size = Math.min(Math.max(2 * used, 2), LARGEST_BATCH);
    const leases = await leaseMessages(db, rules, size);
    if (leases.length === size) mayHoldMore = true;
    else if (leases.length > 0) nextAt = performance.now() + GATHER;
    for (const lease of leases) held.add(lease);
    try {
      [ready, readySince, used] = [await prepareMail(preparer, leases), performance.now(), 0];
    } finally {
      for (const lease of leases) held.delete(lease);
    }
    for (const { lease } of ready) held.add(lease);
  }

  async function handBack(): Promise<void> {
    const leases = ready.splice(0).map(({ lease }) => lease);
    for (const lease of leases) held.delete(lease);
    mayHoldMore = true;
    await renewLeases(db, leases, 0);
  }

  const isStale = (): boolean => ready.length > 0 && performance.now() - readySince > FRESH_FOR;

  const stopRenewing = repeat(log, 'Renewing the leases on mail', 2 * SECOND, async () => {
    if (isStale()) await handBack();
    await renewLeases(db, [...held], rules.length);
  });

  return {
    wake: () => void (mayHoldMore = true),
    async take() {
      if (isStale()) await handBack();
      while (ready.length === 0 && (refilling || mayHoldMore))
        await (refilling ??= refill().finally(() => (refilling = undefined)));
      if (ready.length > 0) used += 1;
      return ready.shift();
    },
    done: ({ lease }) => void held.delete(lease),
    handBack,
    stop: () => stopRenewing().then(handBack),
  };
}
