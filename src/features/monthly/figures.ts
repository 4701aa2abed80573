// A tally, as the answer gives it.
import type { Schemas } from '../../contract/types.js';
import type { Count } from './count-person.js';
import type { Share, Tally } from './tally.js';
import { trendOf } from './trend.js';

const shareOf = (mes: string, share: Share | undefined): Schemas['MonthShare'] => ({
  mes,
  desde: share?.firstDay ?? null,
  dias_persona: share?.days ?? null,
  dias_podian: share?.daysAble ?? null,
  porcentaje: share ? Math.floor((1000 * share.daysAble) / share.days) / 10 : null,
  personas: share?.people ?? null,
  podian: share?.peopleAble ?? null,
});

const ascending = (hours: number[]): number[] => hours.toSorted((a, b) => a - b);

function reviewsOf({ settledHours, openHours }: Tally): Schemas['MonthReviews'] {
  const settled = ascending(settledHours);
  return {
    resueltas: settled.length,
    mediana_horas: settled[Math.ceil(settled.length / 2) - 1] ?? null,
    maxima_horas: settled.at(-1) ?? null,
    abiertas: openHours.length,
    mas_antigua_horas: ascending(openHours).at(-1) ?? null,
  };
}

function outlookOf({ period: { ahead }, rules }: Count, { due, peopleDue }: Tally): Schemas['MonthOutlook'] {
  const papers = [...rules.kinds.values()]
    .map(({ id, name }) => ({ papel_tipo: id, nombre: name, total: due.get(id) ?? 0 }))
    .sort((a, b) => b.total - a.total);
  const tipos = [{ papel_tipo: null, nombre: 'Licencias', total: due.get(null) ?? 0 }, ...papers];
  return {
    desde: ahead.first,
    hasta: ahead.last,
    total: tipos.reduce((sum, { total }) => sum + total, 0),
    personas: peopleDue,
    tipos: tipos.filter(({ total }) => total > 0),
  };
}

export function figuresOf(count: Count, tally: Tally): Schemas['MonthFigures'] {
  const { month, months } = count.period;
  const meses = months.map(({ name }) => shareOf(name, tally.shares.get(name)));
  const [isKnown, reviews] = [tally.shares.has(month.name), reviewsOf(tally)];
  return {
    ...trendOf(meses, month.isOngoing),
    meses,
    renovaciones_licencias: isKnown ? tally.licenses : null,
    renovaciones_papeles: tally.hasPapers ? tally.papers : null,
    vencidos: isKnown ? tally.lapses : null,
    revisiones: isKnown || reviews.resueltas + reviews.abiertas > 0 ? reviews : null,
    llamadas: isKnown || tally.calls.total > 0 ? tally.calls : null,
    por_vencer: isKnown ? outlookOf(count, tally) : null,
  };
}
