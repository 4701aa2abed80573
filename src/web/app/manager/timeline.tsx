import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { moment } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { newestOf, type Source } from '../../lib/merge.js';
import { Icon } from '../../ui/icon.js';
import { Loaded } from '../../ui/loaded.js';
import { Badge } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { FilesButton } from '../shared/card-files.js';
import { isOfPaper } from './entry-wording.js';
import { readRulings } from './read-rulings.js';
import {
  fromCall,
  fromEntry,
  fromEvent,
  fromMessage,
  fromRuling,
  isToldElsewhere,
  type Item,
} from './timeline-items.js';
import { UndoButton } from './undo.js';

const STEP = 12;

function sourcesOf(person: Schemas['UserDetail'], catalogs: Schemas['Catalogs']): Source<Item>[] {
  const from = (cursor?: string): { params: { path: { id: number }; query: { cursor?: string } } } => ({
    params: { path: { id: person.usuario_id }, query: { cursor } },
  });
  return [
    async (cursor) => {
      const { llamadas, siguiente } = await call(api.GET('/api/users/{id}/calls', from(cursor)));
      return { items: llamadas.map(fromCall), next: siguiente };
    },
    async (cursor) => {
      const { mensajes, siguiente } = await call(api.GET('/api/users/{id}/messages', from(cursor)));
      return { items: mensajes.map(fromMessage), next: siguiente };
    },
    async (cursor) => {
      const { entradas, siguiente } = await call(api.GET('/api/users/{id}/license-history', from(cursor)));
      return { items: entradas.map(fromEntry), next: siguiente };
    },
    async (cursor) => {
      const { entradas, siguiente } = await call(api.GET('/api/users/{id}/paper-history', from(cursor)));
      return { items: entradas.map(fromEntry), next: siguiente };
    },
    async () => ({ items: (await readRulings(person.usuario_id)).flatMap(fromRuling), next: null }),
    async (cursor) => {
      const { eventos, siguiente } = await call(api.GET('/api/users/{id}/history', from(cursor)));
      const events = eventos.filter((event) => !isToldElsewhere(event));
      const namesJob = events.some(({ despues }) => despues && 'puesto_id' in despues);
      const jobs = namesJob ? await call(api.GET('/api/jobs')) : { puestos: [] };
      return { items: events.map((event) => fromEvent(event, { ...catalogs, ...jobs })), next: siguiente };
    },
  ];
}

interface Props {
  person: Schemas['UserDetail'];
  mayUndo: boolean;
}

function Entry({ item, person, mayUndo }: Props & { item: Item }): VNode {
  const { icon, title, badge, details, at, entry } = item;
  const zone = useSite().settings.zona_horaria;
  return (
    <li class={entry?.deshecha ? 'undone' : undefined}>
      <Icon name={icon} />
      <div>
        <p>
          <b>{title}</b> {badge && <Badge tone={badge[0]}>{badge[1]}</Badge>}
        </p>
        {details.map(
          (line) =>
            line && (
              <p key={line} class="detail">
                {line}
              </p>
            ),
        )}
        <div class="detail">
          <time dateTime={at}>{moment(at, zone)}</time>{' '}
          {entry && (
            <FilesButton
              files={entry.archivos}
              name={isOfPaper(entry) ? entry.papel_tipo_nombre : 'la licencia'}
            />
          )}{' '}
          {mayUndo && entry?.se_puede_deshacer && <UndoButton userId={person.usuario_id} entry={entry} />}
        </div>
      </div>
    </li>
  );
}

/** A person's licenses, papers, holds, waivers, reviews, messages, calls and changes, newest first. */
export function Timeline({ person, mayUndo }: Props): VNode {
  const { catalogs } = useSite();
  const [count, setCount] = useState(STEP);
  const newest = useLoad(() => newestOf(sourcesOf(person, catalogs), count), String(count));
  return (
    <Card title="Historial">
      <Loaded from={newest}>
        {({ items, more }) => (
          <>
            {items.length === 0 && <p class="empty">Aún no hay movimientos.</p>}
            <ul class="timeline" aria-busy={newest.busy}>
              {items.map((item) => (
                <Entry key={item.key} item={item} person={person} mayUndo={mayUndo} />
              ))}
            </ul>
            {more && <button onClick={() => setCount(2 * count)}>Mostrar más</button>}
          </>
        )}
      </Loaded>
    </Card>
  );
}
