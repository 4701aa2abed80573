import type { ComponentChildren, VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { day, dayOf, timeLeft } from '../../lib/format.js';
import { Facts } from '../../ui/page.js';
import { StateBadge, STATES } from './license-state.js';

export function LicenseCard({
  license,
  children,
}: {
  license: Schemas['HeldLicense'];
  /** Its buttons. */
  children: ComponentChildren;
}): VNode {
  const { settings, catalogs } = useSite();
  const { licencia_fecha_vencimiento: expiry, proximo_recordatorio: reminder } = license;
  const title = `Licencia tipo ${license.licencia_tipo_nombre}`;
  return (
    <section class={`card license ${STATES[license.estado].tone}`} aria-label={title}>
      <div class="heading">
        <div>
          <h2>{title}</h2>
          <p class="muted">
            {catalogs.tipos_licencia.find(({ id }) => id === license.licencia_tipo)?.descripcion}
          </p>
        </div>
        <StateBadge state={license.estado} />
      </div>
      <p class="time-left">{timeLeft(license.dias_restantes)}</p>
      <Facts
        of={{
          Vencimiento: expiry && day(expiry),
          'Próximo aviso': reminder ? dayOf(reminder, settings.zona_horaria) : 'Ninguno',
          Número: license.licencia_numero,
          Confirmación: license.licencia_confirmada ? 'Confirmada' : 'Sin confirmar',
        }}
      />
      <div class="actions">{children}</div>
    </section>
  );
}
