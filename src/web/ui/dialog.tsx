import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A form inside a dialog closes it with this. */
export const CloseContext = createContext<(() => void) | null>(null);

interface Props {
  title: string;
  children: ComponentChildren;
}

/** The browser's own modal, which keeps the focus inside and gives it back. */
export function Dialog({ title, onClose, children }: Props & { onClose: () => void }): VNode {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      <CloseContext.Provider value={() => dialog.current?.close()}>{children}</CloseContext.Provider>
    </dialog>
  );
}

export function DialogButton({
  label,
  title,
  children,
  ...rest
}: Props & { label: ComponentChildren; class?: string }): VNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)} {...rest}>
        {label}
      </button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
