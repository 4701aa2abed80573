import type { ComponentChildren, VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite, useToday } from '../../lib/context.js';
import { day, dayOf, timeLeft } from '../../lib/format.js';
import { Badge, Notice } from '../../ui/notice.js';
import { Facts } from '../../ui/page.js';
import { FilesButton } from './card-files.js';
import { acceptedTimeLeft, checkedOrNot, StateBadge, STATES } from './license-state.js';

function Claim({ license }: { license: Schemas['HeldLicense'] }): VNode {
  const { licencia_fecha_vencimiento: expiry, dias_restantes: days } = license;
  return (
    <Notice tone={license.estado === 'vencida' ? 'bad' : 'warn'}>
      <p>
        Declarado: tipo {license.licencia_tipo_nombre}, n.º&nbsp;{license.licencia_numero},{' '}
        {expiry ? (
          <>
            hasta el <b>{day(expiry)}</b> ({timeLeft(days).toLowerCase()})
          </>
        ) : (
          <b>sin fecha</b>
        )}
        .
      </p>
      <p>Falta que un encargado revise estos datos.</p>
    </Notice>
  );
}

/** Shows the accepted state and date. An open claim is shown apart, below them. */
export function LicenseCard({
  license,
  insteadOfReminder,
  besidePhoto,
  children,
}: {
  license: Schemas['HeldLicense'];
  /** Replaces the date of the next reminder when no message can reach the holder. */
  insteadOfReminder?: string;
  besidePhoto?: ComponentChildren;
  /** The card's buttons. */
  children: ComponentChildren;
}): VNode {
  const { settings, catalogs } = useSite();
  const today = useToday();
  const { vencimiento_aceptado: expiry, estado_aceptado: state, proximo_recordatorio: reminder } = license;
  const title = `Licencia tipo ${license.licencia_tipo_nombre}`;
  // The type in the title may be a claim, and must not be drawn as one that he may drive with.
  const inDoubt = license.por_revisar && state !== 'vencida';
  const next = reminder ? (insteadOfReminder ?? dayOf(reminder, settings.zona_horaria)) : 'Ninguno';
  const date = expiry ? day(expiry) : state === 'sin_aceptar' && 'Ninguna';
  return (
    <section
      class={`card license ${inDoubt ? 'plain' : STATES[state].tone}`}
      aria-label={title}
      data-license={license.licencia_tipo}
    >
      <div class="heading">
        <div>
          <h2>{title}</h2>
          <p class="muted">
            {catalogs.tipos_licencia.find(({ id }) => id === license.licencia_tipo)?.descripcion}
          </p>
        </div>
        {inDoubt ? <Badge tone="warn">Por revisar</Badge> : <StateBadge state={state} />}
      </div>
      <p class="time-left">{acceptedTimeLeft(license, today)}</p>
      <Facts
        of={{
          [license.por_revisar ? 'Fecha aceptada' : 'Vencimiento']: date,
          'Próximo aviso': next,
          ...(!license.por_revisar && { Número: license.licencia_numero }),
          Revisión: checkedOrNot(license),
          ...(license.foto_id && {
            Foto: (
              <div class="photo-links">
                <FilesButton files={license.archivos} name="la licencia" /> {besidePhoto}
              </div>
            ),
          }),
        }}
      />
      {license.por_revisar && <Claim license={license} />}
      <div class="actions">{children}</div>
    </section>
  );
}
