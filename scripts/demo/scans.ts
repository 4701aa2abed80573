// The files that go with a license or another paper.
import { spanishDay } from '../../src/platform/calendar.js';
import { drawCard } from './card.js';
import { writeCertificate } from './certificate.js';
import { type Kind, KINDS } from './jobs.js';
import type { Driver } from './people.js';

const TYPE_NAMES = ['', 'A', 'B', 'C', 'M'];

export const cardOf = (person: Driver, expiry: string): string =>
  drawCard({
    firstName: person.usuarioNombre,
    lastName: person.usuarioApellido,
    type: TYPE_NAMES[person.licenciaTipo ?? 0] ?? '',
    number: person.licenciaNumero ?? '',
    expiry,
  });

/** A health card is a picture, and the rest are PDFs. */
export function scanOf(person: Driver, kind: Kind, number: string, expiry: string | null): string {
  const [{ usuarioNombre: firstName, usuarioApellido: lastName }, title] = [person, KINDS[kind].nombre];
  if (kind === 'health' && expiry) return drawCard({ firstName, lastName, number, expiry }, title);
  return writeCertificate(title, [
    `Piloto: ${firstName} ${lastName}`,
    `Número: ${number}`,
    ...(expiry ? [`Vence el ${spanishDay(expiry)}`] : []),
  ]);
}
