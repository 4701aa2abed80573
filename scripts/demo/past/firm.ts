// What the stories of the past share.
import type { Schemas } from '../../../src/contract/types.js';
import type { Call } from '../client.js';
import type { Defined } from '../jobs.js';
import { type Driver, SUPERVISED } from '../people.js';
import type { Timeline } from './timeline.js';

export interface Firm extends Defined {
  url: string;
  timeline: Timeline;
  office: Call;
  supervisor: Call;
}

export interface Person {
  n: number;
  /** As he is today. */
  form: Driver;
  joins: number;
  /** The day on which he left, or 0. Nothing happens to him from then on. */
  until: number;
  /** These follow the timeline as it plays. */
  id: number;
  licenseId?: number;
  department: number;
}

/** Calls as whoever is in charge of him at that moment. */
export const managerOf =
  ({ office, supervisor }: Firm, person: Person): Call =>
  (...request) =>
    (SUPERVISED.includes(person.department) ? supervisor : office)(...request);

/** Settles his open claim about a kind of paper or, with no kind, about his license. */
export async function settle(
  firm: Firm,
  person: Person,
  { kind, rejection }: { kind?: number; rejection?: string } = {},
): Promise<void> {
  const manager = managerOf(firm, person);
  const { revisiones } = await manager<Schemas['ReviewPage']>(
    'GET',
    `/reviews?papeles=true&usuarioId=${person.id}`,
  );
  const review = revisiones.find(({ declarado }) => declarado?.papel_tipo === kind);
  const path = `/reviews/${review?.revision_id}/${rejection ? 'reject' : 'accept'}`;
  await manager('POST', path, { motivo: rejection });
}
