// Each driver joins with the license that he had then, and many renew it to the one that they hold today.
import type { Schemas } from '../../../src/contract/types.js';
import { addMonths } from '../../../src/platform/calendar.js';
import { callsAs, tokenOf } from '../client.js';
import { type Driver, isConfirmed } from '../people.js';
import { cardOf } from '../scans.js';
import { planCalls } from './calls.js';
import { type Firm, managerOf, type Person, settle } from './firm.js';
import { between, daysInReview, daysLate, luck } from './habits.js';
import { FIRST_DAY, type Timeline } from './timeline.js';

/** His truck license lapses for weeks, while the one for his motorcycle is valid. */
const ALSO_RIDES = 46;

/** By driver, why his first claim was rejected. No channel reaches them, so no old message waits for today's worker. */
const REJECTIONS: Record<number, string> = {
  19: 'La foto es de la licencia anterior',
  61: 'La fecha no es la que dice la foto',
};

type Expiry = Driver['licenciaFechaVencimiento'];

/** A card that was renewed: its expiry, and the day of the renewal. */
interface Renewal {
  expiry: number;
  day: number;
}

/** Licenses end on a birthday, so the one before ended on the last birthday or, if long forgotten, the one before it. */
function renewalOf(timeline: Timeline, { n, form, joins }: Person): Renewal | undefined {
  const date = form.licenciaFechaVencimiento;
  if (!form.poseeLicencia || !date) return undefined;
  const birthdays = [1, 2, 3, 4, 5].map((years) => timeline.dayOf(addMonths(date, -12 * years)));
  const [expiry = 0, forgotten = -Infinity] = birthdays.filter((day) => day < 0);
  if (n === ALSO_RIDES) return { expiry, day: expiry + 40 };
  if (n in REJECTIONS) return { expiry, day: expiry + 9 };

  const chance = luck(`license ${n}`);
  if (chance < 0.35) return { expiry, day: expiry + daysLate(`license ${n}`, expiry) };
  // The office found these expired when it began, and took months to get through them.
  if (joins === FIRST_DAY && forgotten < FIRST_DAY && forgotten > FIRST_DAY - 200 && chance < 0.75)
    return { expiry: forgotten, day: FIRST_DAY + between(`forgotten ${n}`, 3, 16) ** 2 };
  return undefined;
}

const pathOf = ({ id, licenseId }: Person): string => `/users/${id}/licenses/${licenseId}`;

/** The office has photographed the cards of some. */
function enter(firm: Firm, person: Person, expiry: Expiry): Promise<unknown> {
  const { n, form } = person;
  const hasPhoto = isConfirmed(n) && (n === ALSO_RIDES || luck(`photo ${n}`) < 0.3);
  return managerOf(firm, person)('PUT', pathOf(person), {
    ...form,
    licenciaFechaVencimiento: expiry,
    licenciaConfirmada: isConfirmed(n),
    foto: hasPhoto && expiry ? cardOf(form, expiry) : undefined,
  });
}

/** He sends today's date by his link, with the photo of a card that ends on `onCard`. */
async function claim(firm: Firm, person: Person, onCard: string): Promise<void> {
  await callsAs(firm.url)('POST', '/licenses/renewal', {
    token: tokenOf(await managerOf(firm, person)('POST', `${pathOf(person)}/link`)),
    licenciaFechaVencimiento: person.form.licenciaFechaVencimiento,
    foto: cardOf(person.form, onCard),
  });
}

function addMotorcycle({ office, timeline }: Firm, { id, form }: Person): Promise<unknown> {
  const expiry = addMonths(form.licenciaFechaVencimiento ?? timeline.today, 12);
  const license = { ...form, licenciaTipo: 4, licenciaFechaVencimiento: expiry };
  return office('POST', `/users/${id}/licenses`, {
    ...license,
    licenciaConfirmada: true,
    foto: cardOf(license, expiry),
  });
}

/** Adds him on his first day, with a license that ends on `expiry`. */
function planArrival(firm: Firm, person: Person, expiry: Expiry): void {
  const { n, form, joins } = person;
  firm.timeline.arrive(joins, async () => {
    const { usuario_id, licencias } = await firm.office<Schemas['UserDetail']>('POST', '/users', {
      ...form,
      departamentoId: person.department,
      licenciaFechaVencimiento: expiry,
      // The invitations go out today, when there is a worker to send them.
      invitar: false,
    });
    [person.id, person.licenseId] = [usuario_id, licencias[0]?.licencia_id];
  });
  if (form.poseeLicencia && isConfirmed(n))
    firm.timeline.on(joins, person, () => enter(firm, person, expiry));
  if (n === ALSO_RIDES) firm.timeline.on(joins, person, () => addMotorcycle(firm, person));
}

export function planLicense(firm: Firm, person: Person): void {
  const { timeline } = firm;
  const { n, form, joins, until } = person;
  const [renewal, latest] = [renewalOf(timeline, person), form.licenciaFechaVencimiento];
  const reviewed = renewal ? renewal.day + daysInReview(`license ${n}`, renewal.day) : 0;
  if (!renewal || !latest || renewal.day <= joins || reviewed >= until)
    return planArrival(firm, person, latest);

  const former = timeline.dateOf(renewal.expiry);
  planArrival(firm, person, former);
  planCalls(firm, person, 'Licencia', renewal.expiry, renewal.day);

  const rejection = REJECTIONS[n];
  if (rejection) {
    timeline.on(renewal.expiry - 2, person, () => claim(firm, person, former));
    timeline.on(renewal.expiry + 1, person, () => settle(firm, person, { rejection }));
  }
  // Accepting a claim confirms the license, so one that is unconfirmed today was entered by the office.
  if (rejection || (isConfirmed(n) && luck(`claim ${n}`) < 0.6)) {
    timeline.on(renewal.day, person, () => claim(firm, person, latest));
    timeline.on(reviewed, person, () => settle(firm, person));
  } else timeline.on(renewal.day, person, () => enter(firm, person, latest));
}
