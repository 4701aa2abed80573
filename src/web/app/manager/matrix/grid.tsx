import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Schemas } from '../../../lib/api.js';
import { day, joinDetails } from '../../../lib/format.js';
import { linkTo } from '../../../lib/route.js';
import { Icon } from '../../../ui/icon.js';
import type { Sought } from '../sought-paper.js';
import { licenseMarks, type Mark, paperMarks } from './marks.js';
import type { Tense } from './question.js';
import { Verdict } from './verdict.js';

type Row = Schemas['StandingRow'];

/** With more kinds than this, the columns narrow and their headings stand upright. */
const ROOMY_KINDS = 6;

interface Props {
  rows: Row[];
  /** Each kind gets a column, after that of the licenses. */
  kinds: Schemas['CatalogEntry'][];
  fecha: string;
  tense: Tense;
  isOld: boolean;
}

function Cell({ marks, linkOf }: { marks: Mark[]; linkOf: (paper: Sought) => string }): VNode {
  if (marks.length === 0) return <td class="unasked">—</td>;
  return (
    <td>
      {marks.map(({ name, tone, word, expiry, notes, opens }) => (
        <a key={name} class={`mark ${tone}`} href={linkOf(opens)}>
          <span class="what">{name}</span>{' '}
          <b>
            <Icon name={tone} /> {word}
          </b>{' '}
          {expiry && <span class="expiry">{expiry} </span>}
          {notes.map((note) => (
            <em key={note}>{note} </em>
          ))}
        </a>
      ))}
    </td>
  );
}

function Line({ row, kinds, fecha, tense, isOld }: Omit<Props, 'rows'> & { row: Row }): VNode {
  // A past day links to the statement, because his page shows today's papers, which could be taken for that day's.
  const linkOf = (paper?: Sought): string =>
    tense === 'past' || !row.a_su_cargo
      ? linkTo(`/statements/${row.usuario_id}`, { fecha })
      : linkTo(`/people/${row.usuario_id}`, paper);
  const details = [row.codigo_empleado, row.departamento_nombre, row.puesto_nombre];
  const since = row.deshabilitado ? 'Hoy está de baja' : !row.a_su_cargo && 'Hoy es de otro departamento';
  return (
    <tr>
      <th scope="row">
        <div class="person">
          <div>
            <a class="name by-surname" href={linkOf()}>
              {row.usuario_nombre} <b>{row.usuario_apellido}</b>
            </a>
            <p class="muted">{joinDetails(details)}</p>
            {since && row.estado !== 'de_baja' && <p>{since}</p>}
          </div>
          <Verdict row={row} tense={tense} isOld={isOld} />
        </div>
      </th>
      <Cell marks={licenseMarks(row)} linkOf={linkOf} />
      {kinds.map(({ id }) => (
        <Cell key={id} marks={paperMarks(row, id)} linkOf={linkOf} />
      ))}
    </tr>
  );
}

/** The box scrolls only when the table overflows, because headings inside a scrolling box cannot stick to the page. */
function ScrollBox({ columns, children }: { columns: number; children: ComponentChildren }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [scrolls, setScrolls] = useState(false);
  useLayoutEffect(() => {
    const box = frame.current!;
    const measure = (): void => setScrolls(box.scrollWidth > box.offsetWidth);
    measure();
    addEventListener('resize', measure);
    return () => removeEventListener('resize', measure);
  }, [columns]);
  return (
    <>
      {scrolls && <p class="hint">Hay más papeles a la derecha. Deslice la tabla para verlos.</p>}
      <div ref={frame} class={scrolls ? 'matrix-frame' : undefined}>
        {children}
      </div>
    </>
  );
}

/** People by papers. On a phone each row becomes a block, whose cells name their paper. */
export function Grid({ rows, ...rest }: Props): VNode {
  const { kinds, fecha, tense } = rest;
  return (
    <ScrollBox columns={kinds.length}>
      <table
        class={`matrix ${tense === 'today' ? '' : 'other-day'} ${kinds.length > ROOMY_KINDS ? 'crowded' : ''}`}
        style={{ '--kinds': kinds.length }}
        aria-label="Pilotos"
      >
        <thead>
          <tr>
            <th scope="col">
              Situación {tense === 'today' ? 'de hoy,' : 'el'} {day(fecha)}
              {tense === 'future' && ', si nada cambia'}
            </th>
            <th scope="col">Licencias</th>
            {kinds.map(({ id, nombre }) => (
              <th key={id} scope="col">
                <span>{nombre}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Line key={row.usuario_id} row={row} {...rest} />
          ))}
        </tbody>
      </table>
    </ScrollBox>
  );
}
