import type { Cause } from '../../platform/spreadsheet/causes.js';
import { type Alias, isSameName } from './row/catalog-names.js';
import type { Row } from './row/read-row.js';

export type Outcome = 'imported' | 'updated' | 'skipped' | 'refused';

/** How a person stands against the list, whether or not the options let the import act on it. The first prevails. */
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
  /** How the person's earlier rows had them counted. */
  counted?: Situation;
  /** It would now do something else than its preview said, and so does nothing. */
  waiting?: boolean;
  /** A digest of what it does, by which a real run is held to its preview. */
  plan: string;
  /** The row's person, unless the list may tell them nothing. */
  userId?: number;
  /** The stored people whom the row is, or names. */
  mentions: number[];
  /** The department that the row shows the file to cover. */
  department?: number;
  /** The messages that leave at once because of it. */
  invitations: number;
  reminders: number;
}

export interface Totals extends Record<
  Outcome | 'rows' | 'waiting' | 'noted' | 'invitations' | 'reminders',
  number
> {
  /** The last one that is settled. */
  line: number;
  people: Record<Situation | 'absent', number>;
  departments: number[];
  /** The texts that name nothing in a catalog. */
  unknown: { field: Alias['field']; text: string; rows: number }[];
}

const MOST_UNKNOWN = 50;

export const NO_TOTALS: Totals = {
  rows: 0,
  imported: 0,
  updated: 0,
  skipped: 0,
  refused: 0,
  waiting: 0,
  noted: 0,
  invitations: 0,
  reminders: 0,
  line: 0,
  people: { new: 0, unaccepted: 0, leaving: 0, returning: 0, changed: 0, unchanged: 0, absent: 0 },
  departments: [],
  unknown: [],
};

function countUnknown({ unknown }: Totals, { problems }: Row): void {
  for (const { field, unknown: text } of problems) {
    if (!text || (field !== 'departamentoId' && field !== 'licenciaTipo')) continue;
    const known = unknown.find((each) => each.field === field && isSameName(each.text, text));
    if (known) known.rows++;
    else if (unknown.length < MOST_UNKNOWN) unknown.push({ field, text, rows: 1 });
  }
}

export function addUp(before: Totals, verdicts: Verdict[]): Totals {
  const totals = structuredClone(before);
  for (const { row, outcome, notes, situation, counted, waiting, department, ...sent } of verdicts) {
    totals.rows++;
    totals.line = row.line;
    totals[outcome]++;
    totals.invitations += sent.invitations;
    totals.reminders += sent.reminders;
    if (waiting) totals.waiting++;
    if (notes.length > 0) totals.noted++;
    if (situation) totals.people[situation]++;
    if (situation && counted) totals.people[counted]--;
    if (department !== undefined && !totals.departments.includes(department))
      totals.departments.push(department);
    if (outcome === 'refused') countUnknown(totals, row);
  }
  return totals;
}
