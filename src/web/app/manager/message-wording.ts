import type { Schemas } from '../../lib/api.js';
import { counted } from '../../lib/format.js';
import type { Tone } from '../../ui/notice.js';

const KINDS: Record<string, string> = {
  invitation: 'Invitación',
  verification: 'Confirmación de correo',
  'password-reset': 'Recuperación de contraseña',
  'claim-rejected': 'Aviso de un cambio rechazado',
  'security-notice': 'Aviso de seguridad',
  digest: 'Resumen semanal',
};

export const MESSAGE_STATES: Record<Schemas['ReminderState'], [Tone, string]> = {
  planificado: ['plain', 'Programado'],
  en_cola: ['warn', 'En cola'],
  enviado: ['good', 'Enviado'],
  fallido: ['bad', 'No llegó'],
};

export function subjectOf(
  { tipo, etapa, licencia_id }: Schemas['MailMessage'],
  licenses: Schemas['HeldLicense'][],
): string {
  if (etapa === null) return KINDS[tipo] ?? 'Aviso de la cuenta';
  const type = licenses.find((license) => license.licencia_id === licencia_id)?.licencia_tipo_nombre ?? '';
  if (etapa < 0) return `Aviso de licencia ${type} vencida`;
  return `Licencia ${type}: aviso ${etapa === 0 ? 'del último día' : `de ${counted(etapa, 'día')}`}`;
}
