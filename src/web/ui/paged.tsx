import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useLoad } from '../lib/load.js';
import { currentPlace } from '../lib/place.js';
import { ActionButton } from './action-button.js';
import { Loaded } from './loaded.js';

interface Page {
  siguiente: string | null;
}

interface Props<P, Row> {
  load: (cursor?: string) => Promise<P>;
  /** The list starts again when this changes. It also tells apart the lists of one screen. */
  filter?: object;
  rows: (page: P) => Row[];
  /** What to show when there are no rows. Without it, `children` is called with an empty list. */
  empty?: ComponentChildren;
  /** `isOld` is true if the last reload failed, so the rows may be out of date. */
  children: (rows: Row[], firstPage: P, isOld: boolean) => ComponentChildren;
}

/** A list that grows by a page at each press of its button. It keeps its length when it is read again, and after "back". */
export function Paged<P extends Page, Row>({ load, filter, rows, empty, children }: Props<P, Row>): VNode {
  const [key, lengths] = [JSON.stringify(filter ?? {}), currentPlace().pages];
  const read = useLoad(async () => {
    const pages = [await load()];
    for (let next; (next = pages.at(-1)?.siguiente) && pages.length < (lengths.get(key) ?? 1);)
      pages.push(await load(next));
    return pages;
  }, key);
  const [grown, setGrown] = useState<P[]>([]);

  async function grow(pages: P[], cursor: string): Promise<void> {
    lengths.set(key, pages.length + 1);
    setGrown([...pages, await load(cursor)]);
  }

  return (
    <Loaded from={read}>
      {(fresh) => {
        const pages = grown[0] === fresh[0] ? grown : fresh;
        const [all, next] = [pages.flatMap(rows), pages.at(-1)?.siguiente];
        return (
          <div aria-busy={read.busy}>
            {all.length > 0 || !empty ? (
              children(all, pages[0]!, !!read.failure)
            ) : (
              <p class="empty">{empty}</p>
            )}
            {next && !read.busy && (
              <div class="more">
                <ActionButton run={() => grow(pages, next)}>Mostrar más</ActionButton>
              </div>
            )}
          </div>
        );
      }}
    </Loaded>
  );
}
