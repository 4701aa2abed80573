import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { count, moment } from '../../lib/format.js';
import { refresh, useLoad, type Loading } from '../../lib/load.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { Card, Facts, Page } from '../../ui/page.js';

const useMailStatus = (): Loading<Schemas['MailStatus']> => useLoad(() => call(api.GET('/api/mail/status')));

/** For the first screen, since nobody looks for a fault that they do not know of. */
export function MailPausedNotice(): VNode | null {
  const pause = useMailStatus().data?.pausa;
  if (!pause) return null;
  return (
    <Notice tone="warn">
      <b>El correo está en pausa.</b> {pause.motivo}. <a href="#/mail">Ver el detalle</a>
    </Notice>
  );
}

function PauseCard({ pause }: { pause: Schemas['MailPause'] }): VNode {
  const zone = useSite().settings.zona_horaria;
  return (
    <Card title="El correo está en pausa">
      <Notice tone="warn">{pause.motivo}.</Notice>
      <p>
        Los mensajes esperan y saldrán solos cuando se resuelva. Si tarda, muestre esta página a quien opera
        el servicio.
      </p>
      <Facts
        of={{
          Desde: moment(pause.desde, zone),
          'Próximo intento': moment(pause.proximo_intento, zone),
          'Respuesta del servidor': pause.detalle,
        }}
      />
    </Card>
  );
}

export function Mail(): VNode {
  const [status, zone] = [useMailStatus(), useSite().settings.zona_horaria];
  return (
    <Page
      title="Correo"
      intro="Recordatorios, invitaciones y demás mensajes."
      actions={<button onClick={refresh}>Actualizar</button>}
    >
      <Loaded from={status}>
        {({ pausa, en_cola, en_cola_desde, enviados, fallidos }) => (
          <div class="stack narrow">
            {pausa ? (
              <PauseCard pause={pausa} />
            ) : (
              <Notice tone="good">El correo sale con normalidad.</Notice>
            )}
            <Card title="Mensajes">
              <Facts
                of={{
                  'En espera': count(en_cola),
                  'El más antiguo en espera': en_cola_desde ? moment(en_cola_desde, zone) : 'Ninguno',
                  'Enviados en 24 horas': count(enviados),
                  'No llegaron, en 7 días': count(fallidos),
                }}
              />
            </Card>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
