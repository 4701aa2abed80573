import type { VNode } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { api, call } from '../../lib/api.js';
import { nameIn, useSite } from '../../lib/context.js';
import { fullName, joinDetails } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { numberIn, route, setQuery } from '../../lib/route.js';

interface Props {
  name: string;
  label: string;
}

function Chosen({ name, label, id }: Props & { id: number }): VNode {
  const { data, failure } = useLoad(() => call(api.GET('/api/users/{id}', { params: { path: { id } } })));
  const who = data ? fullName(data) : failure ? `N.º ${id}` : '…';
  return (
    <div class="field">
      <b class="label">{label}</b>
      <button
        aria-label={`Quitar el filtro ${label}: ${who}`}
        onClick={() => setQuery({ [name]: undefined })}
      >
        {who} ✕
      </button>
    </div>
  );
}

interface SearchProps {
  label: string;
  /** Someone not to offer. */
  except?: number;
  onChoose: (id: number) => void;
}

export function PersonSearch({ label, except, onChoose }: SearchProps): VNode {
  const id = useId();
  const [typed, setTyped] = useState('');
  const { catalogs } = useSite();
  // Clears a name that was typed but never chosen, because it would look like an active filter.
  useLayoutEffect(() => setTyped(''), [route.use()]);
  const q = typed.trim();
  const found = useLoad(
    async () => (q.length < 2 ? null : call(api.GET('/api/users', { params: { query: { q, limit: 5 } } }))),
    q,
  ).data?.usuarios.filter(({ usuario_id }) => usuario_id !== except);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="search"
        maxLength={200}
        placeholder="Nombre o código"
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      {found?.length === 0 && <p class="hint">Nadie coincide.</p>}
      {found?.map((person) => (
        <button key={person.usuario_id} class="match" onClick={() => onChoose(person.usuario_id)}>
          {fullName(person)}{' '}
          <span class="detail">
            {joinDetails([
              nameIn(catalogs.departamentos, person.departamento_id),
              person.codigo_empleado ?? person.usuario_correo,
            ])}
          </span>
        </button>
      ))}
    </div>
  );
}

/** Finds a person by a search, and keeps their id in the address. */
export function PersonFilter(props: Props): VNode {
  const id = numberIn(route.use().query[props.name]);
  if (id) return <Chosen key={id} {...props} id={id} />;
  return (
    <PersonSearch label={props.label} onChoose={(chosen) => setQuery({ [props.name]: String(chosen) })} />
  );
}
