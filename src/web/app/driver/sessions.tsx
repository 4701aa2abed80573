import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { joinDetails, moment } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { ActionButton } from '../../ui/action-button.js';
import { Loaded } from '../../ui/loaded.js';
import { Badge } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';

const DEVICES: Record<string, string> = {
  celular: 'Celular',
  tableta: 'Tableta',
  computadora: 'Computadora',
};

function OpenSession({
  of: { id, actual, iniciada_en: since, dispositivo, navegador, sistema, ip },
}: {
  of: Schemas['OpenSession'];
}): VNode {
  const zone = useSite().settings.zona_horaria;
  const end = (): Promise<unknown> =>
    call(api.DELETE('/api/me/sessions/{sessionId}', { params: { path: { sessionId: id } } }));
  return (
    <li>
      <div>
        {joinDetails([DEVICES[dispositivo] ?? 'Otro dispositivo', sistema, navegador])}
        <p class="detail">{joinDetails([since && `Desde el ${moment(since, zone)}`, ip && `IP ${ip}`])}</p>
      </div>
      {actual ? (
        <Badge tone="good">Esta sesión</Badge>
      ) : (
        <ActionButton run={end} done="Sesión cerrada.">
          Cerrar
        </ActionButton>
      )}
    </li>
  );
}

export function SessionsCard(): VNode {
  const list = useLoad(() => call(api.GET('/api/me/sessions')));
  const endOthers = (
    <ActionButton run={() => call(api.DELETE('/api/me/sessions'))} done="Se cerraron las demás sesiones.">
      Cerrar las demás
    </ActionButton>
  );
  return (
    <Card title="Sesiones abiertas" actions={endOthers}>
      <Loaded from={list}>
        {({ sesiones }) => (
          <ul class="rows">
            {sesiones.map((one) => (
              <OpenSession key={one.id} of={one} />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
