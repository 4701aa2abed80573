import type { ComponentChildren, VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { day, dayOf, timeLeft } from '../../lib/format.js';
import { Badge, Notice } from '../../ui/notice.js';
import { Facts } from '../../ui/page.js';
import { PhotoButton } from './license-photo.js';
import { checkedOrNot, StateBadge, STATES } from './license-state.js';

export function LicenseCard({
  license,
  insteadOfReminder,
  children,
}: {
  license: Schemas['HeldLicense'];
  /** What to say where no message can reach the holder, so that none is promised. */
  insteadOfReminder?: string;
  /** Its buttons. */
  children: ComponentChildren;
}): VNode {
  const { settings, catalogs } = useSite();
  const { licencia_fecha_vencimiento: expiry, proximo_recordatorio: reminder } = license;
  const title = `Licencia tipo ${license.licencia_tipo_nombre}`;
  // A claim is not drawn in the green of a fact.
  const claimed = license.por_revisar && license.estado !== 'vencida';
  const next = reminder ? (insteadOfReminder ?? dayOf(reminder, settings.zona_horaria)) : 'Ninguno';
  return (
    <section class={`card license ${claimed ? 'plain' : STATES[license.estado].tone}`} aria-label={title}>
      <div class="heading">
        <div>
          <h2>{title}</h2>
          <p class="muted">
            {catalogs.tipos_licencia.find(({ id }) => id === license.licencia_tipo)?.descripcion}
          </p>
        </div>
        {claimed ? <Badge tone="warn">Por revisar</Badge> : <StateBadge state={license.estado} />}
      </div>
      <p class="time-left">{timeLeft(license.dias_restantes)}</p>
      <Facts
        of={{
          Vencimiento: expiry && day(expiry),
          'Próximo aviso': next,
          Número: license.licencia_numero,
          Revisión: (
            <>
              {checkedOrNot(license)} {license.foto_id && <PhotoButton id={license.foto_id} />}
            </>
          ),
        }}
      />
      {license.por_revisar && <Notice tone="warn">Falta que un encargado revise estos datos.</Notice>}
      <div class="actions">{children}</div>
    </section>
  );
}
