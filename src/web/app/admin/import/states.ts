import { api, call, type Schemas } from '../../../lib/api.js';
import type { Tone } from '../../../ui/notice.js';

export type Props = { upload: Schemas['Import'] };

export const pathOf = ({ importacion_id }: Schemas['Import']): { importId: number } => ({
  importId: importacion_id,
});

/** Each change starts the dry run again. */
export const adjust = (upload: Schemas['Import'], body: Schemas['UpdateImportRequest']): Promise<unknown> =>
  call(api.PATCH('/api/imports/{importId}', { params: { path: pathOf(upload) }, body }));

export const IMPORT_STATES: Record<Schemas['ImportState'], [Tone, string]> = {
  revisando: ['plain', 'En revisión'],
  incompleta: ['warn', 'Falta un ajuste'],
  revisada: ['warn', 'Lista para importar'],
  importando: ['plain', 'Importando'],
  terminada: ['good', 'Terminada'],
  fallida: ['bad', 'Interrumpida'],
};

export const isWorking = ({ estado }: Schemas['Import']): boolean =>
  estado === 'revisando' || estado === 'importando';

export const hasStarted = ({ estado }: Schemas['Import']): boolean =>
  ['importando', 'terminada', 'fallida'].includes(estado);
