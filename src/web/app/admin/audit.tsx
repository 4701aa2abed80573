import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { numberIn, route } from '../../lib/route.js';
import { Page } from '../../ui/page.js';
import { Events } from '../manager/events.js';

export function Audit(): VNode {
  const usuarioId = numberIn(route.use().query.usuarioId);
  return (
    <Page
      title="Bitácora"
      intro={`Los inicios de sesión y los cambios${usuarioId ? ' de una persona' : ''}, del más reciente al más antiguo.`}
      actions={usuarioId && <a href="#/audit">Ver los de todos</a>}
    >
      <div class="card">
        <Events
          load={(cursor) => call(api.GET('/api/audit', { params: { query: { usuarioId, cursor } } }))}
          filter={{ usuarioId }}
          named
        />
      </div>
    </Page>
  );
}
