import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { count, day, timeLeft } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { linkTo, type Query } from '../../lib/route.js';
import { Loaded } from '../../ui/loaded.js';
import { Card } from '../../ui/page.js';
import { STATES } from '../shared/license-state.js';
import { aboutLicense, ASK_FOR_ADDRESS, Contact, PersonLink, type Someone } from './contact.js';
import { licenseQuery } from './license-query.js';

const SHOWN = 5;

function Call({
  person,
  message,
  children,
}: {
  person: Someone;
  message: string;
  children: ComponentChildren;
}): VNode {
  return (
    <li>
      <div>
        <PersonLink person={person} />
        <p class="detail">{children}</p>
      </div>
      <Contact person={person} message={message} />
    </li>
  );
}

/** The most urgent of the licenses that `filter` finds, and a link to them all. */
export function LicenseCalls({
  title,
  total,
  filter,
  empty,
}: {
  title: string;
  total: number;
  filter: Query;
  empty: string;
}): VNode {
  const query = { ...licenseQuery(filter), limit: SHOWN };
  const page = useLoad(() => call(api.GET('/api/licenses', { params: { query } })), JSON.stringify(query));
  return (
    <Card
      title={title}
      actions={total > SHOWN && <a href={linkTo('/licenses', filter)}>Ver las {count(total)}</a>}
    >
      <Loaded from={page}>
        {({ licencias }) =>
          licencias.length === 0 ? (
            <p class="muted">{empty}</p>
          ) : (
            <ul class="rows">
              {licencias.map((license) => (
                <Call key={license.licencia_id} person={license} message={aboutLicense(license)}>
                  <b class={STATES[license.estado].tone}>
                    {license.estado === 'vigente'
                      ? `Vence el ${day(license.licencia_fecha_vencimiento ?? '')}`
                      : timeLeft(license.dias_restantes)}
                  </b>{' '}
                  · Tipo {license.licencia_tipo_nombre} · {license.departamento_nombre}
                </Call>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}

export function UnreachableCalls({ summary }: { summary: Schemas['LicenseSummary'] }): VNode {
  const { inalcanzables: people, total_inalcanzables: total } = summary;
  const [all, setAll] = useState(false);
  const toggle = (
    <button class="link" aria-expanded={all} onClick={() => setAll(!all)}>
      {all
        ? 'Ver menos'
        : total > people.length
          ? `Ver ${people.length} de ${count(total)}`
          : `Ver las ${total}`}
    </button>
  );
  return (
    <Card title="No les llega el correo" actions={total > SHOWN && toggle}>
      {total === 0 ? (
        <p class="muted">Ninguna dirección ha rechazado nuestros mensajes.</p>
      ) : (
        <ul class="rows">
          {people.slice(0, all ? undefined : SHOWN).map((person) => (
            <Call key={person.usuario_id} person={person} message={ASK_FOR_ADDRESS}>
              {person.usuario_correo}
            </Call>
          ))}
        </ul>
      )}
    </Card>
  );
}
