import type { VNode } from 'preact';
import type { Loading } from '../lib/load.js';
import { Loaded } from '../ui/loaded.js';

/** Fills the window until the app has what every screen needs. */
export function Waiting({ on }: { on: Loading<unknown> }): VNode {
  return (
    <main class="waiting">
      <Loaded from={on}>{() => null}</Loaded>
    </main>
  );
}
