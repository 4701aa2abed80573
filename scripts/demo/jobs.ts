// Two jobs and the papers that they need. Most who have a job hold them all, and a few show each other state.
import type { Schemas } from '../../src/contract/types.js';
import type { Call } from './client.js';

export type Kind = 'health' | 'permit' | 'record' | 'drugTest' | 'course';

export const KINDS: Record<Kind, Schemas['PaperTypeRequest']> = {
  health: { nombre: 'Tarjeta de salud', vigenciaMeses: 12 },
  permit: { nombre: 'Registro de pilotos (DGT)', vigenciaMeses: 12, diasAviso: 45 },
  record: { nombre: 'Antecedentes penales', vigenciaMeses: 6, reservado: true },
  drugTest: { nombre: 'Antidoping', vigenciaMeses: 6, avisarPersona: false, reservado: true },
  course: { nombre: 'Manejo defensivo', vence: false },
};

export interface Job {
  nombre: string;
  bars: Kind[];
  warns: Kind[];
}
export const BUS: Job = {
  nombre: 'Piloto de bus',
  bars: ['health', 'permit', 'drugTest'],
  warns: ['course'],
};
const DELIVERY: Job = { nombre: 'Repartidor', bars: ['health'], warns: ['record'] };

/** Every sixth driver drives a bus, and some between them deliver. */
export const jobOf = (n: number): Job | undefined =>
  n % 6 === 0 ? BUS : n % 18 === 9 ? DELIVERY : undefined;

/** The days that a paper has left today, where it is not simply valid. */
export type Flaws = Partial<Record<Kind, number | 'missing' | 'undated'>>;

export interface HeldPaper {
  kind: Kind;
  number: string;
  /** Null if it has no date. */
  daysLeft: number | null;
}

/** What driver `n` holds today. */
export function papersOf(n: number, job: Job, flaws: Flaws = {}): HeldPaper[] {
  return [...job.bars, ...job.warns].flatMap((kind, at) => {
    // A valid one is not due yet, and was issued twelve days ago at the latest.
    const days = flaws[kind] ?? 50 + ((n * 17 + at * 41) % (30 * (KINDS[kind].vigenciaMeses ?? 12) - 63));
    if (days === 'missing') return [];
    const daysLeft = days === 'undated' || kind === 'course' ? null : days;
    return { kind, number: String(20_000 + n * 37 + at), daysLeft };
  });
}

/** The ids that the office's definitions got. */
export interface Defined {
  kinds: Record<Kind, number>;
  jobs: Map<Job, number>;
}

export async function defineJobs(office: Call): Promise<Defined> {
  const add = async (path: string, body: object): Promise<number> =>
    (await office<{ id: number }>('POST', path, body)).id;
  const { kinds, jobs }: Defined = { kinds: {} as Defined['kinds'], jobs: new Map() };
  for (const [kind, form] of Object.entries(KINDS)) kinds[kind as Kind] = await add('/paper-types', form);
  for (const job of [BUS, DELIVERY]) {
    const puestoId = await add('/jobs', { nombre: job.nombre });
    jobs.set(job, puestoId);
    for (const kind of [...job.bars, ...job.warns])
      await add('/requirements', { papelTipo: kinds[kind], puestoId, bloquea: job.bars.includes(kind) });
  }
  return { kinds, jobs };
}
