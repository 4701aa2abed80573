// Warns before someone is added twice, which the server cannot detect if he has no address and no employee code.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { nameIn, useSite } from '../../lib/context.js';
import { fullName, joinDetails } from '../../lib/format.js';
import { Checkbox } from '../../ui/fields.js';
import { fieldFailure, type Values } from '../../ui/form-values.js';
import { Notice } from '../../ui/notice.js';

type Person = Schemas['ManagedUser'];

/** The search does not match a text shorter than this against phones and license numbers. */
const NUMBER = /^(?=.*\d).{4,50}$/;

/** Only the first word is compared, because a second given name or surname is often left out. */
const firstWord = (name: string): string => /[\p{L}\p{M}'’]{1,50}/u.exec(name)?.[0] ?? '';

/** Finds the people, leavers included, who have this name and either this license number or this phone. */
async function findNamesakes(values: Values): Promise<Person[]> {
  const name = `${firstWord(values.text('usuarioNombre'))} ${firstWord(values.text('usuarioApellido'))}`;
  if (!/\S \S/.test(name)) return [];
  const numbers = [values.text('licenciaNumero'), values.text('usuarioCelular')]
    .map((text) => text.replace(/[^a-z\d]/gi, ''))
    .filter((number) => NUMBER.test(number));
  for (const number of numbers) {
    const query = { q: `${name} ${number}`, limit: 5 };
    const { usuarios } = await call(api.GET('/api/users', { params: { query } }));
    if (usuarios.length > 0) return usuarios;
  }
  return [];
}

const idsOf = (people: Person[]): string => people.map(({ usuario_id: id }) => id).join();

/** `check` refuses the form until the administrator ticks that this is none of the people whom `warning` lists. */
export function useNamesakes(): { check: (values: Values) => Promise<void>; warning: VNode | false } {
  const [shown, setShown] = useState<Person[]>([]);
  const [ruledOut, setRuledOut] = useState('');
  const { departamentos } = useSite().catalogs;

  async function check(values: Values): Promise<void> {
    const found = await findNamesakes(values);
    setShown(found);
    if (found.length > 0 && idsOf(found) !== ruledOut)
      throw fieldFailure('', 'No se agregó, porque parece que ya está');
  }

  const warning = shown.length > 0 && (
    <Notice tone="warn">
      Ya hay alguien con ese nombre y ese número de licencia o de celular:
      <ul>
        {shown.map((person) => (
          <li key={person.usuario_id}>
            <a href={`#/people/${person.usuario_id}`}>{fullName(person)}</a>,{' '}
            {joinDetails([
              nameIn(departamentos, person.departamento_id),
              person.codigo_empleado,
              person.deshabilitado && 'de baja: puede reactivarle en su página',
            ])}
          </li>
        ))}
      </ul>
      <Checkbox
        shown={ruledOut === idsOf(shown)}
        onChange={(ticked) => setRuledOut(ticked ? idsOf(shown) : '')}
      >
        Es otra persona
      </Checkbox>
    </Notice>
  );
  return { check, warning };
}
