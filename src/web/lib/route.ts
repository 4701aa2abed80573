// The route is in the fragment, so the app works below any path, and a search for a DPI reaches no proxy's log as a page.
import { createStore } from './store.js';

export type Query = Record<string, string | undefined>;

function read(): { path: string; query: Query } {
  const [path, ...search] = location.hash.slice(1).split('?');
  return { path: path || '/', query: Object.fromEntries(new URLSearchParams(search.join('?'))) };
}

export const route = createStore(read());
addEventListener('hashchange', () => route.set(read()));

export function linkTo(path: string, query: Query = {}): string {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value) as string[][]);
  return `#${path}?${search}`.replace(/\?$/, '');
}

export function go(path: string): void {
  history.pushState(null, '', linkTo(path));
  route.set(read());
}

/** Replaces the history's entry, so that "back" leaves the list and does not undo each letter. */
export function setQuery(changes: Query): void {
  const { path, query } = route.get();
  history.replaceState(null, '', linkTo(path, { ...query, ...changes }));
  route.set(read());
}

export const numberIn = (text: string | undefined): number | undefined => (text ? Number(text) : undefined);
