// The server remembers chosen columns, and no longer reads their headings. So only what she has chosen is sent.
import type { Schemas } from '../../../lib/api.js';
import { day } from '../../../lib/format.js';
import type { Draft } from './draft.js';

export type Column = Schemas['ImportColumn'];
export type Meaning = Omit<Schemas['ColumnChoice'], 'indice'>;

const REPEATABLE = ['ninguno', 'otroDato', 'nota', 'activo', 'deshabilitado', 'estado', 'usuarioCelular'];

export const headingOf = ({ encabezado, indice }: Column): string => encabezado || `Columna ${indice + 1}`;

/** A workbook's date arrives as `2030-01-15`, which is not how she sees it in Excel. */
export const exampleOf = ({ ejemplo }: Column): string | null =>
  ejemplo && `Ej.: ${ejemplo.replace(/^\d{4}-\d\d-\d\d$/, day)}`;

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

/** With no `meaning`, the column goes by its heading again. So does another that was chosen for the same field. */
export function chooseColumn(draft: Draft, index: number, meaning?: Meaning): void {
  const loses = ({ campo, tipo }: Meaning): boolean =>
    campo === meaning?.campo && tipo === meaning.tipo && !REPEATABLE.includes(campo);
  const others = choicesOf(draft).filter((choice) => choice.indice !== index && !loses(choice));
  draft.change({ columnas: meaning ? [...others, { indice: index, ...meaning }] : others });
}
