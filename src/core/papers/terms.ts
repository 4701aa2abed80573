// The accepted cards of one license, as spans of days. A day counts as it stood when it ended.
import type { Effect } from './paper.js';

export interface AcceptedEntry<License> {
  effect: Effect;
  countsFrom: string;
  /** The day on which the card began, if the office said so. */
  firstDay: string | null;
  license: License;
}

/** A card and its first day. With no `license`, the day on which the paper ended. */
export interface Issue<License> {
  from: string;
  license?: License;
}

/** The days from `from`, up to but not including `until`, on which a license stood with these values. */
export interface Term<License> {
  from: string;
  until?: string;
  license: License;
}

export const covers = ({ from, until }: { from: string; until?: string | null }, day: string): boolean =>
  from <= day && (!until || day < until);

/** `entries` leave out the undone ones, and are in the order of recording. No card begins before an earlier removal. */
export function issuesOf<License>(entries: readonly AcceptedEntry<License>[]): Issue<License>[] {
  const issues: Issue<License>[] = [];
  let removedOn = '';
  for (const { effect, countsFrom, firstDay, license } of entries) {
    const mended = effect === 'corrects' ? issues.pop() : undefined;
    const from = firstDay ?? mended?.from ?? countsFrom;
    if (effect === 'ends') removedOn = from;
    issues.push({ from: from < removedOn ? removedOn : from, ...(effect !== 'ends' && { license }) });
  }
  return issues;
}

/** Oldest first. A card lasts until a card that was recorded later begins. If that one began first, it has no term. */
export function termsOf<License>(entries: readonly AcceptedEntry<License>[]): Term<License>[] {
  const terms: Term<License>[] = [];
  let until: string | undefined;
  for (const { from, license } of issuesOf(entries).reverse()) {
    if (until && until <= from) continue;
    if (license !== undefined) terms.push({ from, until, license });
    until = from;
  }
  return terms.reverse();
}
