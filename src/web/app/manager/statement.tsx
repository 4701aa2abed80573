// Lays out a statement. Its words come from the server, which gives the same to an auditor's pack.
import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useToday } from '../../lib/context.js';
import { useLoad } from '../../lib/load.js';
import { route } from '../../lib/route.js';
import { DayFilter, dayIn } from '../../ui/filters.js';
import { Icon } from '../../ui/icon.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { Facts, Page } from '../../ui/page.js';
import { CardFiles, FilesButton } from '../shared/card-files.js';

const byName = (facts: Schemas['StatementFact'][]): Record<string, string> =>
  Object.fromEntries(facts.map(({ nombre, valor }) => [nombre, valor]));

function License({ of, showsFiles }: { of: Schemas['StatementLicense']; showsFiles: boolean }): VNode {
  return (
    <section class="held">
      <div>
        <h3>{of.titulo}</h3>
        <Facts of={byName(of.datos)} />
      </div>
      {of.archivos.length === 0 ? (
        <p class="empty">Sin foto en el registro</p>
      ) : showsFiles ? (
        <CardFiles files={of.archivos} name="la licencia" />
      ) : (
        <p class="empty">La foto va en el paquete de auditoría</p>
      )}
    </section>
  );
}

function Sheet({ of: statement }: { of: Schemas['Statement'] }): VNode {
  const { licencias, secciones } = statement;
  const isCrowded = licencias.length + secciones.flatMap(({ lineas }) => lineas).length / 10 > 3;
  return (
    <article class={`card statement ${isCrowded ? 'crowded' : ''}`} aria-label="Constancia">
      <header>
        <p class="muted">{statement.organizacion}</p>
        <h2>{statement.titulo}</h2>
      </header>
      <Facts of={byName(statement.datos)} />
      <div class={`finding ${statement.tono}`}>
        {statement.dia}: <b>{statement.titular}</b>
        {statement.aclaraciones.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
      {licencias.map((license) => (
        <License key={license.titulo} of={license} showsFiles={statement.a_su_cargo} />
      ))}
      {secciones.map(({ titulo, lineas }) => (
        <section key={titulo} class="listed" aria-label={titulo}>
          <h3>{titulo}</h3>
          <ul>
            {lineas.map((line, at) => (
              <li key={at}>{line}</li>
            ))}
          </ul>
        </section>
      ))}
      <footer class="detail">{statement.pie}</footer>
    </article>
  );
}

function Attachments({ of }: { of: Schemas['Statement'] }): VNode | null {
  if (of.adjuntos.length === 0 || !of.a_su_cargo) return null;
  return (
    <section class="card attachments" aria-label="Archivos de ese día">
      <h2>Archivos de ese día</h2>
      {of.adjuntos.map(({ nombre, archivos }) => (
        <p key={nombre}>
          {nombre}: <FilesButton files={archivos} name={nombre} />
        </p>
      ))}
    </section>
  );
}

export function Statement({ id }: { id: number }): VNode {
  const today = useToday();
  const fecha = dayIn(route.use().query.fecha) ?? today;
  const loading = useLoad(
    () => call(api.GET('/api/users/{id}/statement', { params: { path: { id }, query: { fecha } } })),
    fecha,
  );
  // One that could not be read again may be untrue by now, and would print as if it were fresh.
  const statement = loading.failure ? { ...loading, data: undefined } : loading;
  const isReady = !statement.busy && statement.data?.fecha === fecha;
  return (
    <div class="stack statement-page">
      <Page
        title={statement.data ? `Constancia de ${statement.data.nombre}` : 'Constancia'}
        actions={
          <>
            <DayFilter name="fecha" label="Día" initial={today} />
            <button class="primary" aria-disabled={!isReady} onClick={() => isReady && print()}>
              <Icon name="print" /> Imprimir
            </button>
            {statement.data?.a_su_cargo && <a href={`#/people/${id}`}>Volver a su página</a>}
          </>
        }
      >
        {statement.data?.identidad_por_revisar && (
          <Notice tone="plain">
            Cambió su nombre, su DPI o su fecha de nacimiento, y eso está por revisar. La constancia lleva los
            datos aceptados.
          </Notice>
        )}
        <Loaded from={statement}>
          {(data) => (
            <>
              <Sheet of={data} />
              <Attachments of={data} />
            </>
          )}
        </Loaded>
      </Page>
    </div>
  );
}
