import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { longDay } from '../../../lib/format.js';
import { setQuery } from '../../../lib/route.js';
import { Notice } from '../../../ui/notice.js';
import { Paged } from '../../../ui/paged.js';
import { Grid } from './grid.js';
import { type Defined, type Question, type Tense, tenseOf } from './question.js';

type Page = Schemas['StandingPage'];

const ENOUGH_ROWS = 20;

/** A filtered page may be short or empty with more to come, which would look like the end. So this reads on. */
async function readRows(question: Question, cursor?: string): Promise<Page> {
  const read = (cursor?: string): Promise<Page> =>
    call(api.GET('/api/standings', { params: { query: { ...question, cursor } } }));
  let page = await read(cursor);
  while (page.siguiente && page.personas.length < ENOUGH_ROWS) {
    const next = await read(page.siguiente);
    page = { ...next, personas: [...page.personas, ...next.personas] };
  }
  return page;
}

/** A retired kind has a column on the days on which it counted. */
function columnsOf(kinds: Defined['kinds'], rows: Page['personas'], only?: number): Defined['kinds'] {
  const held = new Set(rows.flatMap(({ papeles }) => papeles.map(({ papel_tipo }) => papel_tipo)));
  return kinds.filter(({ id, retirado }) => (only ? id === only : !retirado || held.has(id)));
}

function OtherDay({ fecha, tense }: { fecha: string; tense: Tense }): VNode {
  return (
    <Notice tone="warn">
      <b>
        {tense === 'past' ? 'Día pasado' : 'Día futuro'}: {longDay(fecha)}.
      </b>{' '}
      {tense === 'past'
        ? 'No dice quién puede conducir hoy. Cada casilla abre la constancia de ese día.'
        : 'Así quedaría cada quien si nada se renueva ni cambia.'}{' '}
      <button class="link" onClick={() => setQuery({ fecha: undefined })}>
        Volver a hoy
      </button>
    </Notice>
  );
}

function Nobody({ page: { fecha, registro_desde: since } }: { page: Page }): VNode {
  return (
    <p class="empty">
      {fecha < since
        ? `De ese día no se sabe nada: el registro empieza el ${longDay(since)}.`
        : 'Nadie en el registro coincide con la búsqueda y los filtros.'}
    </p>
  );
}

interface Props {
  question: Question;
  kinds: Defined['kinds'];
  today: string;
}

export function Standings({ question, kinds, today }: Props): VNode {
  const [tense, fecha] = [tenseOf(question, today), question.fecha ?? today];
  return (
    <>
      {tense !== 'today' && <OtherDay fecha={fecha} tense={tense} />}
      <div class="card">
        <Paged
          // One day's rows must not stay on screen while another's arrive.
          key={`${fecha} ${tense}`}
          load={(cursor) => readRows(question, cursor)}
          filter={question}
          rows={(page) => page.personas}
        >
          {(rows, page, isOld) => {
            if (rows.length === 0) return <Nobody page={page} />;
            const columns = columnsOf(kinds, rows, question.papelTipo);
            return <Grid rows={rows} kinds={columns} fecha={page.fecha} tense={tense} isOld={isOld} />;
          }}
        </Paged>
      </div>
    </>
  );
}
