import { invalidField } from '../../contract/errors.js';
import { searchKey, withoutInvisibles } from '../../platform/text.js';
import { GARBLED, nameTaken } from './errors.js';
import { hasGarbledAccents } from './garbled.js';

const nameKey = (name: string): string => searchKey(withoutInvisibles(name)).replace(/\s+/g, ' ');

/** A list names its departments, types and jobs, so two of one name could not be told apart there. */
export function checkForm(form: { nombre: string }, others: readonly { nombre: string }[]): void {
  for (const [field, text] of Object.entries(form))
    if (typeof text === 'string' && hasGarbledAccents(text)) throw invalidField(field, GARBLED);
  if (others.some(({ nombre }) => nameKey(nombre) === nameKey(form.nombre))) throw nameTaken();
}
