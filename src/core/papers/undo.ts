// Which entries can be taken back, and in what order.
import { alreadyUndone, laterEntries, noSuchEntry, notUndoable } from './errors.js';
import { type Entry, latestCard, type Paper, replay, standingEntries } from './paper.js';

/** Only the office's own entries can be undone, and not an undoing or what a rejection or a merge has added. */
export const isUndoable = ({
  byOffice,
  undoes,
  detail,
}: Pick<Entry, 'byOffice' | 'undoes' | 'detail'>): boolean =>
  byOffice && undoes === null && detail !== 'reabierta' && detail !== 'union';

/**
 * Whether `later` depends on `entry`, and so must be undone first. A first year depends only on another first year. A
 * rejection depends on `entry` only if that made, settled or replaced a claim. Any other entry depends on it.
 */
function restsOn(entry: Entry, later: Entry): boolean {
  if (later.detail === 'primer_anio') return entry.detail === 'primer_anio';
  return later.change !== 'rechazada' || entry.isClaim || entry.claimId !== null;
}

/** The office's entries that gave the person another license of the type that would come back. */
function entriesInTheWay(papers: readonly Paper[], paper: Paper, entry: Entry): Entry[] {
  const restored = latestCard(replay([...paper.entries, { ...entry, id: -1, undoes: entry.id }]));
  const rival = papers.find(
    (other) => other !== paper && restored && latestCard(other)?.type_id === restored.type_id,
  );
  const later = standingEntries(rival?.entries ?? []).filter(({ id }) => id > entry.id);
  return later.every(({ byOffice }) => byOffice) ? later : [];
}

/** Throws unless the entry can be undone now. */
export function entryToUndo(papers: readonly Paper[], paper: Paper, entryId: number): Entry {
  const entry = paper.entries.find(({ id }) => id === entryId);
  if (!entry) throw noSuchEntry();
  if (!isUndoable(entry)) throw notUndoable();
  const standing = standingEntries(paper.entries);
  if (!standing.includes(entry)) throw alreadyUndone();

  const dependents = standing.filter((later) => later.id > entryId && restsOn(entry, later));
  const first = [...dependents, ...entriesInTheWay(papers, paper, entry)].filter(isUndoable);
  if (first.length > 0) throw laterEntries(first.map(({ id }) => id).sort((a, b) => b - a));
  return entry;
}
