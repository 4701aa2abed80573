import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { moment } from '../../lib/format.js';
import { Paged } from '../../ui/paged.js';
import { wordEvent } from './event-wording.js';

function Subject({ event }: { event: Schemas['AuditEvent'] }): VNode | null {
  const { usuario_id: id, usuario_nombre_completo: name } = event;
  if (id === null) return event.evento === 'login_fallido' ? <>: usuario desconocido</> : null;
  return <>: {name ? <a href={`#/people/${id}`}>{name}</a> : `persona eliminada (n.º ${id})`}</>;
}

function Entry({ event, named }: { event: Schemas['AuditEvent']; named?: boolean }): VNode {
  const { catalogs, settings } = useSite();
  const { title, detail } = wordEvent(event, catalogs);
  const actor = event.clave_api
    ? `la clave de API «${event.clave_api}»`
    : (event.actor_nombre_completo ?? (event.actor_id && 'una persona eliminada'));
  const origin = [actor && `Por ${actor}`, named && event.ip && `IP ${event.ip}`].filter(Boolean).join(' · ');
  return (
    <li>
      <div>
        <b>{title}</b>
        {named && <Subject event={event} />}
        {detail && <p class="detail">{detail}</p>}
        {origin && <p class="detail">{origin}</p>}
      </div>
      <time class="detail" dateTime={event.fecha}>
        {moment(event.fecha, settings.zona_horaria)}
      </time>
    </li>
  );
}

export function Events({
  load,
  filter,
  named,
}: {
  load: (cursor?: string) => Promise<Schemas['AuditPage']>;
  filter?: object;
  /** For a list about many people. */
  named?: boolean;
}): VNode {
  return (
    <Paged load={load} filter={filter} rows={(page) => page.eventos} empty="Aún no hay movimientos.">
      {(events) => (
        <ul class="rows">
          {events.map((event) => (
            <Entry key={event.id} event={event} named={named} />
          ))}
        </ul>
      )}
    </Paged>
  );
}
