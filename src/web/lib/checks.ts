// Checks for values that the API would take but that are probably mistakes. Each returns the problem in words, if any.
import { day } from './format.js';
import { dialable } from './phone.js';

export type Check = (typed: string) => string | undefined;

export const checkPhone: Check = (typed) =>
  /^\+(502[2-8]\d{7}$|(?!502))/.test(dialable(typed) ?? '')
    ? undefined
    : 'Escriba los 8 dígitos. Si es de otro país, empiece con + y su código';

export const checkFirstYear =
  (today: string): Check =>
  (typed) =>
    Number(typed) >= 1900 && Number(typed) <= parseInt(today, 10)
      ? undefined
      : `Escriba un año de cuatro cifras, hasta ${today.slice(0, 4)}`;

/** A license lasts five years at most, so a date over ten years away is a slip. */
export const checkExpiry =
  (today: string): Check =>
  (typed) =>
    typed > `${parseInt(today, 10) + 10}${today.slice(4)}`
      ? 'Esa fecha está a más de diez años. Revise el año'
      : undefined;

/** The date must be later than the present one, or the API would treat it as a correction. */
export const checkRenewal =
  (today: string, present: string | null): Check =>
  (typed) => {
    if (present && typed <= present) return `Debe ser posterior al vencimiento actual, el ${day(present)}`;
    if (typed < today) return 'Esa fecha ya pasó. Escriba cuándo vence la licencia nueva';
    return checkExpiry(today)(typed);
  };
