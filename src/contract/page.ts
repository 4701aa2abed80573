export interface Page<Row, Cursor = string> {
  rows: Row[];
  next: Cursor | null;
}

/** Reads one row beyond the page, to learn whether another page follows. */
export async function readPage<Row>(
  limit: number,
  read: (limit: number) => Promise<readonly Row[]>,
  cursorOf: (last: Row, next: Row) => string | number,
): Promise<Page<Row>> {
  const found = await read(limit + 1);
  const [last, next] = [found[limit - 1], found[limit]];
  return { rows: found.slice(0, limit), next: last && next ? String(cursorOf(last, next)) : null };
}
