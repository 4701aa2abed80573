// What happened to a few people, apart from renewing.
import type { Schemas } from '../../../src/contract/types.js';
import { type Firm, managerOf, type Person } from './firm.js';

interface Hold {
  from: number;
  /** Its last day, or else the day on which it is lifted. */
  until?: number;
  lifted?: number;
  reason: string;
}

/** By driver. The last is still in force. */
const HOLDS: Record<number, Hold> = {
  10: { from: -352, until: -345, reason: 'Exceso de velocidad reiterado' },
  30: { from: -301, lifted: -283, reason: 'Accidente en investigación' },
  13: { from: -247, until: -233, reason: 'Suspensión médica del IGSS' },
  72: { from: -196, until: -166, lifted: -187, reason: 'Queja de un pasajero, en revisión' },
  25: { from: -139, lifted: -133, reason: 'Multas sin pagar' },
  60: { from: -88, until: -84, reason: 'No se presentó a la prueba de alcoholemia' },
  17: { from: -47, lifted: -41, reason: 'Daño a la unidad, en revisión' },
  54: { from: -3, until: 10, reason: 'Accidente en investigación' },
};

/** His permit has just expired. */
const EXCUSED = 42;
/** He left soon after, so his phone is on none of today's lists. */
const [UNREACHABLE, CALLED_ON] = [241, -141];

function planHold(firm: Firm, person: Person, { from, until, lifted, reason }: Hold): void {
  const [{ timeline }, manager] = [firm, managerOf(firm, person)];
  let hold: Schemas['Hold'];
  timeline.on(from, person, async () => {
    const hasta = until === undefined ? undefined : timeline.dateOf(until);
    hold = await manager('POST', `/users/${person.id}/holds`, { motivo: reason, hasta });
  });
  if (lifted) timeline.on(lifted, person, () => manager('DELETE', `/users/${person.id}/holds/${hold.id}`));
}

export function planIncidents(firm: Firm, person: Person): void {
  const { timeline, office } = firm;
  const hold = HOLDS[person.n];
  if (hold) planHold(firm, person, hold);
  if (person.n === EXCUSED)
    timeline.on(-2, person, () =>
      office('POST', `/users/${person.id}/waivers`, {
        papelTipo: firm.kinds.permit,
        motivo: 'La DGT le dio cita para la otra semana',
        hasta: timeline.dateOf(14),
      }),
    );
  if (person.n === UNREACHABLE)
    timeline.on(CALLED_ON, person, () =>
      office('POST', `/users/${person.id}/calls`, {
        resultado: 'numero_equivocado',
        nota: 'Contesta otra persona',
      }),
    );
}
