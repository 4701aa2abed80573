// The route is in the fragment, so the app works below any path and a DPI in a page's address reaches no proxy's log.
import { changePlace } from './place.js';
import { createStore } from './store.js';

export type Query = Record<string, string | undefined>;

function read(): { path: string; query: Query } {
  const [path, ...search] = location.hash.slice(1).split('?');
  return { path: path || '/', query: Object.fromEntries(new URLSearchParams(search.join('?'))) };
}

export const route = createStore(read());

function arrive(): void {
  changePlace();
  route.set(read());
}
addEventListener('hashchange', arrive);

export function linkTo(path: string, query: Query = {}): string {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value) as string[][]);
  return `#${path}?${search}`.replace(/\?$/, '');
}

/** `replace` is for leaving a screen to which "back" should not return. */
export function go(path: string, { replace = linkTo(path) === location.hash } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', linkTo(path));
  arrive();
}

/** Replaces the history's entry, so that "back" leaves the list and does not undo each letter. */
export function setQuery(changes: Query): void {
  const { path, query } = route.get();
  history.replaceState(history.state, '', linkTo(path, { ...query, ...changes }));
  route.set(read());
}

/** Returns the text as an id if it is one. It comes from the address, which anyone can mistype. */
export const numberIn = (text = ''): number | undefined =>
  /^\d{1,9}$/.test(text) ? Number(text) : undefined;
