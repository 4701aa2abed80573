// What the matrix is asked: the filters in the address, checked against what the screen can offer.
import type { operations } from '../../../../../generated/types.js';
import type { Schemas } from '../../../lib/api.js';
import { numberIn, type Query } from '../../../lib/route.js';
import { dayIn } from '../../../ui/filters.js';

export type Question = Pick<
  NonNullable<operations['listStandings']['parameters']['query']>,
  'q' | 'fecha' | 'departamentoId' | 'puestoId' | 'estado' | 'papelTipo'
>;

/** What the office has defined. */
export interface Defined {
  jobs: Schemas['CatalogEntry'][];
  kinds: Schemas['PaperType'][];
}

export type Tense = 'past' | 'today' | 'future';

export const STATE_CHOICES = new Map([
  ['no_puede,incompleto,por_vencer,al_dia', 'Solo pilotos'],
  ['no_puede', 'No pueden conducir'],
  ['incompleto,por_vencer,al_dia', 'Pueden conducir'],
  ['incompleto', 'Pueden, con pendientes'],
  ['por_vencer', 'Pueden, con algo por vencer'],
  ['al_dia', 'Al día'],
  ['no_es_piloto', 'No figuran como pilotos'],
  ['de_baja', 'De baja'],
]);

const idAmong = (entries: { id: number }[], text?: string): number | undefined =>
  entries.find(({ id }) => id === numberIn(text))?.id;

export const questionOf = (query: Query, { jobs, kinds }: Defined, departamentoId?: number): Question => ({
  q: query.q,
  fecha: dayIn(query.fecha),
  departamentoId,
  puestoId: idAmong(jobs, query.puestoId),
  estado: STATE_CHOICES.has(query.estado ?? '') ? query.estado : undefined,
  papelTipo: idAmong(kinds, query.papel),
});

export const tenseOf = ({ fecha }: Question, today: string): Tense =>
  !fecha || fecha === today ? 'today' : fecha < today ? 'past' : 'future';
