// What a driver is told when a manager rejects a change of his.
import { z } from 'zod';
import { readPaperTypes } from '../../core/catalogs/paper-types.js';
import { isRejectionUndone } from '../../core/papers/history.js';
import type { LinkMaker, TokenMaker } from '../../core/links/page-link.js';
import type { LinkTerms } from '../../core/links/queries.js';
import { findRenewable, papersTerms, renewalTerms } from '../../core/links/renewal-terms.js';
import type { Content } from '../../core/outbox/layout.js';
import type { Letter, WhatsappLetter, Writer } from '../../core/outbox/letter.js';
import { fill } from '../../core/outbox/templates.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';
import { spanishDay } from '../../platform/calendar.js';
import { organizationOf } from '../../platform/config/config.js';

const text = z.string().nullish();
const rejected = z.object({
  /** The review's kind and id. A message that an earlier release queued has neither. */
  kind: text,
  reviewId: z.int().nullish(),
  licenseId: z.int().nullish(),
  paperTypeId: z.int().nullish(),
  typeName: text,
  claimedExpiry: text,
  departmentName: text,
  motivo: text,
});

interface Rejection extends z.infer<typeof rejected> {
  name: string;
  email: string;
  /** The license that stands, if any does. */
  license: { type: string; expiry: string | null } | null;
  /** For a paper other than a license, its kind. */
  paperName?: string;
  /** Only where he has a date or a photo to send again. */
  link?: LinkTerms;
}

const writerOf =
  <Result>(services: Services, write: (rejection: Rejection) => Result): Writer<Result> =>
  async ({ user_id: userId, data }, db) => {
    const claim = rejected.parse(data);
    const stored = await findUserById(db, userId);
    if (!stored || stored.disabled) return null;
    if (claim.reviewId && (await isRejectionUndone(db, userId, claim.reviewId))) return null;
    const license = claim.licenseId ? await findRenewable(db, userId, claim.licenseId) : null;
    const { usuario_nombre: name, usuario_correo: email } = stored.account;
    const paper = claim.paperTypeId ? (await readPaperTypes(db)).get(claim.paperTypeId) : undefined;
    if (claim.paperTypeId && (!paper?.tells_person || paper.retired_on)) return null;
    const terms = paper ? papersTerms(userId) : license && renewalTerms(services, userId, license);
    const link = terms && claim.kind !== 'licencia_eliminada' ? terms : undefined;
    // The reason about a reserved kind is not sent: a supervisor can change his phone, and his address may be shared.
    const motivo = paper?.reserved && claim.motivo ? 'pregunte en la oficina' : claim.motivo;
    return write({ ...claim, motivo, name, email, license, paperName: paper?.name, link });
  };

/** The mail's subject, and what was refused as the end of a sentence. */
function wordsOf({
  kind,
  departmentName,
  typeName,
  paperName,
}: Rejection): [subject: string, refused: string] {
  if (paperName)
    return kind === 'licencia_eliminada'
      ? ['No se aceptó quitar su papel', `quitar el papel «${paperName}»`]
      : ['No se aceptó el papel que envió', 'el papel que usted envió'];
  if (departmentName) return ['No se aceptó su cambio de departamento', `el traslado a ${departmentName}`];
  if (kind === 'cambio_identidad')
    return ['No se aceptó el cambio en sus datos', 'el cambio de su nombre, su DPI o su fecha de nacimiento'];
  if (kind === 'licencia_eliminada')
    return ['No se aceptó quitar su licencia', `quitar la licencia tipo ${typeName}`];
  if (kind === 'foto_nueva')
    return ['No se aceptó la foto de su licencia', `la foto de la licencia tipo ${typeName}`];
  return ['No se aceptó el cambio en su licencia', `la licencia tipo ${typeName}`];
}

function paperLetter(rejection: Rejection, paperName: string, newLink: LinkMaker): Letter {
  const [{ name, email, motivo, link }, [subject, refused]] = [rejection, wordsOf(rejection)];
  const facts: NonNullable<Content['facts']> = [['Papel', paperName]];
  if (motivo) facts.push(['Motivo', motivo]);
  return {
    to: email,
    name,
    subject,
    opening: `Un encargado no aceptó ${refused}. Sus datos quedan como estaban antes.`,
    facts,
    link: link && { label: 'Enviarlo de nuevo', url: newLink({ ...link, email }) },
    closing: link ? 'No necesita contraseña.' : 'Si tiene dudas, hable con su encargado.',
  };
}

export const rejectionByMail = (services: Services, newLink: LinkMaker): Writer =>
  writerOf(services, (rejection) => {
    if (rejection.paperName) return paperLetter(rejection, rejection.paperName, newLink);
    const { name, email, kind, departmentName, typeName, claimedExpiry, motivo, license, link } = rejection;
    const [[subject, refused], isPhoto] = [wordsOf(rejection), kind === 'foto_nueva'];
    const facts: NonNullable<Content['facts']> = [];
    if (departmentName) facts.push(['Traslado a', departmentName]);
    if (typeName && license && license.type !== typeName)
      facts.push(['Tipo que indicó', typeName], ['Tipo que consta', license.type]);
    else if (typeName) facts.push(['Tipo de licencia', typeName]);
    if (claimedExpiry && claimedExpiry !== license?.expiry)
      facts.push(['Fecha que indicó', spanishDay(claimedExpiry)]);
    if (license?.expiry) facts.push(['Fecha que consta', spanishDay(license.expiry)]);
    if (motivo) facts.push(['Motivo', motivo]);
    const what = isPhoto ? 'la foto que usted envió' : link ? 'el cambio que usted hizo' : refused;
    const isExpired = license?.expiry && license.expiry < services.calendar.today();
    return {
      to: email,
      name,
      subject,
      opening: `Un encargado no aceptó ${what}. Sus datos quedan como estaban antes.${isExpired ? ' Su licencia consta vencida: no debe conducir hasta renovarla.' : ''}`,
      facts,
      link: link && {
        label: isPhoto ? 'Enviar otra foto' : 'Corregir la fecha',
        url: newLink({ ...link, email }),
      },
      closing: link
        ? `${isPhoto ? 'Abra' : 'Si ya renovó, abra'} el enlace, escriba la fecha que dice su licencia y agregue una foto. No necesita contraseña.`
        : 'Si tiene dudas, hable con su encargado.',
    };
  });

/** A manager may quote a DPI or a license's number, which Meta forbids in a chat. */
const withoutIdentityNumbers = (motivo: string): string => motivo.replace(/\d(?:[ -]?\d){8,}/g, '…');

export const rejectionByWhatsapp = (services: Services, newToken: TokenMaker): Writer<WhatsappLetter> =>
  writerOf(services, (rejection) => {
    const { name, typeName, paperName, motivo, link } = rejection;
    const opening = [name, organizationOf(services.config)];
    // The template adds the final period.
    const reason = withoutIdentityNumbers(motivo ?? '').replace(/[.\s]+$/, '') || 'no se indicó';
    return link
      ? {
          message: fill(paperName ? 'papel_no_aceptado' : 'licencia_no_aceptada', [
            ...opening,
            paperName ?? typeName ?? '',
            reason,
          ]),
          button: () => newToken(link),
        }
      : { message: fill('cambio_no_aceptado', [...opening, wordsOf(rejection)[1], reason]) };
  });
