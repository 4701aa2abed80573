import type { Schemas } from '../../../lib/api.js';
import type { Tone } from '../../../ui/notice.js';

export type Props = { upload: Schemas['Import'] };

export const pathOf = ({ importacion_id }: Schemas['Import']): { importId: number } => ({
  importId: importacion_id,
});

const STATES: Record<Schemas['ImportState'], [Tone, string]> = {
  revisando: ['plain', 'En revisión'],
  incompleta: ['warn', 'Falta un ajuste'],
  revisada: ['warn', 'Lista para importar'],
  importando: ['plain', 'Importando'],
  terminada: ['good', 'Terminada'],
  fallida: ['bad', 'Interrumpida'],
};

export const absentToDisable = ({ deshabilitar_ausentes, personas }: Schemas['Import']): number =>
  deshabilitar_ausentes ? (personas?.ausentes ?? 0) : 0;

export const changesNothing = (upload: Schemas['Import']): boolean =>
  upload.importadas + upload.actualizadas + absentToDisable(upload) === 0;

export const stateOf = (upload: Schemas['Import']): [Tone, string] =>
  upload.estado === 'revisada' && changesNothing(upload)
    ? upload.preguntas
      ? ['warn', 'Hay preguntas por responder']
      : ['plain', 'Nada que importar']
    : STATES[upload.estado];

export const isWorking = ({ estado }: Schemas['Import']): boolean =>
  estado === 'revisando' || estado === 'importando';

export const hasStarted = ({ estado }: Schemas['Import']): boolean =>
  ['importando', 'terminada', 'fallida'].includes(estado);
