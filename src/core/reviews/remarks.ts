import { addMonths, spanishDay } from '../../platform/calendar.js';
import { expiryFrom, type PaperType } from '../catalogs/paper-types.js';
import type { Card } from './review.js';

/** A license lasts five years at most and a DPI ten, so a date beyond this is a slip of the hand or a lie. */
export const MOST_YEARS = 10;

export const isFarAway = (expiry: string | null, today: string): boolean =>
  expiry !== null && expiry > addMonths(today, 12 * MOST_YEARS);

/** A license ends on its holder's birthday. Someone born on February 29 has it a day earlier or later. */
function isBirthday(day: string, birthDate: string): boolean {
  const [monthAndDay, birthday] = [day.slice(5), birthDate.slice(5)];
  return monthAndDay === birthday || (birthday === '02-29' && ['02-28', '03-01'].includes(monthAndDay));
}

interface ReviewFacts {
  accepted: Card | null;
  claimed: Card | null;
  birthDate: string | null;
  /** The past date that the claim has replaced, if there is one. */
  hiddenExpiry: string | null;
  /** An import or a sync has given the claimed type and date. */
  isListed: boolean;
  /** Someone who erased his own account was barred or had a hold. */
  wasBarred: boolean;
  /** Null for a license. */
  paperType: PaperType | null;
}

/** The warnings that a manager reads beside a review. */
export function remarksOn(
  { accepted, claimed, birthDate, hiddenExpiry, isListed, paperType, wasBarred }: ReviewFacts,
  today: string,
): string[] {
  const expiry = claimed?.expires_on ?? null;
  const latestLikely = paperType && expiryFrom(paperType, today);
  return [
    wasBarred &&
      'Tenía una suspensión o no podía conducir. Si una lista lo trae de nuevo, entrará sin su suspensión, su puesto ni sus papeles',
    expiry &&
      latestLikely &&
      expiry > latestLikely &&
      `Vence después de los ${paperType.months} meses que suele durar`,
    claimed && !expiry && paperType?.expires && 'No indicó el vencimiento, y sin él no cuenta',
    expiry &&
      !paperType &&
      birthDate &&
      !isBirthday(expiry, birthDate) &&
      `El vencimiento no cae en su cumpleaños, el ${spanishDay(birthDate).slice(0, 5)}`,
    isFarAway(expiry, today) && `Faltan más de ${MOST_YEARS} años para el vencimiento`,
    expiry && expiry < today && 'La fecha declarada ya pasó',
    // With no accepted date, the review would otherwise show no trace of an expired one that was typed over.
    claimed &&
      !accepted?.expires_on &&
      hiddenExpiry &&
      `Antes declaró que venció el ${spanishDay(hiddenExpiry)}`,
    isListed &&
      !paperType &&
      (claimed?.type_id !== accepted?.type_id || expiry !== accepted?.expires_on) &&
      'La lista de la oficina coincide con lo declarado. Pudo copiarlo de un reporte, así que vea la licencia',
  ].filter((remark): remark is string => Boolean(remark));
}
