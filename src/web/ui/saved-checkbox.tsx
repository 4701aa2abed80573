import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { asFailure } from '../lib/api.js';
import { refresh } from '../lib/load.js';
import { announce } from './toast.js';

interface Props {
  /** What the server has. */
  checked: boolean;
  save: (checked: boolean) => Promise<unknown>;
  children: ComponentChildren;
}

/** A box outside a form, which saves at each press. If that fails, it goes back to what is stored. */
export function SavedCheckbox({ checked, save, children }: Props): VNode {
  const [asked, setAsked] = useState<boolean>();
  useEffect(() => setAsked(undefined), [checked]);
  async function change(wanted: boolean): Promise<void> {
    setAsked(wanted);
    await save(wanted).catch((error) => {
      setAsked(undefined);
      announce(`${asFailure(error).message}.`);
    });
    refresh();
  }
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={asked ?? checked}
        onChange={(event) => void change(event.currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}
