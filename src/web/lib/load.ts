import { useEffect, useState } from 'preact/hooks';
import { asFailure, type Failure } from './api.js';
import { createStore } from './store.js';

export interface Loading<T> {
  data?: T;
  failure?: Failure;
  busy: boolean;
}

const revision = createStore(0);

/** Reloads everything on screen, so that no change needs to know which data it affects. */
export const refresh = (): void => revision.set(revision.get() + 1);

let returning: number | undefined;

/** A tab that returns fires several of these events together, and one read is enough. */
function refreshOnReturn(): void {
  clearTimeout(returning);
  if (!document.hidden) returning = setTimeout(refresh, 50);
}
for (const event of ['online', 'focus']) addEventListener(event, refreshOnReturn);
document.addEventListener('visibilitychange', refreshOnReturn);

/** Runs `load` at first, when `key` changes and at each `refresh`. The earlier data stays on screen meanwhile. */
export function useLoad<T>(load: () => Promise<T>, key = ''): Loading<T> {
  const [state, setState] = useState<{ data?: T; failure?: Failure; key?: string }>({});
  useEffect(() => {
    let wanted = true;
    load().then(
      (data) => wanted && setState({ data, key }),
      (error) =>
        wanted &&
        setState((old) => ({ data: old.key === key ? old.data : undefined, failure: asFailure(error), key })),
    );
    return () => void (wanted = false);
  }, [key, revision.use()]);
  return { data: state.data, failure: state.failure, busy: state.key !== key };
}
