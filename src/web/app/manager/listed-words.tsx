import type { VNode } from 'preact';

/** What the office's list has in place of a date. It is only what the list says, and bars nobody. */
export function ListedWords({ of: words = [] }: { of?: string[] }): VNode | null {
  if (words.length === 0) return null;
  return (
    <p class="said">
      <b>La lista dice</b>: {words.map((one) => `«${one}»`).join(', ')}
    </p>
  );
}
