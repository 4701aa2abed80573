import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { isAdmin, useMe } from '../../lib/context.js';
import { counted, longDay } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { FirstSteps } from '../admin/first-steps.js';
import { MailPausedNotice } from '../admin/mail.js';
import { CallDialog, type Called } from './call-dialog.js';
import { MonthChart, StateCounts } from './counts.js';
import { DepartmentFilter, useDepartment } from './department-filter.js';
import { TodayList } from './today-list.js';

const SET_ASIDE: Schemas['TodayList'][] = ['llamadas_hoy', 'en_espera'];

function AllDone({ lists }: { lists: Schemas['TodayListCount'][] }): VNode | null {
  if (lists.some(({ lista }) => !SET_ASIDE.includes(lista))) return null;
  const expired = lists.reduce((sum, { vencidas }) => sum + vencidas, 0);
  return (
    <Notice tone={expired > 0 ? 'warn' : 'good'}>
      <b>No queda nadie a quien llamar hoy.</b>{' '}
      {expired > 0 && `${counted(expired, 'persona sigue', 'personas siguen')} con la licencia vencida.`}
    </Notice>
  );
}

export function Today(): VNode {
  const [departamentoId, admin] = [useDepartment(), isAdmin(useMe())];
  const filter = { departamentoId: departamentoId?.toString() };
  const read = useLoad(async () => {
    const [work, summary] = await Promise.all([
      call(api.GET('/api/today', { params: { query: { departamentoId } } })),
      call(api.GET('/api/licenses/summary', { params: { query: { departamentoId, aceptado: true } } })),
    ]);
    return { work, summary, departamentoId };
  }, filter.departamentoId);
  // Kept here and not in the row, which may move to another list while she is on the phone.
  const [called, setCalled] = useState<Called>();

  return (
    <Page
      title="¿A quién llamar hoy?"
      intro={read.data && longDay(read.data.work.hoy)}
      actions={<DepartmentFilter />}
    >
      {admin && <MailPausedNotice />}
      <Loaded from={read}>
        {({ work, summary, departamentoId }) => {
          const lists = work.listas.filter(({ total }) => total > 0);
          const isEmpty = summary.departamentos.length === 0 && lists.length === 0;
          const isNew = admin && isEmpty && departamentoId === undefined;
          return (
            <div class="today" aria-busy={read.busy}>
              <div class="stack">
                {admin && <FirstSteps isNew={isNew} />}
                {!isEmpty && <AllDone lists={lists} />}
                {isEmpty && !isNew && <Notice tone="plain">Aquí nadie tiene una licencia registrada.</Notice>}
                {lists.map((count) => (
                  <TodayList
                    key={count.lista}
                    count={count}
                    departamentoId={departamentoId}
                    onCall={setCalled}
                  />
                ))}
              </div>
              {!isNew && (
                <>
                  <StateCounts summary={summary} work={work} filter={filter} />
                  <MonthChart summary={summary} filter={filter} />
                </>
              )}
            </div>
          );
        }}
      </Loaded>
      {called && <CallDialog {...called} onClose={() => setCalled(undefined)} />}
    </Page>
  );
}
