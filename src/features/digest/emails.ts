import type { Schemas } from '../../contract/types.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { type Horizon, horizonOf } from '../../core/licenses/standing.js';
import type { Content, Section } from '../../core/outbox/layout.js';
import type { Writer } from '../../core/outbox/letter.js';
import { findReportedLicenses, type LicenseFilter } from '../../core/reports/licenses.js';
import { summarize } from '../../core/reports/summary.js';
import type { Services } from '../../core/services.js';
import type { StoredUser } from '../../core/users/queries.js';
import { toUser } from '../../core/users/to-user.js';
import { spanishDay } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { counted } from '../../platform/text.js';
import { findUnsupervised } from './queries.js';

/** In each list. The rest is a count. */
const MOST_PEOPLE = 15;

type License = Schemas['ReportedLicense'];
type Person = Pick<License, 'usuario_nombre' | 'usuario_apellido' | 'usuario_celular'>;

function standing({
  dias_restantes: days,
  licencia_fecha_vencimiento: day,
  licencia_tipo_nombre: type,
}: License): string {
  if (days === null || day === null) return `Licencia ${type}`;
  const span = counted(Math.abs(days), 'día', 'días');
  const when = days < 0 ? `venció hace ${span}` : days === 0 ? 'vence hoy' : `vence en ${span}`;
  return `Licencia ${type}, ${days > 365 ? `vence el ${spanishDay(day)}` : `${when} (${spanishDay(day)})`}`;
}

function section<Row extends Person>(
  title: string,
  total: number,
  rows: Row[],
  note: (row: Row) => string,
): Section {
  return {
    title: `${title} (${total})`,
    people: rows.map((row) => ({
      name: `${row.usuario_nombre} ${row.usuario_apellido}`,
      phone: row.usuario_celular,
      note: note(row),
    })),
    more: total > rows.length ? `Y ${total - rows.length} más.` : undefined,
  };
}

/** What a manager has to be told, most urgent first, or null if nothing. */
export async function readDigest(
  db: Queryable,
  horizon: Horizon,
  reader: StoredUser,
): Promise<Pick<Content, 'subject' | 'sections'> | null> {
  const departments = [
    ...reader.supervised,
    ...(reader.role_id === ADMINISTRATOR ? await findUnsupervised(db) : []),
  ];
  const summary = await summarize(db, horizon, departments, MOST_PEOPLE);
  const { vencida, por_vencer, sin_fecha } = summary.estados;
  const licenses = async (title: string, total: number, filter: Partial<LicenseFilter>): Promise<Section> =>
    section(
      title,
      total,
      total > 0 ? await findReportedLicenses(db, horizon, { departments, ...filter }, MOST_PEOPLE) : [],
      standing,
    );

  const sections = [
    await licenses('Vencidas', vencida, { states: ['vencida'] }),
    await licenses('Por vencer', por_vencer, { states: ['por_vencer'] }),
    section(
      'No reciben el correo',
      summary.total_inalcanzables,
      summary.inalcanzables,
      (row) => row.usuario_correo,
    ),
    await licenses('Renovadas sin confirmar', summary.renovadas_sin_confirmar, {
      renewed: true,
      confirmed: false,
    }),
    await licenses('Sin fecha de vencimiento', sin_fecha, { states: ['sin_fecha'] }),
  ].filter(({ people }) => people.length > 0);
  if (sections.length === 0) return null;

  const headline = [
    vencida > 0 && counted(vencida, 'vencida', 'vencidas'),
    por_vencer > 0 && `${por_vencer} por vencer`,
  ];
  return {
    subject: `Resumen semanal de licencias: ${headline.filter(Boolean).join(', ') || 'datos por revisar'}`,
    sections,
  };
}

/** `appUrl` is undefined where the web app is off. */
export function digestWriter(services: Services, appUrl: string | undefined): Writer {
  return toUser(async (reader, _mail, db) => {
    const horizon = horizonOf(services);
    const digest = reader.account.resumen_semanal && (await readDigest(db, horizon, reader));
    if (!digest) return null;
    return {
      ...digest,
      opening: `Estas personas a su cargo necesitan atención al ${spanishDay(horizon.today)}.`,
      link: appUrl ? { label: 'Ver la lista completa', url: () => Promise.resolve(appUrl) } : undefined,
      closing: 'Este resumen sale los lunes, solo si hay algo pendiente. Puede desactivarlo en su cuenta.',
    };
  });
}
