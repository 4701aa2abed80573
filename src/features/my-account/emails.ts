import type { LinkMaker } from '../../core/links/page-link.js';
import type { Writers } from '../../core/outbox/letter.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import { toUser } from '../../core/users/to-user.js';
import { DAY, fromNow, HOUR } from '../../platform/timing.js';

export function accountWriters(newLink: LinkMaker, organization: string): Writers {
  return {
    verification: toUser(({ account: user }) => {
      const to = user.correo_pendiente ?? (user.correo_verificado ? null : user.usuario_correo);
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

    'password-reset': toUser(({ account: user }) => {
      const terms = { userId: user.usuario_id, email: user.usuario_correo, expiresAt: fromNow(HOUR) };
      return {
        subject: 'Restablezca su contraseña',
        opening:
          'Para elegir una contraseña nueva, abra el siguiente enlace. Sirve una sola vez y vence en una hora.',
        facts: [['Su usuario', user.usuario_login]],
        link: { label: 'Elegir una contraseña nueva', url: newLink({ kind: 'password-reset', ...terms }) },
        closing: 'Si usted no lo solicitó, ignore este mensaje: su contraseña sigue siendo la misma.',
      };
    }),

    invitation: toUser(({ account: user, password_hash: hash }) => {
      if (hash !== NO_PASSWORD) return null;
      const terms = { userId: user.usuario_id, email: user.usuario_correo, expiresAt: fromNow(14 * DAY) };
      return {
        subject: `Active su cuenta de ${organization}`,
        opening: `${organization} le creó una cuenta para avisarle antes de que venza su licencia de conducir. Elija una contraseña para entrar y revisar sus datos.`,
        facts: [['Para entrar, use', user.usuario_correo]],
        link: { label: 'Elegir mi contraseña', url: newLink({ kind: 'password-reset', ...terms }) },
        closing:
          'El enlace sirve una sola vez y vence en dos semanas. Los avisos le llegarán aunque no lo use.',
      };
    }),
  };
}
