import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { counted } from '../../lib/format.js';
import { Badge } from '../../ui/notice.js';
import { Paged } from '../../ui/paged.js';
import type { Called } from './call-dialog.js';
import { TodayRow } from './today-row.js';

const PAGE_SIZE = 10;
/** Where the server stops counting. */
const MOST_COUNTED = 100;

const LISTS: Record<Schemas['TodayList'], [title: string, advice: string]> = {
  vencidas: ['Vencidas', 'No deben conducir.'],
  por_revisar: ['Por revisar', 'Un cambio no cuenta hasta que se acepta.'],
  por_vencer: ['Por vencer', 'Primero, quienes aún no tienen aviso.'],
  sin_fecha: ['Sin fecha', 'Sin ella no salen avisos.'],
  otros: ['Otros pendientes', 'Su celular está mal, escribieron, toca llamarles o no les llegan los avisos.'],
  llamadas_hoy: ['Llamadas de hoy', 'Vuelven mañana, si aún hace falta.'],
  en_espera: ['En espera', 'Vuelven el día anotado.'],
};

interface Props {
  count: Schemas['TodayListCount'];
  departamentoId: number | undefined;
  onCall: (called: Called) => void;
}

export function TodayList({ count: { lista: list, total, vencidas }, departamentoId, onCall }: Props): VNode {
  const [title, advice] = LISTS[list];
  const load = (cursor?: string): Promise<Schemas['TodayPage']> =>
    call(
      api.GET('/api/today/{list}', {
        params: { path: { list }, query: { departamentoId, cursor, limit: PAGE_SIZE } },
      }),
    );
  return (
    <section class="card" aria-label={title}>
      <div>
        <div class="heading">
          <h2>
            {title} <span class="muted">({total < MOST_COUNTED ? total : `${MOST_COUNTED} o más`})</span>
          </h2>
          {list !== 'vencidas' && vencidas > 0 && <Badge tone="bad">{counted(vencidas, 'vencida')}</Badge>}
        </div>
        <p class="detail">{advice}</p>
      </div>
      <Paged
        load={load}
        filter={{ list, departamentoId }}
        rows={(page) => page.personas}
        empty="Ya no queda nadie."
      >
        {(people) => (
          <ul class="rows work">
            {people.map((person, at) => (
              <TodayRow key={person.usuario_id ?? -at} person={person} onCall={onCall} />
            ))}
          </ul>
        )}
      </Paged>
    </section>
  );
}
