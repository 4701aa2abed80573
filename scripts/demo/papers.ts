// Two jobs and the papers that they need. Most who have a job hold them all, and a few show each other state.
import type { Schemas } from '../../src/contract/types.js';
import { addDays, addMonths, spanishDay } from '../../src/platform/calendar.js';
import { drawBack, drawCard } from './card.js';
import { writeCertificate } from './certificate.js';
import { enroll } from './claims.js';
import type { Call } from './client.js';
import { driver, DRIVERS } from './people.js';

const KINDS = {
  health: { nombre: 'Tarjeta de salud', vigenciaMeses: 12 },
  permit: { nombre: 'Registro de pilotos (DGT)', vigenciaMeses: 12, diasAviso: 45 },
  record: { nombre: 'Antecedentes penales', vigenciaMeses: 6, reservado: true },
  drugTest: { nombre: 'Antidoping', vigenciaMeses: 6, avisarPersona: false, reservado: true },
  course: { nombre: 'Manejo defensivo', vence: false },
} satisfies Record<string, Schemas['PaperTypeRequest']>;
type Kind = keyof typeof KINDS;

interface Job {
  nombre: string;
  bars: Kind[];
  warns: Kind[];
}
const BUS: Job = { nombre: 'Piloto de bus', bars: ['health', 'permit', 'drugTest'], warns: ['course'] };
const DELIVERY: Job = { nombre: 'Repartidor', bars: ['health'], warns: ['record'] };

/** The days that a paper has left, where it is not simply valid. */
type Flaws = Partial<Record<Kind, number | 'missing' | 'undated'>>;

/** By driver. Each is the supervisor's, and but for the first has a license with months to go. */
const FLAWS: Record<number, Flaws> = {
  0: { health: 18, course: 'missing' },
  6: { health: -5 },
  18: { permit: 'missing', health: 9 },
  24: { drugTest: -2 },
  36: { health: 'undated' },
  42: { permit: -3 },
  45: { record: -20 },
  63: { health: 3, record: 12 },
};
const [EXCUSED, HELD] = [42, 54];
/** These two send a paper, so they need an account. */
const [SENDS_CARD, SENDS_PDF] = [DRIVERS + 20, DRIVERS + 22];

/** Every sixth driver drives a bus, and some between them deliver. */
const jobOf = (n: number): Job | undefined => (n % 6 === 0 ? BUS : n % 18 === 9 ? DELIVERY : undefined);

interface Desk {
  office: Call;
  today: string;
  kinds: Record<Kind, number>;
  jobs: Map<Job, number>;
}

async function define(office: Call, today: string): Promise<Desk> {
  const add = async (path: string, body: object): Promise<number> =>
    (await office<{ id: number }>('POST', path, body)).id;
  const desk = { office, today, kinds: {} as Desk['kinds'], jobs: new Map<Job, number>() };
  for (const [kind, form] of Object.entries(KINDS))
    desk.kinds[kind as Kind] = await add('/paper-types', form);
  for (const job of [BUS, DELIVERY]) {
    const puestoId = await add('/jobs', { nombre: job.nombre });
    desk.jobs.set(job, puestoId);
    for (const kind of [...job.bars, ...job.warns])
      await add('/requirements', { papelTipo: desk.kinds[kind], puestoId, bloquea: job.bars.includes(kind) });
  }
  return desk;
}

/** The papers come first, so that nobody is barred for a moment. */
async function hire(desk: Desk, id: number, job: Job, flaws: Flaws = {}): Promise<void> {
  for (const [at, kind] of [...job.bars, ...job.warns].entries()) {
    const days = flaws[kind] ?? 50 + ((id * 17 + at * 41) % 120);
    if (days === 'missing') continue;
    await desk.office('POST', `/users/${id}/papers`, {
      papelTipo: desk.kinds[kind],
      papelNumero: String(20_000 + id * 37 + at),
      papelFechaVencimiento: days === 'undated' || kind === 'course' ? null : addDays(desk.today, days),
      papelConfirmado: true,
    });
  }
  await desk.office('PATCH', `/users/${id}`, { puestoId: desk.jobs.get(job) });
}

async function addPaperClaims(url: string, desk: Desk): Promise<void> {
  const vigenteDesde = addDays(desk.today, -2);
  const expiry = addMonths(vigenteDesde, 12);
  async function claim(
    n: number,
    kind: Kind,
    flaws: Flaws,
    draw: (names: [string, string]) => string[],
  ): Promise<void> {
    const person = { ...driver(n, desk.today, 500), departamentoId: 1, poseeLicencia: true };
    const { id, call } = await enroll(url, desk.office, `piloto${n}`, person);
    await hire(desk, id, BUS, flaws);
    const archivos = draw([person.usuarioNombre, person.usuarioApellido]);
    await call('POST', '/me/papers', {
      papelTipo: desk.kinds[kind],
      papelNumero: '48213',
      vigenteDesde,
      archivos,
    });
  }
  await claim(SENDS_CARD, 'health', { health: -4 }, ([firstName, lastName]) => [
    drawCard({ firstName, lastName, number: '48213', expiry }, KINDS.health.nombre),
    drawBack('Centro de salud de ejemplo', vigenteDesde),
  ]);
  await claim(SENDS_PDF, 'permit', { permit: 'missing' }, (names) => [
    writeCertificate(KINDS.permit.nombre, [
      `Piloto: ${names.join(' ')}`,
      'Número: 48213',
      `Emitido el ${spanishDay(vigenteDesde)}`,
      `Vence el ${spanishDay(expiry)}`,
    ]),
  ]);
}

export async function addPapers(url: string, office: Call, today: string): Promise<void> {
  const desk = await define(office, today);
  const { usuarios } = await office<Schemas['UserPage']>('GET', '/users?limit=500');
  const idOf = (n: number): number =>
    usuarios.find((user) => user.codigo_empleado === driver(n, today).codigoEmpleado)?.usuario_id ?? 0;
  const hirings = Array.from({ length: DRIVERS }, async (_, n) => {
    const job = jobOf(n);
    if (job) await hire(desk, idOf(n), job, FLAWS[n]);
  });
  await Promise.all([...hirings, addPaperClaims(url, desk)]);

  await office('POST', `/users/${idOf(HELD)}/holds`, {
    motivo: 'Accidente en investigación',
    hasta: addDays(today, 10),
  });
  await office('POST', `/users/${idOf(EXCUSED)}/waivers`, {
    papelTipo: desk.kinds.permit,
    motivo: 'La DGT le dio cita para la otra semana',
    hasta: addDays(today, 14),
  });
}
