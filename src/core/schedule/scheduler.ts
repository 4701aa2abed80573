import { setTimeout as sleep } from 'node:timers/promises';
import { type Alarm, jobIdOf, type JobStore } from '../../platform/jobs/job-store.js';
import type { Log } from '../../platform/log.js';

const MOST_WAITING = 10_000;

/** A committed change of a license's `next_reminder_at`. */
export interface Move {
  licenseId: number;
  from?: Date | null;
  to?: Date | null;
}

export interface Scheduler {
  /** Returns at once. What does not reach the job store is rebuilt by the reconciler. */
  refresh(move: Move | null): void;
  settled(): Promise<void>;
}

const alarmsAt = (moves: Move[], end: 'from' | 'to'): Alarm[] =>
  moves.flatMap(({ licenseId, [end]: at }) => (at ? [{ licenseId, at }] : []));

export function createScheduler(store: JobStore, log: Log): Scheduler {
  const waiting: Move[] = [];
  let writing: Promise<void> | undefined;

  async function write(): Promise<void> {
    while (waiting.length > 0) {
      // A short wait turns a burst into one write.
      await sleep(20);
      const moves = waiting.splice(0);
      const added = alarmsAt(moves, 'to');
      // Within a batch a license may move and move back; its last position stays.
      const kept = new Set(
        [...new Map(moves.map((move) => [move.licenseId, move])).values()]
          .flatMap((move) => alarmsAt([move], 'to'))
          .map(jobIdOf),
      );
      try {
        await store.add(added.filter((alarm) => kept.has(jobIdOf(alarm))));
        await store.remove(
          alarmsAt(moves, 'from')
            .map(jobIdOf)
            .filter((id) => !kept.has(id)),
        );
      } catch (err) {
        log.debug({ err }, 'Reminder jobs are left to the reconciler');
      }
    }
    writing = undefined;
  }

  return {
    refresh(move) {
      if (!move || move.from?.getTime() === move.to?.getTime() || waiting.length >= MOST_WAITING) return;
      waiting.push(move);
      writing ??= write();
    },
    settled: async () => writing,
  };
}
