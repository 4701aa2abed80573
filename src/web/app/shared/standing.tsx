import type { ComponentChildren, VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { Icon } from '../../ui/icon.js';
import type { Tone } from '../../ui/notice.js';
import { isNoDriver } from './standing-wording.js';

function Causes({ of, tone }: { of: Schemas['Cause'][]; tone: Tone }): VNode | null {
  if (of.length === 0) return null;
  return (
    <ul class={`causes ${tone}`} aria-label={tone === 'bad' ? 'Impedimentos' : 'Advertencias'}>
      {of.map(({ texto, por_revisar, causa }) => (
        <li key={texto}>
          <Icon name={tone} />
          <span>
            {texto}
            {por_revisar && causa !== 'falta' && <span class="muted"> (hay un cambio por revisar)</span>}
          </span>
        </li>
      ))}
    </ul>
  );
}

interface Props {
  of: Schemas['Eligibility'];
  /** True if the last reload failed, so a "may drive" may no longer hold. */
  isOld: boolean;
  children?: ComponentChildren;
}

/** Whether a person may drive today, with every cause. */
export function Standing({ of: standing, isOld, children }: Props): VNode {
  const { puede_conducir: mayDrive, puesto_nombre: job } = standing;
  const [tone, title]: [Tone, string] = isNoDriver(standing)
    ? ['plain', 'No figura como piloto']
    : mayDrive
      ? isOld
        ? ['plain', 'No se pudo comprobar si puede conducir']
        : ['good', 'Puede conducir']
      : ['bad', 'No puede conducir'];
  return (
    <section class={`card standing ${tone}`} aria-label="Situación de hoy">
      <header>
        <h2>
          <Icon name={tone} /> {title}
        </h2>
        {job && <p class="muted">Puesto: {job}</p>}
      </header>
      {isNoDriver(standing) && <p>Para conducir necesitaría una licencia aceptada.</p>}
      {tone === 'bad' && <Causes of={standing.impedimentos} tone="bad" />}
      {tone === 'bad' && standing.advertencias.length > 0 && (
        <p class="detail">Además, aunque no impide conducir:</p>
      )}
      <Causes of={standing.advertencias} tone="warn" />
      {children}
    </section>
  );
}
