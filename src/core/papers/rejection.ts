import type { Card } from '../reviews/review.js';
import { type Claim, type Entry, type Paper, replay, standingEntries } from './paper.js';

/** If the paper's last entry rejects the holder's own claim, gives that entry, the claim and what was accepted then. */
export function lastRejection(
  paper: Paper,
): { entry: Entry; claim: Claim; accepted: Card | null } | undefined {
  const entries = standingEntries(paper.entries).filter(
    ({ detail }) => detail !== 'reabierta' && detail !== 'primer_anio',
  );
  const entry = entries.pop();
  const { accepted, claim } = replay(entries);
  return entry?.change === 'rechazada' && claim && !claim.byOffice ? { entry, claim, accepted } : undefined;
}
