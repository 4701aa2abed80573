import type { Queryable } from '../../platform/postgres/database.js';
import { readState, setNextReminder } from './queries.js';
import type { Schedule } from './schedule.js';
import type { Move } from './scheduler.js';

/** Records what a user's license is owed now. The caller holds the user's lock, and refreshes after its commit. */
export async function replan(tx: Queryable, schedule: Schedule, userId: number): Promise<Move | null> {
  const state = await readState(tx, userId);
  if (!state) return null;
  const to = schedule.nextAt(state);
  await setNextReminder(tx, state.id, to);
  return { licenseId: state.id, from: state.next_reminder_at, to };
}
