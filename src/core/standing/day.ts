import { covers } from '../papers/terms.js';
import type { PersonRecord, Placement, Requirement, Rules } from './record.js';

/** One person on one day, and what was asked of him then. */
export interface PersonDay {
  record: PersonRecord;
  rules: Rules;
  day: string;
  placement: Placement;
  requirements: Requirement[];
}

const appliesTo = ({ jobId, departmentId }: Requirement, placement: Placement): boolean =>
  (jobId === null || jobId === placement.jobId) &&
  (departmentId === null || departmentId === placement.departmentId);

export function personOn(record: PersonRecord, rules: Rules, day: string): PersonDay {
  const placement = record.formerPlacements.find(({ until }) => until && day < until) ?? record.placement;
  const requirements = rules.requirements.filter((one) => covers(one, day) && appliesTo(one, placement));
  return { record, rules, day, placement, requirements };
}

/** The first day on which any of these requirements applied to him in his placement of that day. */
export function askedSince({ placement }: PersonDay, requirements: readonly Requirement[]): string | null {
  const [first] = requirements.map(({ from }) => from).sort();
  if (!first) return null;
  return first > placement.from ? first : placement.from;
}
