import type { operations } from '../../../../generated/types.js';
import { numberIn, type Query } from '../../lib/route.js';

type Filters = NonNullable<operations['listLicenses']['parameters']['query']>;

export const CONFIRMATIONS: Record<string, [label: string, Filters]> = {
  confirmadas: ['Confirmadas', { licenciaConfirmada: true }],
  pendientes: ['Sin confirmar', { licenciaConfirmada: false }],
  renovadas: ['Renovadas sin confirmar', { licenciaConfirmada: false, renovada: true }],
};

export const NOT_EXPIRED = 'por_vencer,vigente';

/** The filters in the app's address, as the API takes them. */
export const licenseQuery = (query: Query): Filters => ({
  q: query.q,
  estado: query.estado,
  mes: query.mes,
  departamentoId: numberIn(query.departamentoId),
  licenciaTipo: numberIn(query.licenciaTipo),
  ...CONFIRMATIONS[query.confirmacion ?? '']?.[1],
});
