import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { isAdmin, useMe } from '../../lib/context.js';
import { longDay } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { numberIn, route } from '../../lib/route.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { MailPausedNotice } from '../admin/mail.js';
import { LicenseCalls, UnreachableCalls } from './call-lists.js';
import { MonthChart, StateCounts } from './counts.js';
import { DepartmentFilter } from './department-filter.js';

export function Today(): VNode {
  const { departamentoId } = route.use().query;
  const [filter, query] = [{ departamentoId }, { departamentoId: numberIn(departamentoId) }];
  const counts = useLoad(() => call(api.GET('/api/licenses/summary', { params: { query } })), departamentoId);
  return (
    <Page
      title="¿A quién llamar hoy?"
      intro={counts.data && longDay(counts.data.hoy)}
      actions={<DepartmentFilter />}
    >
      {isAdmin(useMe()) && <MailPausedNotice />}
      <Loaded from={counts}>
        {(summary) => (
          <div class="today">
            <StateCounts summary={summary} filter={filter} />
            <div class="stack">
              <LicenseCalls
                title="Vencidas"
                total={summary.estados.vencida}
                filter={{ ...filter, estado: 'vencida' }}
                empty="Nadie tiene la licencia vencida."
              />
              <LicenseCalls
                title="Por vencer"
                total={summary.estados.por_vencer}
                filter={{ ...filter, estado: 'por_vencer' }}
                empty="Ninguna licencia vence pronto."
              />
              <UnreachableCalls summary={summary} />
              <LicenseCalls
                title="Renovadas sin confirmar"
                total={summary.renovadas_sin_confirmar}
                filter={{ ...filter, confirmacion: 'renovadas' }}
                empty="No hay renovaciones por confirmar."
              />
            </div>
            <MonthChart summary={summary} filter={filter} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}
