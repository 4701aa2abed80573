export interface Dated {
  /** An ISO instant in UTC, so that text order is time order. */
  at: string;
}

/** A paged list, newest first. */
export type Source<T> = (cursor?: string) => Promise<{ items: T[]; next: string | null }>;

async function readAtLeast<T>(count: number, source: Source<T>): Promise<T[]> {
  const items: T[] = [];
  let cursor: string | undefined;
  do {
    const page = await source(cursor);
    items.push(...page.items);
    cursor = page.next ?? undefined;
  } while (cursor && items.length < count);
  return items;
}

/** The newest `count` items of several lists. Any one list may hold them all, so each is read that far. */
export async function newestOf<T extends Dated>(
  sources: Source<T>[],
  count: number,
): Promise<{ items: T[]; more: boolean }> {
  const lists = await Promise.all(sources.map((source) => readAtLeast(count + 1, source)));
  const all = lists.flat().sort((a, b) => b.at.localeCompare(a.at));
  return { items: all.slice(0, count), more: all.length > count };
}
