// The rows of Hoy and the digest. The table `standings` only selects the people: each row's standing is computed again.
import type { Schemas } from '../../contract/types.js';
import type { Calendar } from '../../platform/calendar.js';
import type { Config } from '../../platform/config/config.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { licenseDaysOf } from '../papers/license-states.js';
import { shownRemarks } from '../papers/listed-words.js';
import { readRecords, readRules } from '../standing/read.js';
import { asToldToPerson, standingOn } from '../standing/standing.js';
import { isNoDriver } from '../standing/summary.js';
import type { Workday } from './today-lists.js';
import { contactRow, readRows } from './today-rows.js';
import type { Entry } from './today.js';
import { requestsTo } from './work-requests.js';
import { aboutReview } from './work-reviews.js';

/** An older message about papers is not shown, since it may have been about different papers. */
const PAPERS_NOTICE_LASTS = 30 * DAY;

/** A manager may drive too, and her own row tells her only what any driver is told. */
export async function readWorkRows(
  { db, calendar, config }: { db: Queryable; calendar: Calendar; config: Config },
  work: Workday,
  entries: Pick<Entry, 'id' | 'user_id'>[],
  readerId: number | undefined,
): Promise<Schemas['WorkPerson'][]> {
  if (entries.length === 0) return [];
  const rows = await readRows(db, work, entries, fromNow(-PAPERS_NOTICE_LASTS));
  const ids = rows.flatMap(({ usuario_id: id }) => id ?? []);
  const [rules, records] = [await readRules(db), await readRecords(db, calendar, ids)];

  return rows.map((row) => {
    const reviews = row.revisiones;
    const record = row.usuario_id === null ? undefined : records.get(row.usuario_id);
    const whole =
      record && standingOn(record, rules, { day: work.today, licenseDays: licenseDaysOf(config) });
    const told = whole && asToldToPerson(whole, rules);
    const isOwn = row.usuario_id === readerId;
    const standing = isOwn ? told : whole;
    const impedimentos = standing?.impedimentos.filter((cause) => !isNoDriver(cause)) ?? [];
    const advertencias = standing?.advertencias ?? [];
    const causes = [...impedimentos, ...advertencias];
    const isHardToReach = row.celular_equivocado !== null || row.correo_rechazado || row.sin_whatsapp;
    return {
      ...contactRow.parse(row),
      puede_conducir: standing?.puede_conducir ?? false,
      impedimentos,
      advertencias,
      papeles_sin_aviso: causes.flatMap(({ papel_tipo: id }) =>
        id && !rules.kinds.get(id)?.tells_person ? id : [],
      ),
      nota: isOwn ? null : row.nota,
      anotaciones: shownRemarks(
        row.remarks.filter(
          ({ isLicense, typeId }) => !isOwn || isLicense || rules.kinds.get(typeId)?.tells_person,
        ),
      ),
      por_revisar: reviews.map((review) => aboutReview(review, causes, rules, calendar)),
      pedidos: told ? requestsTo(told, reviews, rules, row.correo_rechazado) : [],
      sin_pendientes: causes.length + reviews.length === 0 && !row.mensaje && !isHardToReach,
    };
  });
}
