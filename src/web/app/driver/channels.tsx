import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useMe, useSite } from '../../lib/context.js';
import { useLoad } from '../../lib/load.js';
import { Notice } from '../../ui/notice.js';

export type Channels = Schemas['MyChannels'] | undefined;

export const useChannels = (): Channels => useLoad(() => call(api.GET('/api/me/channels'))).data;

/** The reason why no WhatsApp message can be sent to the person, even with his consent. */
export const whatsappObstacle = (channels: Channels): string | null | undefined =>
  channels?.sin_whatsapp
    ? 'Su número no está en WhatsApp. Corríjalo en «Mi cuenta»'
    : channels?.whatsapp_motivo;

/** Warns someone who has agreed to reminders by WhatsApp, and so counts on them, that none can be sent. */
export function WhatsappNotice({ channels }: { channels: Channels }): VNode | null {
  const me = useMe();
  const { settings } = useSite();
  const obstacle = whatsappObstacle(channels);
  if (!settings.whatsapp || !me.acepta_whatsapp || !obstacle) return null;
  return <Notice tone="warn">Por ahora no le salen avisos por WhatsApp. {obstacle}.</Notice>;
}
