// Whether things are getting better, in the one sentence that the page and the mail share.
import type { Schemas } from '../../contract/types.js';
import { spanishMonth } from './period.js';

type Share = Schemas['MonthShare'];
type Trend = Pick<Schemas['MonthFigures'], 'titular' | 'tendencia' | 'cambio_puntos'>;

/** A change of fewer percentage points counts as none. With a hundred drivers, it is one of them barred for half a month. */
const LEAST_CHANGE = 0.5;

const VERDICTS = {
  mejora: { ongoing: 'Va mejor', ended: 'Mejoró' },
  empeora: { ongoing: 'Va peor', ended: 'Empeoró' },
  igual: { ongoing: 'Va casi igual', ended: 'Quedó casi igual' },
};

const unknown = (titular: string): Trend => ({ titular, tendencia: null, cambio_puntos: null });

function nameOf({ mes, desde }: Share): string {
  const day = Number(desde?.slice(8));
  return `${spanishMonth(mes)}${day > 1 ? ` (desde el día ${day})` : ''}`;
}

/** Compares the last of `shares` with the one before it. */
export function trendOf(shares: Share[], isOngoing: boolean): Trend {
  const [before, now] = shares.slice(-2);
  if (!now || now.porcentaje === null)
    return unknown('No hay datos de este mes: no constan pilotos en el registro.');
  const share = `podía conducir el ${now.porcentaje}% de los pilotos`;
  if (!before || before.porcentaje === null)
    return unknown(`En promedio ${share}. No hay datos del mes anterior para saber si mejora.`);

  const change = Math.round(10 * (now.porcentaje - before.porcentaje)) / 10;
  const tendencia = Math.abs(change) < LEAST_CHANGE ? 'igual' : change > 0 ? 'mejora' : 'empeora';
  const verdict = VERDICTS[tendencia][isOngoing ? 'ongoing' : 'ended'];
  return {
    titular: `${verdict}: en promedio ${share}, frente al ${before.porcentaje}% en ${nameOf(before)}.`,
    tendencia,
    cambio_puntos: change,
  };
}
