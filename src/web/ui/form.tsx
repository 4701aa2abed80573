import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useContext, useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { asFailure, type Failure, type Schemas } from '../lib/api.js';
import { refresh } from '../lib/load.js';
import { signIns } from '../lib/sign-ins.js';
import { CloseContext } from './dialog.js';
import { type FieldName, readValues, type Values, withBlanksNamed } from './form-values.js';
import { Notice } from './notice.js';
import { announce, announceDone, type Done } from './toast.js';

export const ProblemsContext = createContext<Schemas['FieldProblem'][]>([]);

export interface FormProps<T> {
  send: (values: Values) => Promise<T>;
  button: string;
  danger?: boolean;
  /** Skips closing the dialog and reloading the screen after a success, for a form that leads to a further step. */
  stayOpen?: boolean;
  /** What to say once it has worked. */
  done?: Done<T>;
  /** Maps the code of an error that has no details to the fields beside which it is shown. */
  blame?: Record<string, FieldName | FieldName[]>;
  children?: ComponentChildren;
}

interface State {
  busy?: boolean;
  failure?: Failure;
  /** The fields that were changed after the failure, whose problems may no longer hold. */
  edited?: string[];
}

/** The inputs hold their own values, so what was typed outlasts any error. */
export function Form<T>({ send, button, danger, stayOpen, done, blame, children }: FormProps<T>): VNode {
  const [form, sending, close] = [useRef<HTMLFormElement>(null), useRef(false), useContext(CloseContext)];
  const [{ busy, failure, edited = [] }, setState] = useState<State>({});

  async function submit(element: HTMLFormElement): Promise<void> {
    // This is a ref and not state, because a double tap can come before the next render.
    if (sending.current) return;
    sending.current = true;
    setState({ busy: true });
    try {
      await announceDone(done, await send(readValues(element)));
      setState({});
      if (!stayOpen) {
        close?.();
        refresh();
      }
    } catch (error) {
      const failure = withBlanksNamed(asFailure(error), element);
      setState({ failure });
      if (!element.isConnected) announce(`${failure.message}.`);
      // The change may have been made, or refused because the screen is old.
      if (failure.details.length === 0) refresh();
    }
    sending.current = false;
  }

  // This waits for the paint, because the fields are marked invalid one render later than the form.
  useEffect(() => form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(), [failure]);

  // A new sign-in clears the error that says that the session has ended.
  useLayoutEffect(
    () => setState((state) => (state.failure?.code === 'invalid_token' ? {} : state)),
    [signIns.use()],
  );

  // A reload may remove the dialog along with its subject. Its error then moves to a toast, so that it is still seen.
  const lastFailure = useRef(failure);
  lastFailure.current = failure;
  useLayoutEffect(
    () => () => {
      if (lastFailure.current && form.current?.closest('dialog[open]'))
        announce(`${lastFailure.current.message}.`);
    },
    [],
  );

  const blamed = failure && blame?.[failure.code];
  const problems = blamed
    ? [blamed].flat().map((field) => ({ field, message: failure.message }))
    : (failure?.details ?? []);
  const unplaced = problems.filter(({ field }) => !form.current?.elements.namedItem(field));
  const general = problems.length > 0 ? unplaced.map(({ message }) => message).join('. ') : failure?.message;

  return (
    <form
      ref={form}
      noValidate
      data-keeps-open={busy || undefined}
      onInput={({ target }) => {
        const { name } = target as HTMLInputElement;
        if (failure && !edited.includes(name)) setState({ failure, edited: [...edited, name] });
      }}
      onSubmit={(event) => {
        event.preventDefault();
        void submit(event.currentTarget);
      }}
    >
      <ProblemsContext.Provider value={problems.filter(({ field }) => !edited.includes(field))}>
        {children}
      </ProblemsContext.Provider>
      {general && <Notice tone="bad">{general}.</Notice>}
      <div class="buttons">
        {/* A request that is on its way cannot be canceled. */}
        {close && !busy && (
          <button type="button" onClick={close}>
            Cancelar
          </button>
        )}
        <button class={danger ? 'primary danger' : 'primary'} aria-disabled={busy}>
          {button}
        </button>
      </div>
    </form>
  );
}
