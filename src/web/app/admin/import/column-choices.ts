// The server remembers a chosen column and stops reading its heading, so only explicit choices are sent.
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

/** With no `meaning`, the column is read by its heading again. So is any other column that had the same meaning. */
export function chooseColumn(draft: Draft, index: number, meaning?: Meaning): void {
  const loses = ({ campo, tipo }: Meaning): boolean =>
    campo === meaning?.campo && tipo === meaning.tipo && !REPEATABLE.includes(campo);
  const others = choicesOf(draft).filter((choice) => choice.indice !== index && !loses(choice));
  draft.change({ columnas: meaning ? [...others, { indice: index, ...meaning }] : others });
}
