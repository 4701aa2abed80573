import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { counted } from '../../../lib/format.js';
import { Checkbox } from '../../../ui/fields.js';
import { Choice, type Options } from '../../../ui/filters.js';
import { Card } from '../../../ui/page.js';
import { Paged } from '../../../ui/paged.js';
import type { Draft } from './draft.js';
import { details, loadRows, Who } from './rows.js';

const ANSWERS: Options = [
  ['', 'Elija…'],
  ['true', 'La misma persona'],
  ['false', 'Alguien nuevo'],
];

/** A dry run in progress has not reached every row. This load never ends, so the list keeps the last run's rows. */
const NOT_YET = new Promise<never>(() => {});

/** Asks about each row that may be someone who is stored under another code. */
export function Identities({ upload, sent, isBusy, change }: Draft): VNode | null {
  const { preguntas: open = 0, preguntas_de_ceros: lostZeros = 0 } = upload;
  const answers = sent.identidades ?? upload.identidades ?? [];
  const asksOfZeros = lostZeros > 0 || upload.ceros_perdidos;
  if (open + answers.length === 0 && !asksOfZeros) return null;

  function draw(row: Schemas['ImportRow']): VNode | [] {
    const { pregunta } = row;
    if (!pregunta) return [];
    const answer = answers.find((each) => each.pregunta === pregunta);
    const others = answers.filter((each) => each !== answer);
    return (
      <li key={pregunta}>
        <div>
          <Who upload={upload} row={row} />
          {details(row.causas)}
        </div>
        <Choice
          label={`La fila ${row.fila} es`}
          options={ANSWERS}
          value={String(answer?.esLaMisma ?? '')}
          onChange={(said) =>
            change({ identidades: said ? [...others, { pregunta, esLaMisma: said === 'true' }] : others })
          }
        />
      </li>
    );
  }
  return (
    <Card
      title="¿Es la misma persona?"
      intro={
        open > 0 &&
        'Estas filas se parecen a alguien que ya está, y no se importan hasta que usted responda. Si es la misma persona, toma el código o la fecha de nacimiento de la fila.'
      }
    >
      {asksOfZeros && (
        <Checkbox
          shown={sent.cerosPerdidos ?? upload.ceros_perdidos ?? false}
          onChange={(cerosPerdidos) => change({ cerosPerdidos })}
        >
          Si al código solo le faltan los ceros del inicio, es la misma persona{' '}
          <span class="detail">
            Conserva su código con ceros.{lostZeros > 0 && ` Resuelve ${counted(lostZeros, 'fila')}.`}
          </span>
        </Checkbox>
      )}
      {open > 0 && (
        <Paged
          load={(cursor) => (isBusy ? NOT_YET : loadRows(upload, { conPregunta: true, cursor }))}
          filter={{ list: 'questions', isBusy }}
          rows={(page) => page.filas}
        >
          {(rows) => <ul class="rows">{rows.flatMap(draw)}</ul>}
        </Paged>
      )}
      {answers.length > 0 && (
        <p class="detail">
          Lleva {counted(answers.length, 'respuesta')}.{' '}
          <button type="button" class="link" onClick={() => change({ identidades: [] })}>
            Volver a preguntar
          </button>
        </p>
      )}
    </Card>
  );
}
