import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { count, counted, moment } from '../../lib/format.js';
import { refresh, useLoad, type Loading } from '../../lib/load.js';
import { ActionButton } from '../../ui/action-button.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice, type Tone } from '../../ui/notice.js';
import { Card, Facts, Page } from '../../ui/page.js';
import { Undelivered } from './undelivered.js';

type Status = Schemas['ChannelStatus'];

const useMailStatus = (): Loading<Schemas['MailStatus']> => useLoad(() => call(api.GET('/api/mail/status')));

/** Green is for a channel that is known to work. A condition that this page does not know is a warning. */
const TONES: Record<string, Tone> = {
  normal: 'good',
  sin_envios: 'plain',
  apagado: 'plain',
  rechazado: 'bad',
  sin_respuesta: 'bad',
  detenido: 'bad',
};

function headline(name: string, { estado, sale }: Status): string {
  if (estado === 'pausado') return `${name} está en pausa.`;
  if (estado === 'plantilla') return `${name} retiene algunos mensajes.`;
  if (estado === 'limite') return `${name} llegó a su límite de hoy.`;
  return sale || estado === 'apagado' ? '' : `${name} no está saliendo.`;
}

/** Offers to send the mail that was written to files while there was no mail server. */
function Unsent({ status: { estado, en_archivo: filed = 0 } }: { status: Status }): VNode | null {
  if (filed === 0 || estado === 'archivos') return null;
  return (
    <Notice tone="warn">
      <b>{counted(filed, 'correo quedó', 'correos quedaron')} sin enviar</b> cuando no había un servidor de
      correo. Saldrá solo lo que aún sirve, con las fechas de hoy.
      <div class="actions">
        <ActionButton
          run={() => call(api.POST('/api/mail/retry'))}
          done={({ en_cola }) => `${counted(en_cola, 'correo')} en cola.`}
        >
          Enviar lo pendiente
        </ActionButton>
      </div>
    </Notice>
  );
}

/** Warns that mail is not leaving, on a step that is about to queue some. */
export function MailWarning(): VNode | null {
  const { data } = useMailStatus();
  if (!data || data.sale) return null;
  return (
    <Notice tone="warn">
      <b>El correo no está saliendo.</b> {data.resumen}.{' '}
      {data.estado === 'archivos' && 'Cuando haya uno, podrá enviar lo pendiente con un botón en «Correo».'}
    </Notice>
  );
}

/** Shows a channel's trouble on the first screen, because nobody looks for a fault that they do not know of. */
export function MailPausedNotice(): VNode | null {
  const { data } = useMailStatus();
  if (!data) return null;
  const channels = Object.entries({ 'El correo': data, WhatsApp: data.whatsapp });
  return (
    <>
      {channels
        .filter(([name, status]) => headline(name, status))
        .map(([name, status]) => (
          <Notice key={name} tone="warn">
            <b>{headline(name, status)}</b> {status.resumen}. <a href="#/mail">Ver el detalle</a>
          </Notice>
        ))}
      <Unsent status={data} />
    </>
  );
}

function ChannelCard({ title, name, status }: { title: string; name: string; status: Status }): VNode {
  const zone = useSite().settings.zona_horaria;
  const { estado, resumen, sale, pausa, en_cola, en_cola_desde, enviados, fallidos, ultimo_envio } = status;
  const when = (instant: string | null): string => (instant ? moment(instant, zone) : 'Ninguno');
  const facts = {
    ...(pausa && {
      'En pausa desde': when(pausa.desde),
      'Próximo intento': when(pausa.proximo_intento),
      'Respuesta del servidor': pausa.detalle,
    }),
    'En espera': count(en_cola),
    'El más antiguo en espera': when(en_cola_desde),
    'Enviados en 24 horas': count(enviados),
    'El último que salió': when(ultimo_envio),
    ...(!!status.en_archivo && { 'Sin enviar, en archivos': count(status.en_archivo) }),
    'No llegaron, en 7 días': count(fallidos),
  };
  return (
    <Card title={title}>
      <Notice tone={TONES[estado] ?? 'warn'}>
        <b>{headline(name, status)}</b> {resumen}.
      </Notice>
      {estado === 'apagado' ? (
        <p>
          Quien opera el servicio puede activarlo. Mientras tanto, use el botón de WhatsApp de cada persona.
        </p>
      ) : (
        <>
          {!sale && estado !== 'limite' && (
            <p>
              {pausa && 'Los mensajes esperan y saldrán solos cuando se resuelva. '}Si sigue así, muestre esta
              página a quien opera el servicio.
            </p>
          )}
          <Unsent status={status} />
          <Facts of={facts} />
        </>
      )}
    </Card>
  );
}

export function Mail(): VNode {
  return (
    <Page
      title="Correo"
      intro="Recordatorios, invitaciones y demás mensajes, por correo y por WhatsApp."
      actions={<button onClick={refresh}>Actualizar</button>}
    >
      <div class="stack">
        <Loaded from={useMailStatus()}>
          {(status) => (
            <div class="cards">
              <ChannelCard title="Correo electrónico" name="El correo" status={status} />
              <ChannelCard title="WhatsApp" name="WhatsApp" status={status.whatsapp} />
            </div>
          )}
        </Loaded>
        <Undelivered />
      </div>
    </Page>
  );
}
