import type { ComponentChildren, VNode } from 'preact';
import { type Loading, refresh } from '../lib/load.js';
import { Notice } from './notice.js';

/** Shows what has arrived, that it is on its way, or why it did not come. */
export function Loaded<T>({
  from: { data, failure },
  children,
}: {
  from: Loading<T>;
  children: (data: T) => ComponentChildren;
}): VNode {
  return (
    <>
      {failure && (
        <Notice tone="bad">
          {failure.message}.{' '}
          <button type="button" class="link" onClick={refresh}>
            Reintentar
          </button>
        </Notice>
      )}
      {data !== undefined && children(data)}
      {data === undefined && !failure && (
        <p class="loading" role="status">
          Cargando…
        </p>
      )}
    </>
  );
}
