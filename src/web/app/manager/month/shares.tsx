import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { day, month } from '../../../lib/format.js';
import { percent } from './wording.js';

/** Twelve months as bars on one scale, from 0 to 100. */
export function Shares({
  months,
  isOngoing,
}: {
  months: Schemas['MonthShare'][];
  isOngoing: boolean;
}): VNode {
  const isPartial = ({ mes, desde }: Schemas['MonthShare']): boolean => desde !== null && desde > `${mes}-01`;
  const notes = [
    ...months.filter(isPartial).map(({ desde }) => `* Con registro solo desde el ${day(desde ?? '')}.`),
    ...(isOngoing ? ['El último mes sigue en curso.'] : []),
  ];
  return (
    <section>
      <h3>Podían conducir, mes a mes</h3>
      <ul class="month-shares">
        {months.map((share) => (
          <li key={share.mes}>
            <span>
              {month(share.mes, 'short')}
              {isPartial(share) && '*'}
            </span>
            {share.porcentaje === null ? (
              <span class="muted">{percent(share)}</span>
            ) : (
              <>
                <span class="month-track">
                  <span class="bar" style={{ width: `${share.porcentaje}%` }} />
                </span>
                <b>{percent(share)}</b>
              </>
            )}
          </li>
        ))}
      </ul>
      {notes.length > 0 && <p class="detail">{notes.join(' ')}</p>}
    </section>
  );
}
