import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { daysBetween } from '../../lib/days.js';
import { timeLeft } from '../../lib/format.js';
import { Badge, type Tone } from '../../ui/notice.js';

export const STATES: Record<Schemas['AcceptedState'], { one: string; many: string; tone: Tone }> = {
  vencida: { one: 'Vencida', many: 'Vencidas', tone: 'bad' },
  por_vencer: { one: 'Por vencer', many: 'Por vencer', tone: 'warn' },
  vigente: { one: 'Vigente', many: 'Vigentes', tone: 'good' },
  sin_fecha: { one: 'Sin fecha', many: 'Sin fecha', tone: 'plain' },
  sin_aceptar: { one: 'Sin aceptar', many: 'Sin aceptar', tone: 'plain' },
};

export function StateBadge({ state }: { state: Schemas['AcceptedState'] }): VNode {
  return <Badge tone={STATES[state].tone}>{STATES[state].one}</Badge>;
}

export const checkedOrNot = (license: Schemas['HeldLicense']): string =>
  license.por_revisar ? 'Por revisar' : license.licencia_confirmada ? 'Confirmada' : 'Sin confirmar';

/** Counts from the accepted expiry, never from a claimed one. */
export function acceptedTimeLeft(license: Schemas['HeldLicense'], today: string): string {
  const { vencimiento_aceptado: accepted } = license;
  if (license.estado_aceptado === 'sin_aceptar') return 'Aún no cuenta';
  // The server's count is preferred, since the device's clock may be wrong.
  if (accepted === license.licencia_fecha_vencimiento) return timeLeft(license.dias_restantes);
  return timeLeft(accepted === null ? null : daysBetween(today, accepted));
}
