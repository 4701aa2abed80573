import { layOut } from '../../core/outbox/layout.js';
import type { Writer } from '../../core/outbox/send-next.js';
import { type Calendar, daysBetween } from '../../platform/calendar.js';

function news(daysLeft: number): string {
  if (daysLeft < 0) return 'está vencida';
  if (daysLeft === 0) return 'vence hoy';
  return daysLeft === 1 ? 'vence mañana (queda 1 día)' : `vence en ${daysLeft} días`;
}

/** The days are counted when the message leaves, so they are true after any delay. */
export function reminderWriter(calendar: Calendar): Writer {
  return ({ email, first_name: name, license }) => {
    if (!license) return null;
    const daysLeft = daysBetween(calendar.today(), license.expires_on);
    const date = license.expires_on.split('-').reverse().join('/');
    const subject = `Su licencia de conducir ${news(daysLeft)}`;
    const body = layOut({
      subject,
      name,
      opening:
        daysLeft < 0
          ? `Su licencia de conducir venció el ${date}. Renuévela antes de volver a conducir.`
          : `${subject}. Renuévela a tiempo para seguir conduciendo.`,
      facts: [
        ['Tipo de licencia', license.description ? `${license.type} (${license.description})` : license.type],
        ['Número', `termina en ${Array.from(license.number).slice(-4).join('')}`],
        ['Fecha de vencimiento', date],
      ],
      closing: 'Si ya la renovó, actualice la fecha de vencimiento en su cuenta.',
    });
    return { to: email, daysLeft, ...body };
  };
}
