// An invented fleet, with every state that a manager meets.
import type { Schemas } from '../../src/contract/types.js';
import { addDays, createCalendar } from '../../src/platform/calendar.js';
import { searchKey } from '../../src/platform/text.js';
import { FIRST_NAMES, LAST_NAMES } from '../bench/seed.js';

export const calendar = createCalendar('America/Guatemala');

export const DRIVERS = 200;
export const SUPERVISED = [1, 5];
/** The phone of driver 110, who has no address, and answers a reminder on WhatsApp. */
export const WRITES_BACK = '+50255550210';
const DEPARTMENTS = [1, 5, 1, 9, 18, 1, 5, 16, 3];

export type Driver = Schemas['InviteUserRequest'];

/** Days until the expiry, or undefined for a license without a date. */
function daysLeft(n: number): number | undefined {
  if (n % 37 === 20) return undefined;
  if (n % 23 === 3) return -1 - ((n * 7) % 45);
  if (n % 11 === 0) return (12 + n * 5) % 30;
  return 31 + ((n * n * 13) % (n % 2 ? 330 : 1300));
}

const hasAddress = (n: number): boolean => n % 7 !== 4 && n % 7 !== 5;

/** The office has seen the card of his license. */
export const isConfirmed = (n: number): boolean => n % 4 > 0;

export const hasLeft = (n: number): boolean => n % 70 === 69;

/** Driver `n`, as the office would enter them. `days` replaces the days that their license has left. */
export function driver(n: number, today: string, days = daysLeft(n)): Driver {
  const first = FIRST_NAMES[(n * 7 + Math.floor(n / FIRST_NAMES.length) * 3) % FIRST_NAMES.length] ?? '';
  const last = [n * 3, n * 11 + 5 + Math.floor(n / LAST_NAMES.length)].map(
    (at) => LAST_NAMES[at % LAST_NAMES.length],
  );
  const expiry = days === undefined ? null : addDays(today, days);
  const hasPhone = n % 31 !== 30;
  return {
    usuarioNombre: first,
    usuarioApellido: last.join(' '),
    usuarioCorreo: hasAddress(n) ? searchKey(`${first}.${last[0]}${n}@example.com`) : undefined,
    usuarioCelular: hasPhone ? `5555 ${String(100 + n).padStart(4, '0')}` : null,
    // A license ends on its holder's birthday. The years are leap years, so that any day exists.
    usuarioFechaNacimiento: expiry && `${1972 + 4 * (n % 8)}${expiry.slice(4)}`,
    usuarioDpi: String(3012450000101 + n * 1_370_000),
    codigoEmpleado: String(400 + n).padStart(5, '0'),
    aceptaWhatsapp: hasPhone && n % 2 === 0,
    departamentoId: DEPARTMENTS[n % DEPARTMENTS.length] ?? 1,
    usuarioRolId: 1,
    poseeLicencia: n % 50 !== 9,
    licenciaTipo: [2, 1, 3][n % 3],
    licenciaNumero: String(3012450000101 + n * 1_370_000),
    licenciaFechaVencimiento: expiry,
  };
}

/** The mail server has no such mailboxes. */
export const REFUSED_ADDRESSES = [121, 181].flatMap((n) => driver(n, calendar.today()).usuarioCorreo ?? []);
