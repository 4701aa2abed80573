import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { asFailure, ifMatch } from '../lib/api.js';
import type { Values } from './form-values.js';
import { Form, type FormProps } from './form.js';
import { Notice } from './notice.js';

/** A person or a license as the screen has it: its version, and its values in words, by label. */
export interface Snapshot {
  version: number;
  facts: Record<string, string | number | null>;
}

export type IfMatch = ReturnType<typeof ifMatch>;

interface Props<T> extends Omit<FormProps<T>, 'send'> {
  of: Snapshot;
  send: (values: Values, header: IfMatch) => Promise<T>;
}

/**
 * A form for a record that someone else may be changing. If the facts change while it is open, it lists the changes and
 * sends the old version, so that the server refuses the first try. Untouched fields take the new values.
 */
export function EditForm<T>({ of: newest, send, children, ...form }: Props<T>): VNode {
  const [opened] = useState(newest);
  const warned = useRef(false);
  const changed = Object.entries(newest.facts).filter(([label, value]) => value !== opened.facts[label]);

  const sendIfCurrent = (values: Values): Promise<T> =>
    send(values, ifMatch((warned.current || changed.length === 0 ? newest : opened).version)).catch(
      (error) => {
        if (asFailure(error).code === 'stale') warned.current = true;
        throw error;
      },
    );

  return (
    <Form {...form} send={sendIfCurrent}>
      {children}
      {changed.length > 0 && (
        <Notice tone="warn">
          Esto cambió mientras tanto:
          <ul>
            {changed.map(([label, value]) => (
              <li key={label}>
                {label}: <b>{value || 'sin indicar'}</b> (antes: {opened.facts[label] || 'sin indicar'})
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </Form>
  );
}
