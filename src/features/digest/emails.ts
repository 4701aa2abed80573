import type { Schemas } from '../../contract/types.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import type { Content, Section } from '../../core/outbox/layout.js';
import type { Writer } from '../../core/outbox/letter.js';
import { workdayOf } from '../../core/reports/today-lists.js';
import { findEntries } from '../../core/reports/today.js';
import { WORK_LISTS, workStretches } from '../../core/reports/work-lists.js';
import { readWorkRows } from '../../core/reports/work-rows.js';
import { countWork } from '../../core/reports/work.js';
import type { Services } from '../../core/services.js';
import type { StoredUser } from '../../core/users/queries.js';
import { toUser } from '../../core/users/to-user.js';
import { spanishDay } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { counted } from '../../platform/text.js';
import { SECOND } from '../../platform/timing.js';
import { findUnsupervised } from './queries.js';
import { aboutPerson } from './wording.js';

/** The most people named in each list. The rest are only counted. */
const MOST_PEOPLE = 15;
/** How long stale standings may take to catch up. */
const PATIENCE = 10 * SECOND;

type Counts = Schemas['WorkCounts'];
type List = Schemas['WorkList'];

const rowsIn = (list: List, { listas }: Counts): number =>
  listas.find(({ lista }) => lista === list)?.total ?? 0;

/** Someone who may not drive is listed only there, but his review still counts under `por_revisar`. */
const countedAbove = (list: List, counts: Counts): number =>
  list === 'por_revisar' ? counts.impedidos_por_revisar : 0;

const HEADLINES: [List, one: string, many: string][] = [
  ['no_pueden_conducir', 'no puede conducir', 'no pueden conducir'],
  ['por_revisar', 'por revisar', 'por revisar'],
  ['incompletos', 'con algo vencido o faltante', 'con algo vencido o faltante'],
  ['por_vencer', 'por vencer', 'por vencer'],
];

const totalIn = (list: List, counts: Counts): number => rowsIn(list, counts) + countedAbove(list, counts);

function headlineOf(counts: Counts): string {
  const headlines = HEADLINES.flatMap(([list, one, many]) => {
    const total = totalIn(list, counts);
    return total > 0 ? counted(total, one, many) : [];
  });
  return headlines.join(', ') || 'hay pendientes';
}

function openingOf(firm: Counts | undefined, today: string, listsAnyone: boolean): string {
  if (!firm) return `Estas personas a su cargo necesitan atención al ${spanishDay(today)}.`;
  const where = 'los departamentos a su cargo o sin supervisor';
  const lists = listsAnyone ? `Abajo van solo las personas de ${where}.` : `En ${where} no hay pendientes.`;
  return `En toda la empresa, al ${spanishDay(today)}: ${headlineOf(firm)}. ${lists}`;
}

/**
 * The lists of the manager's Hoy, or null if all are empty. An administrator's counts the whole firm, and names only
 * the people of her own departments and of those with no supervisor.
 */
export async function readDigest(
  services: Services,
  db: Queryable,
  { account }: StoredUser,
): Promise<Pick<Content, 'subject' | 'opening' | 'sections'> | null> {
  const isAdministrator = account.usuario_rol_id === ADMINISTRATOR;
  const firm = isAdministrator
    ? await countWork(services, workdayOf(services, undefined), PATIENCE)
    : undefined;
  const unsupervised = isAdministrator ? await findUnsupervised(db) : [];
  const work = workdayOf(services, [...account.departamentos_supervisados, ...unsupervised]);
  const counts = await countWork(services, work, PATIENCE);
  const whole = firm ?? counts;
  if (whole.al_dia && whole.listas.every(({ total }) => total === 0)) return null;

  const sections: Section[] = [];
  for (const [list, title] of WORK_LISTS) {
    const [total, above, ofAll] = [rowsIn(list, counts), countedAbove(list, counts), totalIn(list, whole)];
    if (total + above === 0) continue;
    const entries = await findEntries(db, workStretches(list, work), MOST_PEOPLE);
    const people = await readWorkRows(services, work, entries, account.usuario_id);
    const more = [
      total > people.length && `Y ${total - people.length} más.`,
      above > 0 && `${counted(above, 'está', 'están')} entre quienes no pueden conducir.`,
    ];
    sections.push({
      title: `${title} (${total + above}${ofAll > total + above ? ` de ${ofAll}` : ''})`,
      people: people.map((person) => ({
        name:
          person.usuario_id === null ? 'Una persona' : `${person.usuario_nombre} ${person.usuario_apellido}`,
        phone: person.a_su_cargo && !person.celular_equivocado ? person.usuario_celular : undefined,
        note: `${list === 'llamadas_hoy' && person.sin_pendientes ? 'Resuelto. ' : ''}${aboutPerson(person, services.calendar)}`,
      })),
      more: more.filter(Boolean).join(' ') || undefined,
    });
  }
  const doubt = whole.al_dia ? '' : ' Las listas aún se estaban poniendo al día, y puede faltar alguien.';
  const opening = openingOf(firm, work.today, sections.length > 0) + doubt;
  return { subject: `Resumen semanal: ${headlineOf(whole)}`, opening, sections };
}

/** `appUrl` is undefined where the web app is off. */
export function digestWriter(services: Services, appUrl: string | undefined): Writer {
  return toUser(async (reader, _mail, db) => {
    const digest = reader.account.resumen_semanal && (await readDigest(services, db, reader));
    if (!digest) return null;
    return {
      ...digest,
      link: appUrl ? { label: 'Ver la lista completa', url: () => Promise.resolve(appUrl) } : undefined,
      closing: 'Este resumen sale los lunes, solo si hay algo pendiente. Puede desactivarlo en su cuenta.',
    };
  });
}
