import type { Schemas } from '../../../lib/api.js';
import type { Tone } from '../../../ui/notice.js';

export const IMPORT_STATES: Record<Schemas['ImportState'], [Tone, string]> = {
  revisando: ['plain', 'En revisión'],
  incompleta: ['warn', 'Falta un ajuste'],
  revisada: ['warn', 'Lista para importar'],
  importando: ['plain', 'Importando'],
  terminada: ['good', 'Terminada'],
  fallida: ['bad', 'Interrumpida'],
};

export const OUTCOMES: Record<
  Schemas['ImportOutcome'],
  { tone: Tone; one: string; many: string; total: 'importadas' | 'actualizadas' | 'omitidas' | 'rechazadas' }
> = {
  importada: { tone: 'good', one: 'Nueva', many: 'Nuevas', total: 'importadas' },
  actualizada: { tone: 'warn', one: 'Con cambios', many: 'Con cambios', total: 'actualizadas' },
  omitida: { tone: 'plain', one: 'Se omite', many: 'Se omiten', total: 'omitidas' },
  rechazada: { tone: 'bad', one: 'Rechazada', many: 'Rechazadas', total: 'rechazadas' },
};

export const isWorking = ({ estado }: Schemas['Import']): boolean =>
  estado === 'revisando' || estado === 'importando';

export const hasStarted = ({ estado }: Schemas['Import']): boolean =>
  ['importando', 'terminada', 'fallida'].includes(estado);
