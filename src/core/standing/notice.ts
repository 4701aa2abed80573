// The one message about a person's papers: what it names, and on which days it falls due. It reads and writes nothing.
import type { Schemas } from '../../contract/types.js';
import { addDays, daysBetween } from '../../platform/calendar.js';
import { type Cause, faultOfPaper } from './causes.js';
import type { Rules } from './record.js';
import { asToldToPerson, type Standing } from './standing.js';

type PaperStanding = Schemas['PaperStanding'];

const WEEK = 7;

export interface Audience {
  userId: number;
  standing: Standing;
  rules: Rules;
  /** For how long an expired paper that nobody requires is still named. */
  followUpWeeks: number;
}

export interface NamedPaper {
  paper: PaperStanding;
  cause: Cause;
  /** It bars him today. */
  bars: boolean;
}

/** The papers that he can do something about. One whose claim waits for review is the office's to act on. */
function papersOf({ standing, rules }: Audience): PaperStanding[] {
  if (standing.impedimentos.some(({ causa }) => causa === 'de_baja')) return [];
  return asToldToPerson(standing, rules).papeles.filter(({ por_revisar }) => !por_revisar);
}

function isWanted(paper: PaperStanding, day: string, { followUpWeeks }: Audience): boolean {
  const expiry = paper.papel_fecha_vencimiento;
  return paper.exigido || (expiry !== null && daysBetween(expiry, day) <= WEEK * followUpWeeks);
}

/** The last day before it bars him: its expiry, or the end of its waiver. */
function lastDayOf({
  bloquea,
  estado,
  papel_fecha_vencimiento: expiry,
  dispensado_hasta,
}: PaperStanding): string | null {
  if (!bloquea || (estado === 'vigente' && !expiry)) return null;
  return dispensado_hasta && dispensado_hasta > (expiry ?? '') ? dispensado_hasta : expiry;
}

/**
 * The papers that the message names, those that bar him first. A paper that is not due yet but expires within the week
 * is named with the others, since the next message would come too late for it.
 */
export function papersToName(audience: Audience): NamedPaper[] {
  const { impedimentos, advertencias, fecha: today } = audience.standing;
  const named = papersOf(audience).flatMap((paper): NamedPaper[] => {
    const { papel_tipo, papel_tipo_nombre, papel_fecha_vencimiento: fecha } = paper;
    const [bar, warning] = [impedimentos, advertencias].map((causes) =>
      causes.find((cause) => cause.papel_tipo === papel_tipo && cause.causa !== 'anotacion'),
    );
    const isNear = fecha !== null && fecha <= addDays(today, WEEK);
    const cause = bar ?? warning ?? (isNear && faultOfPaper(papel_tipo_nombre, 'por_vencer', { fecha }));
    return cause && isWanted(paper, today, audience) ? [{ paper, cause, bars: bar !== undefined }] : [];
  });
  if (named.every(({ paper }) => paper.estado === 'vigente')) return [];
  return named.sort((a, b) => Number(b.bars) - Number(a.bars));
}

export const isLastDay = ({ paper }: NamedPaper, today: string): boolean => lastDayOf(paper) === today;

/** Why a message is due today, if one is. `lastOn` is the day of the one before. */
export function noticeDue(audience: Audience, lastOn: string | null): 'weekly' | 'last day' | undefined {
  const [named, today] = [papersToName(audience), audience.standing.fecha];
  const daysSince = lastOn ? daysBetween(lastOn, today) : Infinity;
  if (daysSince > 0 && named.some((one) => isLastDay(one, today))) return 'last day';
  return daysSince >= WEEK && named.length > 0 ? 'weekly' : undefined;
}

/** Each person has a day of the week, so that the people whom a new rule concerns are told over seven days. */
function ownWeekday(userId: number, from: string): string {
  const late = (daysBetween('1970-01-01', from) + userId) % WEEK;
  return addDays(from, (WEEK - late) % WEEK);
}

/** The next day on which to ask `noticeDue`. It is never today, so no change sends anything at once. */
export function nextNoticeDay(audience: Audience, lastOn: string | null): string | null {
  const { userId, standing, rules } = audience;
  const [tomorrow, rested] = [addDays(standing.fecha, 1), lastOn && addDays(lastOn, WEEK)];

  function weeklyDayOf({
    estado,
    papel_tipo,
    papel_fecha_vencimiento: expiry,
  }: PaperStanding): string | null {
    if (estado === 'vigente' && !expiry) return null;
    const dueFrom = expiry && addDays(expiry, -(rules.kinds.get(papel_tipo)?.warning_days ?? 0));
    const from = dueFrom && dueFrom > tomorrow ? dueFrom : tomorrow;
    if (rested && rested >= from) return rested;
    const weekday = ownWeekday(userId, from);
    // If the paper expires before his weekday has passed, he is told as soon as it is due.
    return expiry && expiry >= from && expiry <= weekday ? from : weekday;
  }

  const days = papersOf(audience).flatMap((paper) =>
    [weeklyDayOf(paper), lastDayOf(paper)].flatMap((day) =>
      day && day >= tomorrow && isWanted(paper, day, audience) ? day : [],
    ),
  );
  return days.sort()[0] ?? null;
}
