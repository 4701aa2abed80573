import { shortened } from '../../../platform/spreadsheet/causes.js';
import { mayHoldSecret } from '../columns/columns.js';
import type { Layout } from '../columns/layout.js';
import { typedFields } from '../columns/paper-headings.js';
import { FIT } from '../columns/vocabulary.js';
import { FIELDS, isExtra, LABELS } from '../fields.js';
import { type Findings, NO_FINDINGS } from './queries.js';

/** What a worker tells of a file before it has read its rows. */
export function findingsOf({
  table,
  above,
  columns,
  sheetNames,
  office,
  answers,
  remembered,
  isPartial,
}: Layout): Findings {
  const below = table.top.slice(above + 1);
  return {
    ...NO_FINDINGS,
    answers,
    hojas: sheetNames,
    hoja: table.name ?? null,
    recordado: remembered !== undefined,
    es_parcial: isPartial,
    mas_campos: [
      ...FIELDS.filter(isExtra).map((field) => ({ field, typeId: undefined, name: LABELS[field] })),
      ...typedFields(office),
    ].map(({ field, typeId, name }) => ({
      campo: field,
      tipo: typeId,
      nombre: name,
    })),
    columnas: columns.map((column) => {
      const { index, heading, field, candidates, typeId, fit, suggestion } = column;
      const example = mayHoldSecret(column)
        ? undefined
        : below.find((cells) => cells[index]?.trim())?.[index];
      return {
        indice: index,
        encabezado: shortened(heading),
        ejemplo: example ? shortened(example) : null,
        campo: field ?? null,
        tipo: (field && typeId) ?? null,
        candidatos: candidates,
        elegida: fit === FIT.chosen,
        papel_sugerido: suggestion ?? null,
      };
    }),
  };
}
