import { z } from 'zod';
import type { LinkMaker } from '../../core/links/page-link.js';
import { findRenewable, renewalTerms } from '../../core/links/renewal-terms.js';
import type { QueuedMail, WhatsappLetter, Writers } from '../../core/outbox/letter.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';
import { organizationOf } from '../../platform/config/config.js';
import { DAY, fromNow, MINUTE } from '../../platform/timing.js';
import { ANSWER, STOP_CONFIRMATION } from './kinds.js';

/** Meta refuses free text from 24 hours after the person wrote. */
const isTooLate = ({ data }: QueuedMail): boolean =>
  z.object({ writtenAt: z.coerce.date() }).parse(data).writtenAt < fromNow(MINUTE - DAY);

export function answerWriters(services: Services, newLink: LinkMaker): Writers<WhatsappLetter> {
  const organization = organizationOf(services.config);
  return {
    async [ANSWER](message, db) {
      const stored = await findUserById(db, message.user_id);
      if (!stored || stored.disabled || isTooLate(message)) return null;
      const license = await findRenewable(db, message.user_id);
      const opening = `Hola, ${stored.account.usuario_nombre}. Esta es una respuesta automática de ${organization}: su encargado podrá leer su mensaje. No envíe documentos ni fotos por aquí.`;
      return {
        async compose() {
          if (!license) return { text: opening };
          const url = await newLink(renewalTerms(services, message.user_id, license))();
          return {
            text: `${opening}\n\nSi ya renovó su licencia tipo ${license.type}, escriba la nueva fecha aquí:\n${url}`,
          };
        },
      };
    },

    [STOP_CONFIRMATION](message) {
      const text = `Listo: ${organization} ya no le enviará avisos por WhatsApp. Si quiere recibirlos de nuevo, dígaselo a su encargado.`;
      return Promise.resolve(isTooLate(message) ? null : { compose: () => Promise.resolve({ text }) });
    },
  };
}
