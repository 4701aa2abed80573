import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { Badge, type Tone } from '../../ui/notice.js';

export const STATES: Record<Schemas['LicenseState'], { one: string; many: string; tone: Tone }> = {
  vencida: { one: 'Vencida', many: 'Vencidas', tone: 'bad' },
  por_vencer: { one: 'Por vencer', many: 'Por vencer', tone: 'warn' },
  vigente: { one: 'Vigente', many: 'Vigentes', tone: 'good' },
  sin_fecha: { one: 'Sin fecha', many: 'Sin fecha', tone: 'plain' },
};

export function StateBadge({ state }: { state: Schemas['LicenseState'] }): VNode {
  return <Badge tone={STATES[state].tone}>{STATES[state].one}</Badge>;
}

export const checkedOrNot = (license: Schemas['HeldLicense']): string =>
  license.por_revisar ? 'Por revisar' : license.licencia_confirmada ? 'Confirmada' : 'Sin confirmar';
