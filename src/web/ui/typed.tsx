import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FieldName } from './form-values.js';

/** A field is absent until it is touched. A checkbox is `on` when ticked, and blank otherwise. */
type Typing = Partial<Record<FieldName, string>>;

/** For the part of a form that depends on what is being typed in it. */
export function Typed({ children }: { children: (typed: Typing) => ComponentChildren }): VNode {
  const [typed, setTyped] = useState<Typing>({});
  function note({ target }: Event): void {
    const { name, value, type, checked } = target as HTMLInputElement;
    setTyped((old) => ({ ...old, [name]: type === 'checkbox' && !checked ? '' : value }));
  }
  return (
    <div class="stack" onInput={note}>
      {children(typed)}
    </div>
  );
}
