import type { Schemas } from '../../lib/api.js';
import { counted } from '../../lib/format.js';
import type { Tone } from '../../ui/notice.js';

const KINDS: Record<string, string> = {
  invitation: 'Invitación',
  verification: 'Confirmación de correo',
  'password-reset': 'Recuperación de contraseña',
  'claim-rejected': 'Aviso de un cambio rechazado',
  papers: 'Aviso de papeles pendientes',
  'security-notice': 'Aviso de seguridad',
  reply: 'Escribió por WhatsApp',
  stop: 'Pidió no recibir más mensajes de WhatsApp',
  'number-change': 'WhatsApp avisó de un cambio de número',
  answer: 'Respuesta automática',
  'stop-confirmation': 'Confirmación de que no se le escribirá',
  digest: 'Resumen semanal',
  'monthly-report': 'Informe del mes',
};

const STATES: Record<string, [Tone, string]> = {
  en_cola: ['warn', 'En cola'],
  enviado: ['good', 'Enviado'],
  entregado: ['good', 'Entregado'],
  leido: ['good', 'Leído'],
  fallido: ['bad', 'No llegó'],
};

export const badgeOf = ({ estado, en_archivo }: Schemas['Message']): [Tone, string] | undefined =>
  en_archivo ? ['warn', 'Sin enviar'] : STATES[estado];

export const channelName = (channel: string): string => (channel === 'whatsapp' ? 'WhatsApp' : channel);

export function subjectOf({ tipo, etapa, licencia_tipo_nombre: type }: Schemas['Message']): string {
  if (etapa === null) return KINDS[tipo] ?? 'Aviso de la cuenta';
  const license = `licencia ${type ?? ''}`.trim();
  if (etapa < 0) return `Aviso de ${license} vencida`;
  return `Aviso ${etapa === 0 ? 'del último día' : `de ${counted(etapa, 'día')}`}, ${license}`;
}
