import { addDays, type Calendar, daysBetween } from '../../platform/calendar.js';

/** The stage of the notice that a license has expired. */
export const EXPIRED = -1;

export interface ReminderState {
  expires_on: string | null;
  /** The days that were left at the latest reminder of this date. Absent or null before the first. */
  reminded_at_days?: number | null;
  disabled: boolean;
  next_reminder_at: Date | null;
}

interface Step {
  stage: number;
  at: Date;
}

export interface Plan {
  /** The message that is due now. If several stages have come, one message covers them all. */
  due?: Step & { daysLeft: number };
  /** The reminders still to come or, when none is left, the follow-ups. */
  later: Step[];
}

export interface Schedule {
  today(): string;
  plan(state: ReminderState): Plan;
  /** When the license next needs attention. */
  nextAt(state: ReminderState): Date | null;
}

/** A stage is a number of days before the expiry, so a follow-up's is negative. */
export function createSchedule(
  calendar: Calendar,
  days: number[],
  hour: number,
  followUpWeeks = 0,
): Schedule {
  const followUps = Array.from({ length: followUpWeeks }, (_, week) => -7 * (week + 1));
  const stages = [...days.toSorted((a, b) => b - a), ...followUps];

  function plan(state: ReminderState): Plan {
    const { expires_on: expiry, reminded_at_days: remindedAt, disabled, next_reminder_at: recorded } = state;
    if (expiry === null || disabled) return { later: [] };
    const now = new Date();
    const daysLeft = daysBetween(calendar.today(), expiry);
    const open = stages.filter((stage) => stage < (remindedAt ?? Infinity));
    const timeOf = (stage: number): Date => calendar.instantOf(addDays(expiry, -stage), hour);
    const steps = (left: number[]): Step[] =>
      (left.some((stage) => stage >= 0) ? left.filter((stage) => stage >= 0) : left).map((stage) => ({
        stage,
        at: timeOf(stage),
      }));

    const come = open.filter((stage) => stage > daysLeft || (stage === daysLeft && timeOf(stage) <= now));
    const overdue = recorded !== null && recorded <= now;
    const unwarned = come.some((stage) => stage >= 0);
    // After the expiry, only a new date or a time that was recorded makes a message due. So an upgrade or a
    // new schedule begins at the next weekly date, and not with a burst.
    const owed = daysLeft >= 0 || overdue || (recorded === null && unwarned);
    if (come.length === 0 || !owed) return { later: steps(open.filter((stage) => !come.includes(stage))) };

    // Today's stage counts as sent even before its hour, so that nobody gets the same reminder twice in a day.
    const stage = daysLeft < 0 && unwarned ? EXPIRED : Math.min(...open.filter((other) => other >= daysLeft));
    // A recorded time that has passed is kept, so that the job which was made for it stays valid.
    return {
      due: { stage, daysLeft, at: overdue ? recorded : now },
      later: steps(open.filter((other) => other < daysLeft)),
    };
  }

  return {
    today: () => calendar.today(),
    plan,
    nextAt(state) {
      const { due, later } = plan(state);
      return (due ?? later[0])?.at ?? null;
    },
  };
}
