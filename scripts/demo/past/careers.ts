// Who joined, moved and left, and when.
import { driver, DRIVERS, hasLeft } from '../people.js';
import type { Firm, Person } from './firm.js';
import { between } from './habits.js';
import { FIRST_DAY } from './timeline.js';

/** By driver, the day on which each left. They are beyond today's fleet, which they leave as it is. */
const FORMER: Record<number, number> = { 230: -335, 234: -240, 235: -290, 237: -185, 240: -75, 241: -130 };

/** By driver, the day on which each came to today's department, and from which. */
const MOVES: Record<number, [day: number, from: number]> = {
  12: [-310, 1],
  37: [-255, 1],
  48: [-200, 5],
  65: [-150, 9],
  84: [-95, 1],
  102: [-40, 5],
};

const isNew = (n: number): boolean => n % 17 === 15;

export function everyone(today: string): Person[] {
  const fleet = Array.from({ length: DRIVERS }, (_, n) => n);
  return [...fleet, ...Object.keys(FORMER).map(Number)].map((n) => {
    const form = driver(n, today);
    return {
      n,
      form,
      joins: isNew(n) ? -20 - Math.round(1.8 * (DRIVERS - n)) : FIRST_DAY,
      until: FORMER[n] ?? (hasLeft(n) ? -between(`leaves ${n}`, 10, 60) : 0),
      id: 0,
      department: MOVES[n]?.[1] ?? form.departamentoId,
    };
  });
}

export function planCareer({ timeline, office }: Firm, person: Person): void {
  const { n, form, until } = person;
  const move = MOVES[n];
  if (move)
    timeline.on(move[0], person, async () => {
      await office('PATCH', `/users/${person.id}`, { departamentoId: form.departamentoId });
      person.department = form.departamentoId;
    });
  if (until < 0)
    timeline.on(until, person, () => office('PATCH', `/users/${person.id}`, { deshabilitado: true }));
}
