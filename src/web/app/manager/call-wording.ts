import type { Schemas } from '../../lib/api.js';

export const OUTCOMES: Record<Schemas['CallOutcome'], string> = {
  sin_respuesta: 'No contestó',
  avisado: 'Se le avisó',
  promete: 'Promete renovar',
  numero_equivocado: 'Número equivocado',
};
