import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { count, counted } from '../../lib/format.js';
import { linkTo } from '../../lib/route.js';
import { Paged } from '../../ui/paged.js';
import type { Called } from './call-dialog.js';
import { TodayRow } from './today-row.js';

const PAGE_SIZE = 10;

const ADVICE: Record<Schemas['WorkList'], string> = {
  no_pueden_conducir: 'Siguen aquí hasta que se resuelva. Al final, a quienes ya se llamó.',
  por_revisar: 'Un cambio no cuenta hasta que se acepta.',
  incompletos: 'No es de lo que impide conducir, pero hay que ponerlo al día.',
  por_vencer: 'Primero, quienes aún no tienen aviso.',
  otros: 'Su celular está mal, escribieron, toca llamarles o no les llegan los avisos.',
  llamadas_hoy: 'Vuelven mañana, si aún hace falta.',
  en_espera: 'Vuelven el día anotado, o antes si algo les vence.',
};

interface Props {
  count: Schemas['WorkListCount'];
  /** How many more people belong in this list, but are shown above, among those who may not drive. */
  above: number;
  departamentoId: number | undefined;
  onCall: (called: Called) => void;
}

export function TodayList({ count: { lista, titulo, total }, above, departamentoId, onCall }: Props): VNode {
  const list = lista as Schemas['WorkList'];
  const load = (cursor?: string): Promise<Schemas['WorkPage']> =>
    call(
      api.GET('/api/work/{list}', {
        params: { path: { list }, query: { departamentoId, cursor, limit: PAGE_SIZE } },
      }),
    );
  return (
    <section class="card" aria-label={titulo}>
      <div>
        <h2>
          {titulo} <span class="muted">({count(total + above)})</span>
        </h2>
        <p class="detail">
          {ADVICE[list]}{' '}
          {above > 0 && (
            <>
              {counted(above, 'persona está', 'personas están')} arriba, en No pueden conducir.{' '}
              <a href={linkTo('/reviews', { departamentoId: departamentoId?.toString() })}>
                Ver todo lo que hay por revisar
              </a>
            </>
          )}
        </p>
      </div>
      {total > 0 && (
        <Paged
          load={load}
          filter={{ list, departamentoId }}
          rows={(page) => page.personas}
          empty="Ya no queda nadie."
        >
          {(people) => (
            <ul class="rows work">
              {people.map((person, at) => (
                <TodayRow
                  key={person.usuario_id ?? -at}
                  person={person}
                  isSettled={list === 'llamadas_hoy' && person.sin_pendientes}
                  onCall={onCall}
                />
              ))}
            </ul>
          )}
        </Paged>
      )}
    </section>
  );
}
