import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { count, counted, month } from '../../lib/format.js';
import { linkTo, type Query } from '../../lib/route.js';
import { Icon } from '../../ui/icon.js';
import { Card } from '../../ui/page.js';
import { STATES } from '../shared/license-state.js';
import { NOT_EXPIRED } from './license-query.js';

interface Props {
  summary: Schemas['LicenseSummary'];
  /** Each link keeps it. */
  filter: Query;
}

export function StateCounts({ summary, work, filter }: Props & { work: Schemas['TodayCounts'] }): VNode {
  // A claim or a move takes a license out of the summary's count, and must not make the figure look better.
  const inReview = work.listas.find(({ lista }) => lista === 'por_revisar')?.vencidas ?? 0;
  return (
    <nav class="counts" aria-label="Licencias por estado">
      {Object.entries(STATES).map(([estado, { many, tone }]) => (
        <a key={estado} class={`card ${tone}`} href={linkTo('/licenses', { ...filter, estado })}>
          <span>
            <Icon name={tone} /> {many}
          </span>
          <b>{count(summary.estados[estado as Schemas['LicenseState']])}</b>
          {estado === 'vencida' && inReview > 0 && <small>y {inReview} por revisar</small>}
        </a>
      ))}
      <a class="card plain unlicensed" href={linkTo('/people', { ...filter, ver: 'sin_licencia' })}>
        <span>
          <Icon name="person" /> Personas sin licencia
        </span>
        <b>{count(work.sin_licencia)}</b>
      </a>
    </nav>
  );
}

export function MonthChart({ summary: { meses }, filter }: Props): VNode {
  const most = Math.max(1, ...meses.map(({ total }) => total));
  return (
    <Card title="Próximos doce meses" intro="Licencias que vencen cada mes.">
      <ul class="chart">
        {meses.map(({ mes, total }) => (
          <li key={mes}>
            <a
              href={linkTo('/licenses', { ...filter, mes, estado: NOT_EXPIRED })}
              title={`${counted(total, 'licencia')} en ${month(mes)}`}
            >
              <span>{month(mes, 'short')}</span>
              <span class="bar" style={{ width: `${(100 * total) / most}%` }} />
              <b>{count(total)}</b>
            </a>
          </li>
        ))}
      </ul>
    </Card>
  );
}
