// A reminder on each channel. The days are counted when the message leaves, so they are true after any delay.
import DataLoader from 'dataloader';
import type { LinkMaker, TokenMaker } from '../../core/links/page-link.js';
import type { LinkTerms } from '../../core/links/queries.js';
import { renewalTerms } from '../../core/links/renewal-terms.js';
import type { WhatsappLetter, Writer } from '../../core/outbox/letter.js';
import { fill } from '../../core/outbox/templates.js';
import type { Services } from '../../core/services.js';
import { daysBetween, spanishDay } from '../../platform/calendar.js';
import { organizationOf } from '../../platform/config/config.js';
import { findRemindedLicenses, type RemindedLicense } from './queries.js';

interface Reminder extends RemindedLicense {
  daysLeft: number;
  link: LinkTerms;
}

/** The messages that are written together are read by one query. */
function writerOf<Result>(services: Services, write: (reminder: Reminder) => Result): Writer<Result> {
  let licenses: DataLoader<number, RemindedLicense | null> | undefined;
  return async (message, db) => {
    licenses ??= new DataLoader((ids) => findRemindedLicenses(db, ids), { cache: false });
    const license =
      message.license_id !== null && !message.has_successor && (await licenses.load(message.license_id));
    if (!license || license.expires_on !== message.expires_on) return null;
    const daysLeft = daysBetween(services.calendar.today(), license.expires_on);
    const link = renewalTerms(services, license.user_id, {
      id: license.license_id,
      expiry: license.expires_on,
    });
    return write({ ...license, daysLeft, link });
  };
}

function whenItExpires(daysLeft: number): string {
  if (daysLeft < 0) return 'está vencida';
  if (daysLeft === 0) return 'vence hoy';
  return daysLeft === 1 ? 'vence mañana (queda 1 día)' : `vence en ${daysLeft} días`;
}

export const reminderByMail = (services: Services, newLink: LinkMaker): Writer =>
  writerOf(services, ({ email, first_name, type, description, number, expires_on, daysLeft, link }) => {
    const date = spanishDay(expires_on);
    const subject = `Su licencia de conducir ${whenItExpires(daysLeft)}`;
    return {
      to: email,
      name: first_name,
      subject,
      opening:
        daysLeft < 0
          ? `Su licencia de conducir venció el ${date}. Renuévela antes de volver a conducir.`
          : `${subject}. Renuévela a tiempo para seguir conduciendo.`,
      facts: [
        ['Tipo de licencia', description ? `${type} (${description})` : type],
        ['Número', `termina en ${Array.from(number).slice(-4).join('')}`],
        ['Fecha de vencimiento', date],
      ],
      link: { label: 'Ya renové mi licencia', url: newLink({ ...link, email }) },
      closing:
        'Si ya la renovó, abra el enlace y escriba la nueva fecha de vencimiento. No necesita contraseña.',
      daysLeft,
    };
  });

/** It holds nothing of the license's number: that is often the DPI, and Meta forbids identity numbers. */
export const reminderByWhatsapp = (services: Services, newToken: TokenMaker): Writer<WhatsappLetter> =>
  writerOf(services, ({ first_name, type, expires_on, daysLeft, link }) => ({
    daysLeft,
    message: fill(daysLeft < 0 ? 'licencia_vencida' : 'licencia_por_vencer', [
      first_name,
      organizationOf(services.config),
      type,
      spanishDay(expires_on),
    ]),
    button: () => newToken(link),
  }));
