// The monthly report, on one page that prints.
import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { useSite, useToday } from '../../../lib/context.js';
import { addMonths } from '../../../lib/days.js';
import { day, month } from '../../../lib/format.js';
import { useLoad } from '../../../lib/load.js';
import { route, setQuery } from '../../../lib/route.js';
import { Choice, Filter } from '../../../ui/filters.js';
import { Icon } from '../../../ui/icon.js';
import { Loaded } from '../../../ui/loaded.js';
import type { Tone } from '../../../ui/notice.js';
import { Page } from '../../../ui/page.js';
import { Departments } from './departments.js';
import { Figures } from './figures.js';
import { Shares } from './shares.js';
import { headcount } from './wording.js';

type Report = Schemas['MonthlyReport'];

const MONTHS_OFFERED = 36;
const TONES: Record<string, Tone> = { mejora: 'good', empeora: 'bad' };

function Sheet({ report, only }: { report: Report; only?: Schemas['DepartmentMonth'] }): VNode {
  const { organizacion } = useSite().settings;
  const { mes, hasta, en_curso: isOngoing, toda_la_empresa: isFirm, departamentos } = report;
  const figures = only?.cifras ?? report.total;
  const [share, tone] = [figures.meses.at(-1), TONES[figures.tendencia ?? ''] ?? 'plain'];
  const names = departamentos.map(({ departamento_nombre }) => departamento_nombre).join(', ');
  const scope = isFirm ? 'Toda la empresa' : `Solo sus departamentos${names && `: ${names}`}`;
  return (
    <article class="card month-sheet">
      <header>
        <h2>
          Informe de {month(mes)}
          {isOngoing && `, en curso al ${day(hasta)}`}
        </h2>
        <p class="muted">
          {organizacion} · {only ? `Departamento: ${only.departamento_nombre}` : scope}
        </p>
      </header>
      <div class={`month-verdict ${tone}`}>
        <Icon name={tone} />
        <p>
          <b>{figures.titular}</b>
          {share?.desde && `Podían conducir el ${day(hasta)}: ${headcount(share)}.`}
          {share?.desde && share.desde > `${mes}-01` && ` Solo hay registro desde el ${day(share.desde)}.`}
        </p>
      </div>
      <div class="month-halves">
        <Shares months={figures.meses} isOngoing={isOngoing} />
        <Figures figures={figures} isOngoing={isOngoing} />
      </div>
      {!only && departamentos.length > 1 && <Departments report={report} />}
      <footer class="detail">
        Cada piloto cuenta cada día, en el departamento que tenía entonces. No cuenta quien está de baja, ni
        quien no tiene licencia y no se le exige. Exigir un papel nuevo puede bajar el porcentaje, y lo que se
        anote después puede cambiar un mes pasado.
      </footer>
    </article>
  );
}

export function Month(): VNode {
  const { query } = route.use();
  const today = useToday();
  const months = Array.from({ length: MONTHS_OFFERED }, (_, back) => addMonths(today, -back).slice(0, 7));
  // If the address names no month, none is sent, and the server's clock decides which is the current one.
  const mes = months.find((one) => one === query.mes);
  const report = useLoad(() => call(api.GET('/api/reports/monthly', { params: { query: { mes } } })), mes);
  const departments = report.data?.departamentos ?? [];
  const only = departments.find(({ departamento_id }) => String(departamento_id) === query.departamentoId);
  const isReady = report.data !== undefined && !report.busy;
  const printButton = (
    <button class="primary" aria-disabled={!isReady} onClick={() => isReady && print()}>
      <Icon name="print" /> Imprimir
    </button>
  );
  return (
    <div class="stack month-page">
      <Page title="El mes" actions={printButton}>
        <div class="filters">
          <Choice
            label="Mes"
            options={months.map((one) => [one, month(one)])}
            value={mes ?? today.slice(0, 7)}
            onChange={(chosen) => setQuery({ mes: chosen })}
          />
          {report.data && (
            <Filter
              name="departamentoId"
              label="Departamento"
              all="Todos"
              options={departments.map((one) => [one.departamento_id, one.departamento_nombre])}
              hidden={departments.length < 2}
            />
          )}
        </div>
        <Loaded from={report}>
          {(data) => (
            <div aria-busy={report.busy}>
              <Sheet report={data} only={only} />
            </div>
          )}
        </Loaded>
      </Page>
    </div>
  );
}
