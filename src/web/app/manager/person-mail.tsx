import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { counted, moment } from '../../lib/format.js';
import { Badge, type Tone } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { Paged } from '../../ui/paged.js';

const KINDS: Record<string, string> = {
  invitation: 'Invitación',
  verification: 'Confirmación de correo',
  'password-reset': 'Recuperación de contraseña',
  digest: 'Resumen semanal',
};

const STATES: Record<Schemas['ReminderState'], [Tone, string]> = {
  planificado: ['plain', 'Programado'],
  en_cola: ['warn', 'En cola'],
  enviado: ['good', 'Enviado'],
  fallido: ['bad', 'No llegó'],
};

function subject(
  { tipo, etapa, licencia_id }: Schemas['MailMessage'],
  licenses: Schemas['HeldLicense'][],
): string {
  if (etapa === null) return KINDS[tipo] ?? 'Aviso de la cuenta';
  const type = licenses.find((license) => license.licencia_id === licencia_id)?.licencia_tipo_nombre ?? '';
  if (etapa < 0) return `Aviso de licencia ${type} vencida`;
  return `Licencia ${type}: aviso ${etapa === 0 ? 'del último día' : `de ${counted(etapa, 'día')}`}`;
}

export function PersonMail({ person }: { person: Schemas['UserDetail'] }): VNode {
  const [path, zone] = [{ id: person.usuario_id }, useSite().settings.zona_horaria];
  return (
    <Card title="Correos">
      <Paged
        load={(cursor) =>
          call(api.GET('/api/users/{id}/mail', { params: { path, query: { cursor, limit: 5 } } }))
        }
        rows={(page) => page.correos}
        empty="No hay correos recientes."
      >
        {(messages) => (
          <ul class="rows">
            {messages.map((message) => (
              <li key={message.id}>
                <div>
                  {subject(message, person.licencias)}
                  <p class="detail">{moment(message.enviado_en ?? message.programado_para, zone)}</p>
                  {message.motivo && message.estado !== 'enviado' && (
                    <p class="detail">Motivo: {message.motivo}</p>
                  )}
                </div>
                <Badge tone={STATES[message.estado][0]}>{STATES[message.estado][1]}</Badge>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Card>
  );
}
