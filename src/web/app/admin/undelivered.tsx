import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { moment } from '../../lib/format.js';
import { Badge } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { Paged } from '../../ui/paged.js';
import { Table } from '../../ui/table.js';
import { subjectOf } from '../manager/message-wording.js';

const TITLE = 'Mensajes que no han llegado';

export function Undelivered(): VNode {
  const zone = useSite().settings.zona_horaria;
  return (
    <Card
      title={TITLE}
      intro="Los que fallaron en los últimos 7 días, y los que siguen esperando por algún motivo."
    >
      <Paged
        load={(cursor) => call(api.GET('/api/messages/undelivered', { params: { query: { cursor } } }))}
        rows={({ mensajes }) => mensajes}
        empty="No consta ninguno."
      >
        {(rows) => (
          <Table
            label={TITLE}
            rows={rows}
            columns={{
              Persona: ({ usuario_id, usuario_nombre_completo, canal, direccion }) => (
                <>
                  <a class="name" href={`#/people/${usuario_id}`}>
                    {usuario_nombre_completo}
                  </a>
                  <div class="muted">
                    {canal === 'whatsapp' ? 'WhatsApp' : 'Correo'}
                    {direccion && `: ${direccion}`}
                  </div>
                </>
              ),
              Mensaje: (message) => (
                <>
                  {subjectOf(message)}
                  <div class="muted">{moment(message.fecha, zone)}</div>
                </>
              ),
              Estado: ({ estado }) =>
                estado === 'fallido' ? (
                  <Badge tone="bad">No llegó</Badge>
                ) : (
                  <Badge tone="warn">En espera</Badge>
                ),
              Motivo: ({ motivo }) => motivo,
            }}
          />
        )}
      </Paged>
    </Card>
  );
}
