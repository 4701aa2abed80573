import { z } from 'zod';
import type { LinkMaker } from '../../core/links/page-link.js';
import { findRenewable, papersTerms, renewalTerms } from '../../core/links/renewal-terms.js';
import { ANSWER, STOP_CONFIRMATION } from '../../core/outbox/chats.js';
import type { QueuedMessage, WhatsappLetter, Writers } from '../../core/outbox/letter.js';
import type { Services } from '../../core/services.js';
import { papersToName } from '../../core/standing/notice.js';
import { readAudiences } from '../../core/standing/read-audience.js';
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
      const parts = [opening];
      if (license) {
        const url = await newLink(renewalTerms(services, message.user_id, license))();
        parts.push(`Si ya renovó su licencia tipo ${license.type}, escriba la nueva fecha aquí:\n${url}`);
      }
      // He may have answered the message about his papers with a photo of one.
      const [audience] = await readAudiences(db, services, [message.user_id]);
      if (audience && papersToName(audience).length > 0)
        parts.push(
          `Para enviar sus papeles pendientes, abra este enlace:\n${await newLink(papersTerms(message.user_id))()}`,
        );
      return { message: { text: parts.join('\n\n') } };
    },

    [STOP_CONFIRMATION](message) {
      const text = `Listo: ${organization} ya no le enviará avisos por WhatsApp. Si quiere recibirlos de nuevo, dígaselo a su encargado.`;
      return Promise.resolve(isTooLate(message) ? null : { message: { text } });
    },
  };
}
