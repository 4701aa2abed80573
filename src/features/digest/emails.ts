import type { Schemas } from '../../contract/types.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import type { Content, Section } from '../../core/outbox/layout.js';
import type { Writer } from '../../core/outbox/letter.js';
import { type List, workdayOf } from '../../core/reports/today-lists.js';
import { readRows } from '../../core/reports/today-rows.js';
import { countLists, findEntries } from '../../core/reports/today.js';
import type { Services } from '../../core/services.js';
import type { StoredUser } from '../../core/users/queries.js';
import { toUser } from '../../core/users/to-user.js';
import { spanishDay } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { findUnsupervised } from './queries.js';
import { aboutPerson } from './wording.js';

/** In each list. The rest is a count. */
const MOST_PEOPLE = 15;
const MOST_COUNTED = 1000;

const TITLES: Record<List, string> = {
  vencidas: 'Vencidas',
  por_revisar: 'Por revisar',
  por_vencer: 'Por vencer',
  sin_fecha: 'Sin fecha de vencimiento',
  otros: 'Otros pendientes',
  llamadas_hoy: 'Llamadas de hoy',
  en_espera: 'En espera',
};

const amount = (total: number): string => (total < MOST_COUNTED ? String(total) : `${MOST_COUNTED} o más`);

/** The expired are counted in whatever list they are, so that neither a claim nor a call lowers the figure. */
function subjectOf(counts: Schemas['TodayListCount'][]): string {
  const expired = counts.reduce((sum, { vencidas }) => sum + vencidas, 0);
  const headline = [
    ...(expired > 0 ? [`${amount(expired)} ${expired === 1 ? 'vencida' : 'vencidas'}`] : []),
    ...counts
      .filter(({ lista }) => lista === 'por_revisar' || lista === 'por_vencer')
      .map(({ lista, total }) => `${amount(total)} ${TITLES[lista].toLowerCase()}`),
  ];
  return `Resumen semanal de licencias: ${headline.join(', ') || 'hay pendientes'}`;
}

/** The lists of the manager's Hoy, or null if all are empty. */
export async function readDigest(
  services: Services,
  db: Queryable,
  reader: StoredUser,
): Promise<Pick<Content, 'subject' | 'sections'> | null> {
  const unsupervised = reader.account.usuario_rol_id === ADMINISTRATOR ? await findUnsupervised(db) : [];
  const work = workdayOf(services, [...reader.account.departamentos_supervisados, ...unsupervised]);
  const counts = (await countLists(db, work, MOST_COUNTED)).filter(({ total }) => total > 0);
  if (counts.length === 0) return null;

  const sections: Section[] = [];
  for (const { lista, total } of counts) {
    const people = await readRows(db, work, await findEntries(db, work, lista, MOST_PEOPLE));
    const more = total < MOST_COUNTED ? `Y ${total - people.length} más.` : 'Y muchas más.';
    sections.push({
      title: `${TITLES[lista]} (${amount(total)})`,
      people: people.map((person) => ({
        name:
          person.usuario_id === null ? 'Una persona' : `${person.usuario_nombre} ${person.usuario_apellido}`,
        phone: person.a_su_cargo && !person.celular_equivocado ? person.usuario_celular : undefined,
        note: aboutPerson(person, services.calendar),
      })),
      more: total > people.length ? more : undefined,
    });
  }
  return { subject: subjectOf(counts), sections };
}

/** `appUrl` is undefined where the web app is off. */
export function digestWriter(services: Services, appUrl: string | undefined): Writer {
  return toUser(async (reader, _mail, db) => {
    const digest = reader.account.resumen_semanal && (await readDigest(services, db, reader));
    if (!digest) return null;
    return {
      ...digest,
      opening: `Estas personas a su cargo necesitan atención al ${spanishDay(services.calendar.today())}.`,
      link: appUrl ? { label: 'Ver la lista completa', url: () => Promise.resolve(appUrl) } : undefined,
      closing: 'Este resumen sale los lunes, solo si hay algo pendiente. Puede desactivarlo en su cuenta.',
    };
  });
}
