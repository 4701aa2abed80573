import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { asFailure } from '../lib/api.js';
import { refresh } from '../lib/load.js';
import { announce } from './toast.js';

interface Props {
  run: () => Promise<unknown>;
  /** For a change: what to say once it is made. */
  done?: string;
  class?: string;
  children: ComponentChildren;
}

/** A button that calls the API and has nothing to ask. */
export function ActionButton({ run, done, children, ...rest }: Props): VNode {
  const [busy, setBusy] = useState(false);
  async function press(): Promise<void> {
    setBusy(true);
    try {
      await run();
      if (!done) return;
      announce(done);
      refresh();
    } catch (error) {
      announce(`${asFailure(error).message}.`);
    } finally {
      setBusy(false);
    }
  }
  return (
    <button type="button" aria-disabled={busy} onClick={() => void (busy || press())} {...rest}>
      {children}
    </button>
  );
}
