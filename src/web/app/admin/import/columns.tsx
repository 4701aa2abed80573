import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Choice, type Options } from '../../../ui/filters.js';
import {
  choicesOf,
  chooseColumn,
  type Column,
  exampleOf,
  headingOf,
  isOfPaper,
  type Meaning,
  meaningOf,
} from './column-choices.js';
import type { Draft } from './draft.js';

/** With more columns than this, they are folded into groups, so that they do not fill a phone's screen. */
const FEW_COLUMNS = 12;
const BY_HEADING = 'encabezado';

const isInDoubt = ({ campo, candidatos, elegida }: Column): boolean =>
  !campo && !elegida && candidatos.length > 0;

const GROUPS = [
  'La persona y su licencia',
  'Papeles y otras licencias',
  'Datos propios, como texto',
  'No se importan',
] as const;

function groupOf({ campo }: Column): (typeof GROUPS)[number] {
  if (!campo) return 'No se importan';
  if (campo === 'otroDato') return 'Datos propios, como texto';
  return isOfPaper(campo) ? 'Papeles y otras licencias' : 'La persona y su licencia';
}

const keyOf = ({ campo, tipo }: Meaning): string => (tipo === undefined ? campo : `${campo}:${tipo}`);

export function Columns(draft: Draft): VNode {
  const { columnas: columns, campos, mas_campos = [] } = draft.upload;
  const [touched, setTouched] = useState<number[]>([]);
  const choices = choicesOf(draft);
  const fields = [{ campo: 'ninguno', nombre: 'No usar' }, ...campos, ...mas_campos];
  const options: Options = fields.map((field) => [keyOf(meaningOf(field)), field.nombre]);

  function choose(index: number, key: string): void {
    setTouched([...touched, index]);
    chooseColumn(
      draft,
      index,
      fields.map(meaningOf).find((meaning) => keyOf(meaning) === key),
    );
  }
  function draw(column: Column): VNode {
    const chosen = choices.find(({ indice }) => indice === column.indice);
    const isOpen = !chosen && isInDoubt(column);
    const first: Options = chosen ? [[BY_HEADING, 'Según su encabezado']] : isOpen ? [['', 'Elija…']] : [];
    return (
      <div key={column.indice}>
        <Choice
          label={headingOf(column)}
          options={[...first, ...options]}
          value={isOpen ? '' : keyOf(chosen ?? meaningOf(column))}
          onChange={(key) => key && choose(column.indice, key)}
        />
        <p class="detail">{exampleOf(column)}</p>
      </div>
    );
  }
  const grid = (some: Column[]): VNode | false =>
    some.length > 0 && <div class="columns">{some.map(draw)}</div>;

  if (columns.length <= FEW_COLUMNS) return <>{grid(columns)}</>;
  return (
    <>
      {grid(columns.filter(isInDoubt))}
      {GROUPS.map((group) => {
        const members = columns.filter((column) => !isInDoubt(column) && groupOf(column) === group);
        return (
          members.length > 0 && (
            // A changed column may move to another group, which then opens so that the column stays in sight.
            <details
              key={group}
              class="column-group"
              open={members.some(({ indice }) => touched.includes(indice))}
            >
              <summary>
                {group} ({members.length}) <span class="detail">{members.map(headingOf).join(' · ')}</span>
              </summary>
              {grid(members)}
            </details>
          )
        );
      })}
    </>
  );
}
