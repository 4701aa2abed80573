// Controls whose value lives in the address, under their `name`.
import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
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
}: {
  name: string;
  label: string;
  all: string;
  options: Options;
}): VNode {
  return (
    <Choice
      label={label}
      options={[['', all], ...options]}
      value={route.use().query[name] ?? ''}
      onChange={(value) => setQuery({ [name]: value })}
    />
  );
}

export function Search(): VNode {
  const [id, q] = [useId(), route.use().query.q ?? ''];
  const [typed, setTyped] = useState(q);
  useEffect(() => setTyped(q), [q]);
  useEffect(() => {
    if (typed === q) return;
    const pause = setTimeout(() => setQuery({ q: typed }), 250);
    return () => clearTimeout(pause);
  }, [typed]);
  return (
    <div class="field search" role="search">
      <label for={id}>Buscar</label>
      <input
        id={id}
        type="search"
        maxLength={200}
        placeholder="Nombre, correo, celular, DPI o licencia"
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
    </div>
  );
}
