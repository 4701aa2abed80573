import type { LinkMaker } from '../../core/links/page-link.js';
import type { Writers } from '../../core/outbox/letter.js';
import { toUser } from '../../core/users/to-user.js';
import { fromNow, HOUR } from '../../platform/timing.js';

export function accountWriters(newLink: LinkMaker): Writers {
  return {
    verification: toUser(({ user, pending_email: pending, email_verified: verified }) => {
      const to = pending ?? (verified ? null : user.usuario_correo);
      if (!to) return null;
      const terms = { userId: user.usuario_id, email: to, expiresAt: fromNow(48 * HOUR) };
      return {
        to,
        subject: 'Confirme su correo electrónico',
        opening:
          'Para confirmar que esta dirección es suya, abra el siguiente enlace. Sirve una sola vez y vence en 48 horas.',
        link: { label: 'Confirmar mi correo', url: newLink({ kind: 'verification', ...terms }) },
        closing: 'Si usted no lo solicitó, ignore este mensaje.',
      };
    }),

    'password-reset': toUser(({ user }) => {
      const terms = { userId: user.usuario_id, email: user.usuario_correo, expiresAt: fromNow(HOUR) };
      return {
        subject: 'Restablezca su contraseña',
        opening:
          'Para elegir una contraseña nueva, abra el siguiente enlace. Sirve una sola vez y vence en una hora.',
        link: { label: 'Elegir una contraseña nueva', url: newLink({ kind: 'password-reset', ...terms }) },
        closing: 'Si usted no lo solicitó, ignore este mensaje: su contraseña sigue siendo la misma.',
      };
    }),
  };
}
