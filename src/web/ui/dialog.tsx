import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { refresh } from '../lib/load.js';

/** A form inside a dialog closes it with this. */
export const CloseContext = createContext<(() => void) | null>(null);

interface Props {
  title: string;
  /** As wide as the screen allows, for a photo. */
  large?: boolean;
  children: ComponentChildren;
}

/** The browser's own modal, which manages the focus. Escape closes it, unless something in it has `data-keeps-open`. */
export function Dialog({ title, large, onClose, children }: Props & { onClose: () => void }): VNode {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => dialog.current?.showModal(), []);
  function holdOpen(event: Event): void {
    if (dialog.current?.querySelector('[data-keeps-open]')) event.preventDefault();
  }
  return (
    <dialog
      ref={dialog}
      class={large ? 'large' : undefined}
      aria-labelledby={id}
      onClose={onClose}
      onCancel={holdOpen}
      // A browser lets a page refuse `cancel` only once in a row, so the key is stopped too.
      onKeyDown={(event) => event.key === 'Escape' && holdOpen(event)}
    >
      <h2 id={id}>{title}</h2>
      <CloseContext.Provider value={() => dialog.current?.close()}>{children}</CloseContext.Provider>
    </dialog>
  );
}

export function DialogButton({
  label,
  title,
  large,
  children,
  ...rest
}: Props & { label: ComponentChildren; class?: string }): VNode {
  const [open, setOpen] = useState(false);
  function show(): void {
    setOpen(true);
    refresh();
  }
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={show} {...rest}>
        {label}
      </button>
      {open && (
        <Dialog title={title} large={large} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
