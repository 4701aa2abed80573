import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';

export const OUTCOMES: Record<Schemas['CallOutcome'], string> = {
  sin_respuesta: 'No contestó',
  avisado: 'Se le avisó',
  promete: 'Promete renovar',
  numero_equivocado: 'Número equivocado',
};

/** A license as Hoy or a person's page has it. */
export type License = Schemas['TodayLicense'] & { licencia_confirmada?: boolean };

const URGENCY: Schemas['LicenseState'][] = ['vencida', 'por_vencer', 'sin_fecha', 'vigente'];

export const mostUrgent = (licenses: License[]): License | undefined =>
  [...licenses].sort(
    (a, b) =>
      URGENCY.indexOf(a.estado) - URGENCY.indexOf(b.estado) ||
      (a.dias_restantes ?? 0) - (b.dias_restantes ?? 0),
  )[0];

/** What a manager has to tell the holder of this license. `link` is the holder's renewal link, if there is one. */
export function aboutLicense(license: License, link?: string): string {
  const yours = `Su licencia de conducir tipo ${license.licencia_tipo_nombre}`;
  if (!license.licencia_fecha_vencimiento)
    return `${yours} no tiene fecha en nuestro registro. ${link ? `Anótela aquí, con una foto: ${link}` : '¿Cuándo vence?'}`;
  const date = day(license.licencia_fecha_vencimiento);
  const then = link ? `. Cuando la tenga, anote aquí la nueva fecha, con una foto: ${link}` : ' y avíseme.';
  if (license.estado === 'vencida')
    return `${yours} venció el ${date}. Por favor renuévela antes de volver a conducir${then}`;
  if (license.estado === 'por_vencer')
    return `${yours} vence el ${date}. Por favor renuévela a tiempo${then}`;
  return `${yours} vence el ${date}.${license.licencia_confirmada ? '' : ' ¿Me la puede mostrar para confirmarla?'}`;
}

export const ASK_FOR_ADDRESS = 'No le llegan nuestros correos. ¿Me confirma su dirección de correo?';
