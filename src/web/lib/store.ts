import { useLayoutEffect, useState } from 'preact/hooks';

export interface Store<T> {
  get(): T;
  set(value: T): void;
  /** A hook: the component renders again when the value changes. */
  use(): T;
}

/** A value that the whole page shares. */
export function createStore<T>(value: T): Store<T> {
  const listeners = new Set<(changed: object) => void>();
  return {
    get: () => value,
    set(next) {
      value = next;
      for (const listener of listeners) listener({});
    },
    use() {
      const [, render] = useState({});
      useLayoutEffect(() => {
        listeners.add(render);
        return () => void listeners.delete(render);
      }, []);
      return value;
    },
  };
}
