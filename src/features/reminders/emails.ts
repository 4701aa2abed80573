import type { LinkMaker } from '../../core/links/page-link.js';
import type { Writer } from '../../core/outbox/letter.js';
import type { Services } from '../../core/services.js';
import { daysBetween, spanishDay } from '../../platform/calendar.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { findSubject, recordDaysTold } from './queries.js';

function news(daysLeft: number): string {
  if (daysLeft < 0) return 'está vencida';
  if (daysLeft === 0) return 'vence hoy';
  return daysLeft === 1 ? 'vence mañana (queda 1 día)' : `vence en ${daysLeft} días`;
}

/** The days are counted when the message leaves, so they are true after any delay. */
export function reminderWriter({ calendar, config }: Services, newLink: LinkMaker): Writer {
  return async (mail, db) => {
    const license = await findSubject(db, mail.id);
    if (!license) return null;
    const daysLeft = daysBetween(calendar.today(), license.expires_on);
    const date = spanishDay(license.expires_on);
    // The last follow-up's link needs a week of life too.
    const linkDays = Math.max(daysLeft + 7 * config.followUpWeeks, 0) + 7;
    const url = newLink({
      kind: 'renewal',
      userId: mail.user_id,
      email: license.email,
      expiresAt: fromNow(linkDays * DAY),
      license: { id: license.license_id, expiry: license.expires_on },
    });
    const subject = `Su licencia de conducir ${news(daysLeft)}`;
    return {
      to: license.email,
      name: license.first_name,
      subject,
      opening:
        daysLeft < 0
          ? `Su licencia de conducir venció el ${date}. Renuévela antes de volver a conducir.`
          : `${subject}. Renuévela a tiempo para seguir conduciendo.`,
      facts: [
        ['Tipo de licencia', license.description ? `${license.type} (${license.description})` : license.type],
        ['Número', `termina en ${Array.from(license.number).slice(-4).join('')}`],
        ['Fecha de vencimiento', date],
      ],
      link: { label: 'Ya renové mi licencia', url },
      closing:
        'Si ya la renovó, abra el enlace y escriba la nueva fecha de vencimiento. No necesita contraseña.',
      onSent: daysLeft === license.days_left ? undefined : (tx) => recordDaysTold(tx, mail.id, daysLeft),
    };
  };
}
