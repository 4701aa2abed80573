// Stories are told person by person, and played in the order of time.
import { addDays, daysBetween } from '../../../src/platform/calendar.js';
import { MINUTE } from '../../../src/platform/timing.js';
import { calendar } from '../people.js';

/** Here a day is a number, counted from today. On any date, this one is before the last twelve whole months. */
export const FIRST_DAY = -400;

const [OPENING_HOUR, WORKING_HOURS] = [8, 9];
/** Enough to keep the API and its database both busy. */
const AT_ONCE = 4;

type Act = () => Promise<unknown>;

interface Agenda {
  arrivals: Act[];
  byPerson: Map<object, Act[]>;
}

export class Timeline {
  private readonly days = new Map<number, Agenda>();

  constructor(readonly today: string) {}

  dateOf(day: number): string {
    return addDays(this.today, day);
  }

  dayOf(date: string): number {
    return daysBetween(this.today, date);
  }

  /** When the day's acts happen. The hour varies from one day to the next. */
  instantOf(day: number): Date {
    const minutes = ((day - FIRST_DAY) * 197) % (60 * WORKING_HOURS);
    return new Date(calendar.instantOf(this.dateOf(day), OPENING_HOUR).getTime() + minutes * MINUTE);
  }

  /** Arrivals open their day, one at a time, so that people get the same ids in every demo. */
  arrive(day: number, act: Act): void {
    this.agendaOf(day).arrivals.push(act);
  }

  /** One person's acts of a day keep their order. Those of different people may overlap. */
  on(day: number, person: object, act: Act): void {
    const { byPerson } = this.agendaOf(day);
    byPerson.set(person, [...(byPerson.get(person) ?? []), act]);
  }

  async play(setClock: (instant: Date) => Promise<void>): Promise<void> {
    for (const [day, { arrivals, byPerson }] of [...this.days].sort(([a], [b]) => a - b)) {
      await setClock(this.instantOf(day));
      for (const act of arrivals) await act();
      const waiting = byPerson.values();
      const clerks = Array.from({ length: AT_ONCE }, async () => {
        for (const acts of waiting) for (const act of acts) await act();
      });
      await Promise.all(clerks);
    }
  }

  private agendaOf(day: number): Agenda {
    if (day < FIRST_DAY || day >= 0) throw new RangeError(`Day ${day} is not in the demo's past`);
    const agenda: Agenda = this.days.get(day) ?? { arrivals: [], byPerson: new Map() };
    this.days.set(day, agenda);
    return agenda;
  }
}
