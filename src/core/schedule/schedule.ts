import { addDays, type Calendar, daysBetween } from '../../platform/calendar.js';

/** The stage of the notice that a license has expired. */
const EXPIRED = -1;

export interface ReminderState {
  expires_on: string | null;
  /** The fewest days left that a message about this date has told, or null before the first. */
  told: number | null;
  disabled: boolean;
  next_reminder_at: Date | null;
}

export interface Plan {
  /** The one message that stands for every stage whose time has come. */
  due?: { stage: number; daysLeft: number; at: Date };
  later: { stage: number; at: Date }[];
}

export interface Schedule {
  plan(state: ReminderState): Plan;
  /** When the license next needs attention. */
  nextAt(state: ReminderState): Date | null;
}

export function createSchedule(calendar: Calendar, days: number[], hour: number): Schedule {
  const stages = days.toSorted((a, b) => b - a);

  function plan({ expires_on: expiry, told, disabled, next_reminder_at: recorded }: ReminderState): Plan {
    const open = stages.filter((stage) => told === null || stage < told);
    if (expiry === null || disabled || open.length === 0) return { later: [] };

    const now = new Date();
    const daysLeft = daysBetween(calendar.today(), expiry);
    // A time that is recorded and past is kept, so that the job which carries it stays valid.
    const at = recorded && recorded <= now ? recorded : now;
    if (daysLeft < 0) return { due: { stage: EXPIRED, daysLeft, at }, later: [] };

    const timed = open.map((stage) => ({ stage, at: calendar.instantOf(addDays(expiry, -stage), hour) }));
    if (timed.every((step) => step.at > now)) return { later: timed };
    // Today's stage counts as told even before its hour: nobody gets the same news twice in a day.
    const stage = Math.min(...open.filter((candidate) => candidate >= daysLeft));
    return { due: { stage, daysLeft, at }, later: timed.filter((step) => step.stage < daysLeft) };
  }

  return {
    plan,
    nextAt(state) {
      const { due, later } = plan(state);
      return (due ?? later[0])?.at ?? null;
    },
  };
}
