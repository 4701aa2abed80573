import type { Cause } from '../../platform/spreadsheet/causes.js';
import type { Row } from './read-row.js';

export type Outcome = 'imported' | 'updated' | 'skipped' | 'refused';

export interface Verdict extends Pick<Row, 'line' | 'shown'> {
  outcome: Outcome;
  /** Why it is refused, what it changes, or what is notable about it. */
  causes: Cause[];
  /** The messages that leave at once because of it. */
  invitations: number;
  reminders: number;
}

export type Totals = Record<Outcome | 'rows' | 'invitations' | 'reminders', number>;

export const NO_TOTALS: Totals = {
  rows: 0,
  imported: 0,
  updated: 0,
  skipped: 0,
  refused: 0,
  invitations: 0,
  reminders: 0,
};

export function addUp(before: Totals, verdicts: Verdict[]): Totals {
  const totals = { ...before, rows: before.rows + verdicts.length };
  for (const { outcome, invitations, reminders } of verdicts) {
    totals[outcome]++;
    totals.invitations += invitations;
    totals.reminders += reminders;
  }
  return totals;
}
