import { setTimeout as sleep } from 'node:timers/promises';
import { type Alarm, jobIdOf, type JobStore } from '../../platform/jobs/job-store.js';
import type { Log } from '../../platform/log.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { announceLicenses } from '../webhooks/announce.js';
import { readStatesOf, setNextReminder } from './queries.js';
import { EXPIRED, type ReminderState, type Schedule } from './schedule.js';

const MOST_WAITING = 10_000;
/** Moves are gathered for this many milliseconds, so that they share one write. */
const GATHER = 250;

/** A change of a license's `next_reminder_at`. */
interface AlarmMove {
  licenseId: number;
  from?: Date | null;
  to?: Date | null;
}

export interface Scheduler extends Schedule {
  /**
   * Records what a user's licenses are owed now, and moves their jobs. `tx` holds the user's lock. `licenseId` names
   * the one license whose date has changed.
   */
  replan(tx: Queryable, userId: number, licenseId?: number): Promise<void>;
  /** Moves a job once `tx` commits. What does not reach the job store is rebuilt by the reconciler. */
  moveAlarm(tx: Queryable, move: AlarmMove): void;
  settled(): Promise<void>;
}

const alarmsAt = (moves: AlarmMove[], end: 'from' | 'to'): Alarm[] =>
  moves.flatMap(({ licenseId, [end]: at }) => (at ? [{ licenseId, at }] : []));

export function createScheduler(
  schedule: Schedule,
  store: JobStore,
  log: Log,
  wakeWorkers: () => Promise<unknown>,
): Scheduler {
  const waiting: AlarmMove[] = [];
  let writing: Promise<void> | undefined;

  async function write(): Promise<void> {
    while (waiting.length > 0) {
      await sleep(GATHER);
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
        if (added.some(({ at }) => at <= new Date())) await wakeWorkers();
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

  function moveAlarm(tx: Queryable, move: AlarmMove): void {
    tx.afterCommit(() => {
      if (move.from?.getTime() === move.to?.getTime() || waiting.length >= MOST_WAITING) return;
      waiting.push(move);
      writing ??= write();
    });
  }

  /** If an expired date is put back, its reminders have been sent already, so none of them will announce the lapse. */
  const lapsesUnnoticed = (state: ReminderState): boolean =>
    !state.disabled &&
    state.expires_on !== null &&
    state.expires_on < schedule.today() &&
    schedule.plan(state).due?.stage !== EXPIRED;

  return {
    ...schedule,
    moveAlarm,
    async replan(tx, userId, licenseId) {
      for (const state of await readStatesOf(tx, userId)) {
        if (licenseId !== undefined && state.id !== licenseId) continue;
        // The recorded time was planned for the old expiry, so it is ignored.
        const fresh = { ...state, next_reminder_at: null };
        const to = schedule.nextAt(fresh);
        await setNextReminder(tx, state.id, to);
        moveAlarm(tx, { licenseId: state.id, from: state.next_reminder_at, to });
        if (licenseId !== undefined && lapsesUnnoticed(fresh))
          await announceLicenses(tx, 'license.expired', [state.id], schedule.today());
      }
    },
    settled: async () => writing,
  };
}
