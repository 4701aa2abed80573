import { ApiError } from '../../contract/errors.js';
import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import type { WhatsappSettings } from '../../platform/config/whatsapp.js';
import { isSameSecret, isSigned, readEvents } from '../../platform/whatsapp/events.js';
import { receive } from './replies.js';
import { recordStatus } from './statuses.js';

const notFromMeta = (): ApiError => new ApiError(403, 'La solicitud no viene de WhatsApp');

export function whatsappHandlers(
  services: Services,
): Handlers<'verifyWhatsappEvents' | 'receiveWhatsappEvents'> {
  function settings(): WhatsappSettings {
    if (!services.config.whatsapp) throw new ApiError(404, 'WhatsApp no está activado');
    return services.config.whatsapp;
  }

  return {
    verifyWhatsappEvents({ params }) {
      const isOurs = isSameSecret(params['hub.verify_token'] ?? '', settings().verifyToken);
      if (!isOurs || params['hub.mode'] !== 'subscribe') throw notFromMeta();
      return Promise.resolve({ status: 200, body: params['hub.challenge'] ?? '' });
    },

    // Each event is stored by itself and is safe to repeat, so after a failure Meta's next try does the rest.
    async receiveWhatsappEvents({ params, body, rawBody }) {
      const { appSecret, phoneId } = settings();
      if (!rawBody || !isSigned(rawBody, params['X-Hub-Signature-256'] ?? '', appSecret)) throw notFromMeta();
      const { statuses, messages } = readEvents(body, phoneId);
      for (const status of statuses) await recordStatus(services, status);
      for (const message of messages) await receive(services.db, message);
      return { status: 200 };
    },
  };
}
