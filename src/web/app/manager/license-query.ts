import type { operations } from '../../../../generated/types.js';
import { linkTo, numberIn, type Query } from '../../lib/route.js';

type Filters = NonNullable<operations['listLicenses']['parameters']['query']>;

export const CONFIRMATIONS: Record<string, [label: string, Filters]> = {
  confirmadas: ['Confirmadas', { licenciaConfirmada: true }],
  pendientes: ['Sin confirmar', { licenciaConfirmada: false }],
  renovadas: ['Renovadas, por revisar', { licenciaConfirmada: false, renovada: true, porRevisar: true }],
};

/** The value of the main list's `papel` that shows a row for each license. */
export const LICENSES = 'licencias';

export const linkToLicenses = (query: Query): string => linkTo('/standings', { ...query, papel: LICENSES });

export const NOT_EXPIRED = 'por_vencer,vigente';

/** Turns the filters in the address into the API's. It asks for accepted states, so a claim never changes a license's. */
export const licenseQuery = (query: Query): Filters => ({
  q: query.q,
  aceptado: true,
  estadoAceptado: query.estado,
  mes: /^(19|2\d)\d\d-(0[1-9]|1[0-2])$/.test(query.mes ?? '') ? query.mes : undefined,
  departamentoId: numberIn(query.departamentoId),
  licenciaTipo: numberIn(query.licenciaTipo),
  ...CONFIRMATIONS[query.confirmacion ?? '']?.[1],
});
