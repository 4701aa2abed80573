// The running sums of one department, or of all. They keep nothing of the people that they have counted.
import type { Schemas } from '../../contract/types.js';

export interface Share {
  firstDay: string;
  days: number;
  daysAble: number;
  people: number;
  peopleAble: number;
}

export interface Tally {
  /** By month. A month in which nobody counted has no entry. */
  shares: Map<string, Share>;
  licenses: Schemas['MonthRenewals'];
  papers: Schemas['MonthRenewals'];
  hasPapers: boolean;
  lapses: Schemas['MonthLapses'];
  /** How many hours each review waited. */
  settledHours: number[];
  openHours: number[];
  calls: Schemas['MonthCalls'];
  /** By the kind's id, which is null for licenses. */
  due: Map<number | null, number>;
  peopleDue: number;
}

export interface Tallies {
  total: Tally;
  departments: Map<number, Tally>;
  /** The tallies to add to for this department: its own and the total, or none if it is out of scope. */
  of(departmentId: number): Tally[];
}

const newTally = (): Tally => ({
  shares: new Map(),
  licenses: { a_tiempo: 0, tarde: 0 },
  papers: { a_tiempo: 0, tarde: 0 },
  hasPapers: false,
  lapses: { dias: 0, dias_sin_conducir: 0, personas: 0 },
  settledHours: [],
  openHours: [],
  calls: { total: 0, sin_respuesta: 0, avisado: 0, promete: 0, numero_equivocado: 0 },
  due: new Map(),
  peopleDue: 0,
});

/** An undefined `scope` means every department. */
export function createTallies(scope: readonly number[] | undefined): Tallies {
  const [total, departments] = [newTally(), new Map<number, Tally>()];
  return {
    total,
    departments,
    of(departmentId) {
      if (scope && !scope.includes(departmentId)) return [];
      const own = departments.get(departmentId) ?? newTally();
      departments.set(departmentId, own);
      return [own, total];
    },
  };
}
