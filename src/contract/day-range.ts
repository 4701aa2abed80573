import { spanishDay } from '../platform/calendar.js';
import { invalidField } from './errors.js';
import { fault } from './faults.js';

/** Throws the contract's 400 unless the day is from `first` to `last`. */
export function requireDayWithin(field: string, day: string, first: string, last: string): void {
  if (day < first)
    throw invalidField(
      field,
      fault('date_too_early', `must not be before ${first}`, `No puede ser antes del ${spanishDay(first)}`),
    );
  if (day > last)
    throw invalidField(
      field,
      fault('date_too_late', `must not be after ${last}`, `No puede ser después del ${spanishDay(last)}`),
    );
}
