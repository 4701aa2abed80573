import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { joinDetails, moment } from '../../lib/format.js';
import { numberIn, route } from '../../lib/route.js';
import { DayFilter, dayIn, Filter } from '../../ui/filters.js';
import { Page } from '../../ui/page.js';
import { Paged } from '../../ui/paged.js';
import { byWhom } from '../manager/actor-wording.js';
import { EVENT_TITLES } from '../manager/event-titles.js';
import { wordEvent } from '../manager/event-wording.js';
import { PersonFilter } from './person-filter.js';

const KINDS = Object.entries(EVENT_TITLES).sort(([, a], [, b]) => a.localeCompare(b, 'es'));

function Subject({ event }: { event: Schemas['AuditEvent'] }): VNode | null {
  const { usuario_id: id, usuario_nombre_completo: name } = event;
  if (id === null) return event.evento === 'login_fallido' ? <>: usuario desconocido</> : null;
  return <>: {name ? <a href={`#/people/${id}`}>{name}</a> : `persona eliminada (n.º ${id})`}</>;
}

function Entry({ event, jobs }: { event: Schemas['AuditEvent']; jobs: Schemas['JobList'] }): VNode {
  const { catalogs, settings } = useSite();
  const { title, details } = wordEvent(event, { ...catalogs, ...jobs });
  const origin = joinDetails([byWhom(event), event.ip && `IP ${event.ip}`]);
  return (
    <li>
      <div>
        <b>{title}</b>
        <Subject event={event} />
        {[...details, origin].map((line) => (
          <p key={line} class="detail">
            {line}
          </p>
        ))}
      </div>
      <time class="detail" dateTime={event.fecha}>
        {moment(event.fecha, settings.zona_horaria)}
      </time>
    </li>
  );
}

export function Audit(): VNode {
  const asked = route.use().query;
  const filter = {
    usuarioId: numberIn(asked.usuarioId),
    actorId: numberIn(asked.actorId),
    evento: KINDS.find(([kind]) => kind === asked.evento)?.[0],
    fecha: dayIn(asked.fecha),
  };
  return (
    <Page title="Bitácora" intro="Los inicios de sesión y los cambios, del más reciente al más antiguo.">
      <div class="filters">
        <PersonFilter name="usuarioId" label="Persona" />
        <PersonFilter name="actorId" label="Hecho por" />
        <Filter name="evento" label="Movimiento" all="Todos" options={KINDS} />
        <DayFilter name="fecha" label="Día" />
      </div>
      <div class="card">
        <Paged
          load={async (cursor) => {
            const [page, jobs] = await Promise.all([
              call(api.GET('/api/audit', { params: { query: { ...filter, cursor } } })),
              call(api.GET('/api/jobs')),
            ]);
            return { ...page, jobs };
          }}
          filter={filter}
          rows={({ eventos, jobs }) => eventos.map((event) => ({ event, jobs }))}
          empty="No hay movimientos que coincidan."
        >
          {(events) => (
            <ul class="rows">
              {events.map((row) => (
                <Entry key={row.event.id} {...row} />
              ))}
            </ul>
          )}
        </Paged>
      </div>
    </Page>
  );
}
