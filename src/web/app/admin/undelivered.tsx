import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { moment } from '../../lib/format.js';
import { Badge } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { Paged } from '../../ui/paged.js';
import { badgeOf, channelName, subjectOf } from '../manager/message-wording.js';

function Row({ message }: { message: Schemas['UndeliveredMessage'] }): VNode {
  const { usuario_id, usuario_nombre_completo, canal, direccion, fecha, estado, motivo } = message;
  const zone = useSite().settings.zona_horaria;
  const [tone, label] = (estado === 'fallido' && badgeOf(message)) || ['warn', 'En espera'];
  return (
    <li>
      <div>
        <a class="name" href={`#/people/${usuario_id}`}>
          {usuario_nombre_completo}
        </a>{' '}
        <Badge tone={tone}>{label}</Badge>
        <div class="muted">
          {subjectOf(message)}, por {channelName(canal)}
          {direccion && ` a ${direccion}`}. {moment(fecha, zone)}
        </div>
        <div>{motivo}</div>
      </div>
    </li>
  );
}

export function Undelivered(): VNode {
  return (
    <Card
      title="Mensajes que no han llegado"
      intro="Los que fallaron en los últimos 7 días, los que quedaron sin enviar, y los que siguen esperando por algún motivo."
    >
      <Paged
        load={(cursor) => call(api.GET('/api/messages/undelivered', { params: { query: { cursor } } }))}
        rows={({ mensajes }) => mensajes}
        empty="No consta ninguno."
      >
        {(messages) => (
          <ul class="rows">
            {messages.map((message) => (
              <Row key={message.id} message={message} />
            ))}
          </ul>
        )}
      </Paged>
    </Card>
  );
}
