// What a driver is told when a manager rejects a change of his.
import { z } from 'zod';
import type { LinkMaker, TokenMaker } from '../../core/links/page-link.js';
import type { LinkTerms } from '../../core/links/queries.js';
import { findRenewable, renewalTerms } from '../../core/links/renewal-terms.js';
import type { Content } from '../../core/outbox/layout.js';
import type { WhatsappLetter, Writer } from '../../core/outbox/letter.js';
import { fill } from '../../core/outbox/templates.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';
import { spanishDay } from '../../platform/calendar.js';
import { organizationOf } from '../../platform/config/config.js';

const text = z.string().nullish();
const rejected = z.object({
  licenseId: z.int().nullish(),
  typeName: text,
  claimedExpiry: text,
  departmentName: text,
  motivo: text,
});

interface Rejection extends z.infer<typeof rejected> {
  name: string;
  email: string;
  /** Absent for a move, and for a license that the rejection removed. */
  link?: LinkTerms;
}

const writerOf =
  <Result>(services: Services, write: (rejection: Rejection) => Result): Writer<Result> =>
  async ({ user_id: userId, data }, db) => {
    const claim = rejected.parse(data);
    const stored = await findUserById(db, userId);
    if (!stored || stored.disabled) return null;
    const license = claim.licenseId ? await findRenewable(db, userId, claim.licenseId) : null;
    const { usuario_nombre: name, usuario_correo: email } = stored.account;
    return write({
      ...claim,
      name,
      email,
      link: license ? renewalTerms(services, userId, license) : undefined,
    });
  };

const subjectOf = ({ departmentName, typeName }: Rejection): string =>
  departmentName ? `el traslado a ${departmentName}` : `la licencia tipo ${typeName}`;

export const rejectionByMail = (services: Services, newLink: LinkMaker): Writer =>
  writerOf(services, (rejection) => {
    const { name, email, departmentName, typeName, claimedExpiry, motivo, link } = rejection;
    const facts: NonNullable<Content['facts']> = [
      departmentName ? ['Traslado a', departmentName] : ['Tipo de licencia', typeName ?? ''],
    ];
    if (claimedExpiry) facts.push(['Fecha que indicó', spanishDay(claimedExpiry)]);
    if (link?.license?.expiry) facts.push(['Fecha que consta', spanishDay(link.license.expiry)]);
    if (motivo) facts.push(['Motivo', motivo]);
    return {
      to: email,
      name,
      subject: departmentName
        ? 'No se aceptó su cambio de departamento'
        : 'No se aceptó el cambio en su licencia',
      opening:
        'Un encargado revisó el cambio que usted hizo y no lo aceptó. Sus datos quedan como estaban antes.',
      facts,
      link: link && { label: 'Corregir la fecha', url: newLink({ ...link, email }) },
      closing: link
        ? 'Si ya renovó, abra el enlace, escriba la fecha que dice su licencia y agregue una foto. No necesita contraseña.'
        : 'Si tiene dudas, hable con su encargado.',
    };
  });

/** A manager may quote a DPI or a license's number, which Meta forbids in a chat. */
const withoutIdentityNumbers = (motivo: string): string => motivo.replace(/\d(?:[ -]?\d){8,}/g, '…');

export const rejectionByWhatsapp = (services: Services, newToken: TokenMaker): Writer<WhatsappLetter> =>
  writerOf(services, (rejection) => {
    const { name, typeName, motivo, link } = rejection;
    const opening = [name, organizationOf(services.config)];
    // The template ends the sentence.
    const reason = withoutIdentityNumbers(motivo ?? '').replace(/[.\s]+$/, '') || 'no se indicó';
    return {
      compose: async () =>
        link
          ? fill('licencia_no_aceptada', [...opening, typeName ?? '', reason], await newToken(link))
          : fill('cambio_no_aceptado', [...opening, subjectOf(rejection), reason]),
    };
  });
