import { z } from 'zod';
import type { LinkMaker } from '../../core/links/page-link.js';
import { findRenewable, renewalTerms } from '../../core/links/renewal-terms.js';
import { ANSWER, STOP_CONFIRMATION } from '../../core/outbox/chats.js';
import type { QueuedMessage, WhatsappLetter, Writers } from '../../core/outbox/letter.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';
import { organizationOf } from '../../platform/config/config.js';
import { DAY, fromNow, MINUTE } from '../../platform/timing.js';

/** Meta refuses free text from 24 hours after the person wrote. */
const isTooLate = ({ data }: QueuedMessage): boolean =>
  z.object({ writtenAt: z.coerce.date() }).parse(data).writtenAt < fromNow(MINUTE - DAY);

export function answerWriters(services: Services, newLink: LinkMaker): Writers<WhatsappLetter> {
  const organization = organizationOf(services.config);
  return {
    async [ANSWER](message, db) {
      const stored = await findUserById(db, message.user_id);
      if (!stored || stored.disabled || isTooLate(message)) return null;
      const license = await findRenewable(db, message.user_id);
      const opening = `Hola, ${stored.account.usuario_nombre}. Esta es una respuesta automática de ${organization}: su encargado podrá leer su mensaje. No envíe documentos ni fotos por aquí.`;
      if (!license) return { message: { text: opening } };
      const url = await newLink(renewalTerms(services, message.user_id, license))();
      const text = `${opening}\n\nSi ya renovó su licencia tipo ${license.type}, escriba la nueva fecha aquí:\n${url}`;
      return { message: { text } };
    },

    [STOP_CONFIRMATION](message) {
      const text = `Listo: ${organization} ya no le enviará avisos por WhatsApp. Si quiere recibirlos de nuevo, dígaselo a su encargado.`;
      return Promise.resolve(isTooLate(message) ? null : { message: { text } });
    },
  };
}
