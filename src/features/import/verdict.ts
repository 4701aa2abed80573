import type { Cause } from '../../platform/spreadsheet/causes.js';
import type { Found } from './person/find-person.js';
import { isSameName } from './row/catalog-names.js';
import type { Row } from './row/read-row.js';
import { isSameStatus } from './row/status.js';

export type Outcome = 'imported' | 'updated' | 'skipped' | 'refused';

/**
 * How a person compares with the list, whether or not the options let the import act on it. If several apply, the one
 * that comes first here counts.
 */
export const SITUATIONS = ['new', 'unaccepted', 'leaving', 'returning', 'changed', 'unchanged'] as const;
export type Situation = (typeof SITUATIONS)[number];

export interface Verdict {
  row: Row;
  outcome: Outcome;
  /** Why it is refused, or what it changes. */
  causes: Cause[];
  /** What a manager should look at, though the row is taken. */
  notes: Cause[];
  situation?: Situation;
  /** The situation under which the person's earlier rows counted him. This row's replaces it in the totals. */
  counted?: Situation;
  /** The row does nothing, because it would now do something other than its preview showed. */
  waiting?: boolean;
  /** What the row does, as text. A real run compares it with its preview's. */
  plan: string;
  /** The row's person. Absent for a stranger's account, whose owner must learn nothing from the list. */
  userId?: number;
  /** The stored people whom the row is, or names. */
  mentions: number[];
  /** The department that the row shows the file to cover. */
  department?: number;
  /** The kinds of change that it brings to a stored person, whether or not they are applied. */
  kinds?: string[];
  asks?: Found['asks'];
  /** Its job, if the catalog lacks it. */
  newJob?: string;
  /** The messages that it causes. Those about papers leave within a week, and the others at once. */
  invitations: number;
  reminders: number;
  paperMessages: number;
  liftsHold?: boolean;
}

const COUNTS = [
  'rows',
  'imported',
  'updated',
  'skipped',
  'refused',
  'waiting',
  'noted',
  'questions',
  'zeroQuestions',
  'liftedHolds',
  'invitations',
  'reminders',
  'paperMessages',
] as const;

export interface Totals
  extends Record<(typeof COUNTS)[number], number>, Record<'statuses' | 'newJobs' | 'changes', Tally[]> {
  /** The last line that is settled. */
  line: number;
  people: Record<Situation | 'absent', number> & { absentManagers?: number };
  departments: number[];
  /** The texts that name nothing in a catalog. */
  unknown: Tally<'departamentoId' | 'licenciaTipo'>[];
}

export interface Tally<Field = undefined> {
  field: Field;
  text: string;
  rows: number;
}

const MOST_TALLIES = 50;

export const NO_TOTALS: Totals = {
  ...(Object.fromEntries(COUNTS.map((name) => [name, 0])) as Record<(typeof COUNTS)[number], number>),
  line: 0,
  departments: [],
  unknown: [],
  statuses: [],
  newJobs: [],
  changes: [],
  people: { new: 0, unaccepted: 0, leaving: 0, returning: 0, changed: 0, unchanged: 0, absent: 0 },
};

function count<Field>(
  tallies: Tally<Field>[],
  text: string | undefined,
  field: Field,
  most = MOST_TALLIES,
): void {
  const known = text && tallies.find((each) => each.field === field && isSameName(each.text, text));
  if (known) known.rows++;
  else if (text && tallies.length < most) tallies.push({ field, text, rows: 1 });
}

export function addUp(before: Totals, verdicts: Verdict[]): Totals {
  const totals = structuredClone(before);
  for (const { row, outcome, notes, situation, counted, waiting, department, asks, ...verdict } of verdicts) {
    totals.rows++;
    totals.line = row.line;
    totals[outcome]++;
    for (const sent of ['invitations', 'reminders', 'paperMessages'] as const) totals[sent] += verdict[sent];
    if (waiting) totals.waiting++;
    if (notes.length > 0) totals.noted++;
    if (verdict.liftsHold) totals.liftedHolds++;
    if (asks) totals.questions++;
    if (asks === 'zeros') totals.zeroQuestions++;
    if (situation) totals.people[situation]++;
    if (situation && counted) totals.people[counted]--;
    if (department !== undefined && !totals.departments.includes(department))
      totals.departments.push(department);
    const status = totals.statuses.find(({ text }) => isSameStatus(text, row.unclear ?? ''))?.text;
    count(totals.statuses, status ?? row.unclear, undefined);
    count(totals.newJobs, verdict.newJob, undefined, Infinity);
    for (const kind of verdict.kinds ?? []) count(totals.changes, kind, undefined, Infinity);
    for (const { field, unknown } of row.problems.filter(({ blank }) => blank || outcome === 'refused'))
      if (field === 'departamentoId' || field === 'licenciaTipo') count(totals.unknown, unknown, field);
  }
  return totals;
}
