import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useLoad } from '../lib/load.js';
import { ActionButton } from './action-button.js';
import { Loaded } from './loaded.js';

interface Page {
  siguiente: string | null;
}

interface Props<P, Row> {
  load: (cursor?: string) => Promise<P>;
  /** The list starts again when this changes. */
  filter?: object;
  rows: (page: P) => Row[];
  empty: string;
  children: (rows: Row[]) => ComponentChildren;
}

/** A list that grows by a page at each press of its button. */
export function Paged<P extends Page, Row>({ load, filter, rows, empty, children }: Props<P, Row>): VNode {
  const first = useLoad(load, JSON.stringify(filter));
  const [shown, setShown] = useState<P[]>([]);
  return (
    <Loaded from={first}>
      {(page) => {
        const pages = shown[0] === page ? shown : [page];
        const [all, next] = [pages.flatMap(rows), pages.at(-1)?.siguiente];
        return (
          <div aria-busy={first.busy}>
            {all.length > 0 ? children(all) : <p class="empty">{empty}</p>}
            {next && (
              <div class="more">
                <ActionButton run={async () => setShown([...pages, await load(next)])}>
                  Mostrar más
                </ActionButton>
              </div>
            )}
          </div>
        );
      }}
    </Loaded>
  );
}
