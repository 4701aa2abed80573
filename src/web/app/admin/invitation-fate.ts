import { api, call } from '../../lib/api.js';
import { counted } from '../../lib/format.js';

/** An invitation is only queued, so this says whether mail is leaving, and never that it was sent. */
export async function invitationFate(howMany = 1): Promise<string> {
  const queued = `${counted(howMany, 'invitación', 'invitaciones')} en cola`;
  const status = await call(api.GET('/api/mail/status')).catch(() => null);
  if (!status || status.sale) return `${queued}.`;
  if (status.estado === 'archivos')
    return `${counted(howMany, 'invitación', 'invitaciones')} sin enviar: aún no hay un servidor de correo.`;
  return `${queued}, a la espera. ${status.resumen}.`;
}
