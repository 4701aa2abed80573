import type { VNode } from 'preact';
import { DialogButton } from '../../../ui/dialog.js';
import { Card } from '../../../ui/page.js';
import { KindForm } from '../papers/kinds.js';
import { proposeKind } from '../papers/usual-kinds.js';
import { choicesOf, chooseColumn, type Column, exampleOf, headingOf } from './column-choices.js';
import type { Draft } from './draft.js';

/** Offers to make a kind of paper for each column of dates that matches none. */
export function NewKinds(draft: Draft): VNode | null {
  const chosen = choicesOf(draft).map(({ indice }) => indice);
  function draw(column: Column): VNode | [] {
    const { indice: index, papel_sugerido: suggested } = column;
    if (!suggested || chosen.includes(index)) return [];
    const [heading, isIssue] = [headingOf(column), suggested.es_emision];
    return (
      <li key={index} aria-label={heading}>
        <div>
          <b>{heading}</b>
          <p class="detail">{isIssue ? 'Parecen fechas de emisión' : 'Se tomarían como vencimientos'}</p>
          <p class="detail">{exampleOf(column)}</p>
        </div>
        <div class="actions">
          <button
            type="button"
            class="quiet"
            onClick={() => chooseColumn(draft, index, { campo: column.campo ? 'otroDato' : 'ninguno' })}
          >
            No es un papel
          </button>
          <DialogButton label="Crear el papel" title={`Tipo de papel para «${heading}»`}>
            <KindForm
              proposed={proposeKind(suggested.nombre)}
              needsMonths={isIssue}
              onSaved={({ id }) =>
                chooseColumn(draft, index, { campo: isIssue ? 'papelEmision' : 'papelVence', tipo: id })
              }
            />
          </DialogButton>
        </div>
      </li>
    );
  }
  const rows = draft.upload.columnas.flatMap(draw);
  if (rows.length === 0) return null;
  return (
    <Card
      title="Fechas que no son de ningún papel"
      intro="Mientras no cree su tipo de papel, estas fechas no se vigilan: nadie sabrá cuándo vencen. Si ya existe con otro nombre, elíjalo abajo, en su columna."
    >
      <ul class="rows entries wordy">{rows}</ul>
    </Card>
  );
}
