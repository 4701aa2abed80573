// The made-up people of an office's whole sheet, this month and next. The same arguments give the same people.
import { addDays, addMonths } from '../../src/platform/calendar.js';

export const DEPOTS = ['Predio Central', 'Predio Costa Sur', 'Predio Occidente', 'Predio Atlántico'];

/** Each kind with its column. One that has `vigenciaMeses` is listed by its day of issue. */
export const KINDS: { nombre: string; heading: string; vigenciaMeses?: number }[] = [
  { nombre: 'DPI', heading: 'Vence DPI' },
  { nombre: 'Antecedentes penales', heading: 'Penales (emisión)', vigenciaMeses: 6 },
  { nombre: 'Antecedentes policiacos', heading: 'Ant. policíacos, fecha de emisión', vigenciaMeses: 6 },
  { nombre: 'Tarjeta de salud', heading: 'T. de salud vence' },
  { nombre: 'Tarjeta de pulmones', heading: 'VENCIMIENTO TARJETA PULMONES' },
  { nombre: 'Tarjeta de manipulación de alimentos', heading: 'Manipulacion de alimentos' },
  { nombre: 'Gafete portuario', heading: 'Vence gafete portuario' },
  { nombre: 'Examen médico', heading: 'Último examen medico', vigenciaMeses: 12 },
  { nombre: 'Antidoping', heading: 'Último antidoping', vigenciaMeses: 3 },
  { nombre: 'Manejo defensivo', heading: 'Manejo defensivo (vence)' },
];

/** A cell that holds a date has the day, as `2030-01-15`, or the office's words, or nothing. */
export interface Listed {
  code: string;
  givenNames: string;
  surnames: string;
  dpi: string;
  born: string;
  hired: string;
  phone: string;
  email: string;
  depot: string;
  /** Where he lives, in the column Departamento. */
  province: string;
  job: string;
  status: string;
  licenseType: string;
  licenseNumber: string;
  license: string;
  motorcycle: string;
  /** In the order of `KINDS`. */
  papers: string[];
  plate: string;
  note: string;
}

const words = (text: string): string[] => text.split(', ');
const FIRST = words('Mario, Edgar, Hugo, Byron, Nery, Saúl, Walter, Otoniel, Rubén, Marvin, Josué');
const SECOND = words('Estuardo, Rolando, Vinicio, Haroldo, Alfredo, Leonel, Armando, Efraín, Noé');
const FATHERS = words(
  "Cuc, Ajú, de León, Sicán, Quiñónez, Tut, Boror, Chávez, Ba'tz, Yol, Mux, Cifuentes, Ixcot",
);
const MOTHERS = words('Choc, Barrios, Tepaz, Simón, Macz, Orellana, Sut, Puac');
const PROVINCES = words('Guatemala, Escuintla, Quetzaltenango, Izabal, Chimaltenango, Zacapa');
const JOBS = words('Piloto de cabezal, Piloto de cabezal, Piloto de panel, Mensajero, Auxiliar de ruta');
const NOTES = words('Solo turno de día, Usa lentes, Avisarle por medio del jefe de predio');

export const isDay = (cell: string): boolean => /^\d{4}-\d\d-\d\d$/.test(cell);

/** Park and Miller's generator, as whole numbers below `limit`. */
function diceOf(seed: number): (limit: number) => number {
  let state = (seed * 2_654_435_761 + 1) % 2_147_483_647;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}

const nth = (list: string[], n: number): string => list[n % list.length] ?? '';
const padded = (n: number, length: number): string => String(n).padStart(length, '0');

/** Each oddity comes at fixed places, so that twenty people show them all. */
function personAt(n: number, today: string, seed: number): Listed {
  const roll = diceOf(seed * 100_003 + n);
  const every = (period: number, first: number): boolean => n % period === first;
  const job = nth(JOBS, n);
  const drives = job !== 'Auxiliar de ruta';
  const dpi = `${2100 + roll(900)}${padded(n, 5)}0101`;

  // A license ends on its holder's birthday.
  const birthday = `-${padded(1 + roll(12), 2)}-${padded(1 + roll(28), 2)}`;
  const year = Number(today.slice(0, 4));
  const birthdayIn = (years: number): string =>
    `${year + years + Number(year + birthday < today)}${birthday}`;
  const expiry = every(60, 7) ? 'EN TRÁMITE' : birthdayIn(every(25, 11) ? -1 : roll(4));

  function paper({ vigenciaMeses: months }: (typeof KINDS)[0], place: number): string {
    const oddity = (n + place * 7) % 50;
    if (place > 0 && oddity < 7) return nth(['N/A', 'N/A', 'n/a', '', '', 'pendiente', 'EN TRÁMITE'], oddity);
    return months ? addDays(today, -31 - roll(months * 28)) : addDays(today, roll(place ? 365 : 3000) - 20);
  }
  return {
    code: padded(n + 1, 5),
    // The four lists' lengths share no factor, so no name comes twice among 10,296 people.
    givenNames: `${nth(FIRST, n)} ${nth(SECOND, n)}`,
    surnames: `${nth(FATHERS, n)} ${nth(MOTHERS, n)}`,
    dpi,
    born: `${year - 24 - roll(35)}${birthday}`,
    hired: addDays(today, -40 - roll(1800)),
    phone: `${4100 + roll(1800)}${padded(n, 4)}`,
    email: every(6, 2) ? `piloto${n + 1}@example.com` : '',
    depot: nth(DEPOTS, n),
    province: nth(PROVINCES, roll(60)),
    job,
    status: every(70, 3)
      ? 'Suspendido'
      : every(90, 5)
        ? 'Suspendido IGSS'
        : every(30, 6)
          ? 'Vacaciones'
          : 'Activo',
    licenseType: drives ? nth(['A', 'A', 'B', 'C'], n % JOBS.length) : '',
    licenseNumber: drives && !every(9, 1) ? dpi : '',
    license: drives ? expiry : 'N/A',
    motorcycle: job === 'Mensajero' || every(20, 0) ? birthdayIn(roll(3)) : nth(['', 'N/A'], n),
    papers: KINDS.map(paper),
    plate: drives
      ? `C-${padded(n % 1000, 3)}B${nth([...'KLMNPQRSTV'], Math.floor(n / 1000))}${nth([...'DFGHJ'], roll(5))}`
      : '',
    note: every(8, 4) ? nth(NOTES, roll(3)) : '',
  };
}

/** What was due or awaited is renewed, and a few people leave, move or change jobs. No date is issued after `today`. */
function monthLater(person: Listed, n: number, today: string): Listed {
  if (n % 45 === 13) return { ...person, status: 'Baja' };
  const soon = addDays(today, 20);
  function renewed(cell: string, place: number): string {
    const months = KINDS[place]?.vigenciaMeses;
    const isDue = isDay(cell) ? addMonths(cell, months ?? 0) < soon : cell === 'EN TRÁMITE';
    return isDue ? addDays(today, (months ? 0 : 365) - (n % 10)) : cell;
  }
  const isLicenseDue = isDay(person.license) ? person.license < soon : person.license === 'EN TRÁMITE';
  return {
    ...person,
    depot: n % 55 === 15 ? nth(DEPOTS, n + 1) : person.depot,
    job: n % 80 === 17 ? 'Piloto de cabezal' : person.job,
    license: isLicenseDue ? `${Number(today.slice(0, 4)) + 3}${person.born.slice(4)}` : person.license,
    papers: person.papers.map(renewed),
  };
}

/** Next month has the same people first, and then one new hire for each fifty. */
export function widePeople(count: number, today: string, seed = 1): Record<'first' | 'next', Listed[]> {
  const all = Array.from({ length: count + Math.ceil(count / 50) }, (_, n) => personAt(n, today, seed));
  return {
    first: all.slice(0, count),
    next: all.map((person, n) => (n < count ? monthLater(person, n, today) : person)),
  };
}

/** The right answer: each expiry that his row gives, by `Licencia A` or by the kind's name. */
export function expiriesOf({ licenseType, license, motorcycle, papers }: Listed): Record<string, string> {
  const cells: [name: string, cell: string, months?: number][] = [
    [`Licencia ${licenseType}`, license],
    ['Licencia M', motorcycle],
    ...KINDS.map((kind, place): (typeof cells)[0] => [kind.nombre, papers[place] ?? '', kind.vigenciaMeses]),
  ];
  return Object.fromEntries(
    cells.filter(([, cell]) => isDay(cell)).map(([name, day, months = 0]) => [name, addMonths(day, months)]),
  );
}
