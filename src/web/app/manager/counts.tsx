import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { count, counted, month } from '../../lib/format.js';
import { linkTo, type Query } from '../../lib/route.js';
import { Icon } from '../../ui/icon.js';
import { Card } from '../../ui/page.js';
import { STATES } from '../shared/license-state.js';
import { linkToLicenses, NOT_EXPIRED } from './license-query.js';

interface Props {
  summary: Schemas['LicenseSummary'];
  /** The screen's filter, which each link carries along. */
  filter: Query;
}

export function BarredCount({ total, filter }: { total: number } & Pick<Props, 'filter'>): VNode {
  const tone = total > 0 ? 'bad' : 'plain';
  return (
    <div class="counts">
      <a class={`card slim ${tone}`} href={linkTo('/standings', { ...filter, estado: 'no_puede' })}>
        <span>
          <Icon name={total > 0 ? 'bad' : 'person'} /> Personas que no pueden conducir
        </span>
        <b>{count(total)}</b>
      </a>
    </div>
  );
}

export function StateCounts({ summary, work, filter }: Props & { work: Schemas['WorkCounts'] }): VNode {
  const totals: Record<string, number> = { ...summary.estados, sin_aceptar: summary.sin_aceptar };
  return (
    <nav class="counts" aria-label="Licencias por estado">
      <p class="detail">Aquí se cuentan licencias, y una persona puede tener varias.</p>
      {Object.entries(STATES).map(([estado, { many, tone }]) => (
        <a
          key={estado}
          class={`card ${tone} ${estado === 'sin_aceptar' ? 'slim' : ''}`}
          href={linkToLicenses({ ...filter, estado })}
        >
          <span>
            <Icon name={tone} /> {many}
          </span>
          <b>{count(totals[estado] ?? 0)}</b>
        </a>
      ))}
      <a class="card plain slim" href={linkTo('/people', { ...filter, ver: 'sin_licencia' })}>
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
              href={linkToLicenses({ ...filter, mes, estado: NOT_EXPIRED })}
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
