// The server remembers chosen columns, and no longer reads their headings. So only what she has chosen is sent.
import type { Schemas } from '../../../lib/api.js';
import type { Draft } from './draft.js';

export type Column = Schemas['ImportColumn'];
export type Meaning = Omit<Schemas['ColumnChoice'], 'indice'>;

const REPEATABLE = ['ninguno', 'otroDato', 'nota', 'activo', 'deshabilitado', 'estado', 'usuarioCelular'];
const SECRET = ['usuarioPassword', 'usuarioPasswordHash'];

export const headingOf = ({ encabezado, indice }: Column): string => encabezado || `Columna ${indice + 1}`;

/** Whether the field needs a `tipo`. */
export const isOfPaper = (field: string | null): boolean => /^(papel|otraLicencia)/.test(field ?? '');

export const meaningOf = ({ campo, tipo }: { campo: string | null; tipo?: number | null }): Meaning => ({
  campo: (campo ?? 'ninguno') as Schemas['ColumnField'],
  tipo: tipo ?? undefined,
});

export const choicesOf = ({ upload, sent }: Draft): Schemas['ColumnChoice'][] =>
  sent.columnas ??
  upload.columnas
    .filter(({ elegida }) => elegida)
    .map((column) => ({ indice: column.indice, ...meaningOf(column) }));

/** With no `meaning`, the column goes by its heading again. A field moves from the column that had it. */
export function chooseColumn(draft: Draft, index: number, meaning?: Meaning): void {
  const choices = new Map<number, Meaning>(choicesOf(draft).map(({ indice, ...chosen }) => [indice, chosen]));
  choices.delete(index);
  if (meaning && !REPEATABLE.includes(meaning.campo)) {
    const keeps =
      (draft.sent.conservarColumnas ?? draft.upload.conservar_columnas) && !SECRET.includes(meaning.campo);
    for (const column of draft.upload.columnas) {
      const { campo, tipo } = choices.get(column.indice) ?? meaningOf(column);
      if (campo === meaning.campo && tipo === meaning.tipo)
        choices.set(column.indice, { campo: keeps ? 'otroDato' : 'ninguno' });
    }
  }
  if (meaning) choices.set(index, meaning);
  draft.change({ columnas: [...choices].map(([indice, chosen]) => ({ indice, ...chosen })) });
}
