import { DateTime } from 'luxon';
import type { Writer } from '../../core/outbox/letter.js';
import type { Notice } from '../../core/users/notices.js';
import { toUser } from '../../core/users/to-user.js';

const RESET =
  'Si no fue usted, elija ahora una contraseña nueva desde la página de ingreso y avise a su administrador.';
const TELL = 'Si usted no lo esperaba, avise de inmediato a su administrador.';

const WORDS: Record<Notice['change'], { subject: string; opening: string; closing: string }> = {
  password: {
    subject: 'Contraseña cambiada',
    opening: 'La contraseña de su cuenta cambió, y se cerraron las sesiones que estaban abiertas.',
    closing: RESET,
  },
  address: {
    subject: 'Su cuenta cambió de correo',
    opening: 'Su cuenta tiene ahora otro correo. Los avisos y los enlaces ya no llegarán a esta dirección.',
    closing: TELL,
  },
  'factor-on': {
    subject: 'Verificación en dos pasos activada',
    opening:
      'Desde ahora, para entrar a su cuenta se pide también un código de su aplicación de autenticación.',
    closing: TELL,
  },
  'recovery-codes': {
    subject: 'Códigos de recuperación nuevos',
    opening: 'Su cuenta tiene códigos de recuperación nuevos, y los anteriores ya no sirven.',
    closing: TELL,
  },
  'factor-off': {
    subject: 'Verificación en dos pasos desactivada',
    opening: 'Desde ahora, para entrar a su cuenta basta la contraseña.',
    closing: TELL,
  },
};

/**
 * The notice has no link, which a forger would imitate. It does not name a new address, since the old one may be a
 * stranger's.
 */
export function noticeWriter(zone: string): Writer {
  return toUser((_, mail) => {
    const { change, to, at, byOther } = mail.data as Notice;
    const when = DateTime.fromISO(at, { zone }).toFormat('dd/MM/yyyy HH:mm', { numberingSystem: 'latn' });
    const who = byOther ? 'Un administrador' : 'Alguien con acceso a su cuenta';
    return {
      to,
      ...WORDS[change],
      facts: [
        ['Cuándo', when],
        ['Quién', who],
      ],
    };
  });
}
