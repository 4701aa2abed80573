import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { isAdmin, useMe } from '../../lib/context.js';
import { counted, longDay } from '../../lib/format.js';
import { refresh, useLoad } from '../../lib/load.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { FirstSteps } from '../admin/first-steps.js';
import { MailPausedNotice } from '../admin/mail.js';
import { CallDialog, type Called } from './call-dialog.js';
import { BarredCount, MonthChart, StateCounts } from './counts.js';
import { DepartmentFilter, useDepartment } from './department-filter.js';
import { TodayList } from './today-list.js';

type Counts = Schemas['WorkCounts'];
type List = Schemas['WorkList'];

const totalOf = ({ listas }: Counts, list: List): number =>
  listas.find(({ lista }) => lista === list)?.total ?? 0;

const TO_WORK_THROUGH: List[] = ['por_revisar', 'incompletos', 'por_vencer', 'otros'];

function AllDone({ work }: { work: Counts }): VNode | null {
  const left = [
    work.impedidos_por_llamar,
    work.impedidos_por_revisar,
    ...TO_WORK_THROUGH.map((list) => totalOf(work, list)),
  ];
  if (left.some((total) => total > 0)) return null;
  const barred = totalOf(work, 'no_pueden_conducir');
  return (
    <Notice tone={barred > 0 ? 'warn' : 'good'}>
      <b>No queda nadie a quien llamar hoy.</b>{' '}
      {barred > 0 && `${counted(barred, 'persona sigue', 'personas siguen')} sin poder conducir.`}
    </Notice>
  );
}

/** Reloads the screen three seconds after each answer, until the lists have caught up. */
function CatchingUp({ work }: { work: Counts }): VNode {
  useEffect(() => {
    const pause = setTimeout(refresh, 3000);
    return () => clearTimeout(pause);
  }, [work]);
  return (
    <Notice tone="warn">
      <b>Las listas se están poniendo al día.</b> Aún puede faltar alguien, incluso entre quienes no pueden
      conducir.
    </Notice>
  );
}

export function Today(): VNode {
  const [departamentoId, admin] = [useDepartment(), isAdmin(useMe())];
  const filter = { departamentoId: departamentoId?.toString() };
  const read = useLoad(async () => {
    const [work, summary] = await Promise.all([
      call(api.GET('/api/work', { params: { query: { departamentoId } } })),
      call(api.GET('/api/licenses/summary', { params: { query: { departamentoId, aceptado: true } } })),
    ]);
    return { work, summary, departamentoId };
  }, filter.departamentoId);
  // The dialog's state is kept here because the person's row may move to another list during the call.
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
          const above = (list: string): number => (list === 'por_revisar' ? work.impedidos_por_revisar : 0);
          const lists = work.listas.filter(({ lista, total }) => total + above(lista) > 0);
          const isEmpty = work.al_dia && summary.departamentos.length === 0 && lists.length === 0;
          const isNew = admin && isEmpty && departamentoId === undefined;
          return (
            <div class="today" aria-busy={read.busy}>
              <div class="stack">
                {admin && <FirstSteps isNew={isNew} />}
                {work.al_dia ? !isEmpty && <AllDone work={work} /> : <CatchingUp work={work} />}
                {isEmpty && !isNew && <Notice tone="plain">Aquí nadie tiene una licencia registrada.</Notice>}
                {lists.map((count) => (
                  <TodayList
                    key={count.lista}
                    count={count}
                    above={above(count.lista)}
                    departamentoId={departamentoId}
                    onCall={setCalled}
                  />
                ))}
              </div>
              {!isNew && (
                <>
                  <div class="stack">
                    <BarredCount total={totalOf(work, 'no_pueden_conducir')} filter={filter} />
                    <StateCounts summary={summary} work={work} filter={filter} />
                  </div>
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
