// Controls whose value lives in the address, under their `name`.
import type { VNode } from 'preact';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { route, setQuery } from '../lib/route.js';

export type Options = [value: string | number, label: string][];

export function Choice({
  label,
  options,
  value,
  onChange,
}: {
  label: string;
  options: Options;
  value: string;
  onChange: (value: string) => void;
}): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Filter({
  name,
  label,
  all,
  options,
  hidden,
}: {
  name: string;
  label: string;
  all: string;
  options: Options;
  /** Hides the control, but still clears a value in the address that it does not offer. */
  hidden?: boolean;
}): VNode | null {
  const value = route.use().query[name] ?? '';
  const offered = !value || options.some(([option]) => String(option) === value);
  // An old bookmark must not narrow the list by something that the screen cannot show.
  useEffect(() => void (offered || setQuery({ [name]: undefined })), [offered]);
  return hidden ? null : (
    <Choice
      label={label}
      options={[['', all], ...options]}
      value={value}
      onChange={(value) => setQuery({ [name]: value })}
    />
  );
}

/** Returns the text if it is a real day. It comes from the address, which anyone can mistype. */
export const dayIn = (text = ''): string | undefined =>
  /^[12]\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) ? text : undefined;

export function DayFilter({
  name,
  label,
  initial,
}: {
  name: string;
  label: string;
  initial?: string;
}): VNode {
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const { query } = route.use();
  const [isWrong, setWrong] = useState(false);
  // The input is uncontrolled, because a half-typed year is not a day yet and must stay in the field.
  useLayoutEffect(() => {
    const [input, day] = [box.current!, dayIn(query[name])];
    if (input !== document.activeElement || dayIn(input.value) !== day) input.value = day ?? initial ?? '';
    setWrong(false);
  }, [query, initial]);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="date"
        max="2999-12-31"
        ref={box}
        onInput={(event) => setQuery({ [name]: dayIn(event.currentTarget.value) })}
        onBlur={({ currentTarget: { value } }) => setWrong(value !== '' && !dayIn(value))}
      />
      {isWrong && (
        <p class="problem" role="alert">
          Escriba el año completo. Este día no se está usando.
        </p>
      )}
    </div>
  );
}

export function Search(): VNode {
  const [id, q] = [useId(), route.use().query.q ?? ''];
  const [typed, setTyped] = useState(q);
  useLayoutEffect(() => setTyped(q), [q]);
  useLayoutEffect(() => {
    if (typed === q) return;
    const apply = (): void => setQuery({ q: typed });
    const pause = setTimeout(apply, 250);
    // A button that is pressed during the pause must act on what was typed.
    addEventListener('click', apply, true);
    return () => {
      clearTimeout(pause);
      removeEventListener('click', apply, true);
    };
  }, [typed, q]);
  return (
    <div class="field search" role="search">
      <label for={id}>Buscar</label>
      <input
        id={id}
        type="search"
        maxLength={200}
        placeholder="Nombre o código"
        aria-describedby={`${id}-hint`}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <p id={`${id}-hint`} class="hint">
        También por celular, correo, DPI, licencia u otro dato.
      </p>
    </div>
  );
}
