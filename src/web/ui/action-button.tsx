import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { asFailure } from '../lib/api.js';
import { refresh } from '../lib/load.js';
import { announce, announceDone, type Done } from './toast.js';

interface Props<T> {
  run: () => Promise<T>;
  /** What to say on success. Giving it marks the action as a change, after which the screen reloads. */
  done?: Done<T>;
  class?: string;
  children: ComponentChildren;
}

/** A button that calls the API and has nothing to ask. */
export function ActionButton<T>({ run, done, children, ...rest }: Props<T>): VNode {
  const [busy, setBusy] = useState(false);
  async function press(): Promise<void> {
    setBusy(true);
    try {
      await announceDone(done, await run());
    } catch (error) {
      announce(`${asFailure(error).message}.`);
    }
    setBusy(false);
    // Reloads after a failure too, because the change may have been made, or refused because the screen is old.
    if (done) refresh();
  }
  return (
    <button type="button" aria-disabled={busy} onClick={() => void (busy || press())} {...rest}>
      {children}
    </button>
  );
}
