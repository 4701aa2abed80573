import { AsyncResource } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { layOut } from '../../core/outbox/layout.js';
import type { AccountMailKind, QueuedMail } from '../../core/outbox/queries.js';
import type { Writer } from '../../core/outbox/send-next.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { fromNow, HOUR } from '../../platform/timing.js';
import { insertLink } from '../../core/links/queries.js';

/** `pages` holds the address that each kind of link opens. */
export function accountWriters(
  db: Queryable,
  pages: Record<AccountMailKind, string>,
): Record<AccountMailKind, Writer> {
  // A link is committed before its mail leaves, so on a connection of its own. Slonik allows that only from
  // outside the sender's transaction, which is where this binding is made.
  const commitLink = AsyncResource.bind(insertLink);

  // Made when the mail leaves: the outbox never holds a usable token, and a delay does not shorten its life.
  async function newLink(
    mail: QueuedMail,
    kind: AccountMailKind,
    to: string,
    hours: number,
  ): Promise<string> {
    const token = randomBytes(32).toString('base64url');
    await commitLink(db, { token, kind }, mail.user_id, to, fromNow(hours * HOUR));
    // A fragment reaches no server log and no Referer header.
    return `${pages[kind]}#token=${token}`;
  }

  return {
    async verification(mail) {
      const to = mail.pending_email ?? (mail.email_verified ? null : mail.email);
      if (!to) return null;
      const body = layOut({
        subject: 'Confirme su correo electrónico',
        name: mail.first_name,
        opening:
          'Para confirmar que esta dirección es suya, abra el siguiente enlace. Sirve una sola vez y vence en 48 horas.',
        link: { label: 'Confirmar mi correo', url: await newLink(mail, 'verification', to, 48) },
        closing: 'Si usted no lo solicitó, ignore este mensaje.',
      });
      return { to, ...body };
    },

    async 'password-reset'(mail) {
      const body = layOut({
        subject: 'Restablezca su contraseña',
        name: mail.first_name,
        opening:
          'Para elegir una contraseña nueva, abra el siguiente enlace. Sirve una sola vez y vence en una hora.',
        link: {
          label: 'Elegir una contraseña nueva',
          url: await newLink(mail, 'password-reset', mail.email, 1),
        },
        closing: 'Si usted no lo solicitó, ignore este mensaje: su contraseña sigue siendo la misma.',
      });
      return { to: mail.email, ...body };
    },
  };
}
