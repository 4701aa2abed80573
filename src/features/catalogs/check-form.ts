import { invalidField } from '../../contract/errors.js';
import { searchKey, withoutInvisibles } from '../../platform/text.js';
import { GARBLED, nameTaken } from './errors.js';
import { hasGarbledAccents } from './garbled.js';

const nameKey = (name: string): string => searchKey(withoutInvisibles(name)).replace(/\s+/g, ' ');

/**
 * Refuses garbled accents and a repeated name. Imports find departments, types and jobs by name, so names must differ.
 */
export function checkForm(form: { nombre: string }, others: readonly { nombre: string }[]): void {
  for (const [field, text] of Object.entries(form))
    if (typeof text === 'string' && hasGarbledAccents(text)) throw invalidField(field, GARBLED);
  if (others.some(({ nombre }) => nameKey(nombre) === nameKey(form.nombre))) throw nameTaken();
}
