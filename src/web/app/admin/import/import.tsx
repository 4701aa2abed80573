import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { api, call, type Schemas } from '../../../lib/api.js';
import { count, counted } from '../../../lib/format.js';
import { refresh, useLoad } from '../../../lib/load.js';
import { go } from '../../../lib/route.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Form } from '../../../ui/form.js';
import { Icon } from '../../../ui/icon.js';
import { Loaded } from '../../../ui/loaded.js';
import { Notice } from '../../../ui/notice.js';
import { Card, Page } from '../../../ui/page.js';
import { Reading } from './reading.js';
import { ImportRows } from './rows.js';
import { hasStarted, IMPORT_STATES, isWorking, OUTCOMES } from './states.js';

type Props = { upload: Schemas['Import'] };

const messagesOf = ({ invitaciones, recordatorios }: Schemas['Import']): string =>
  `${counted(invitaciones, 'invitación', 'invitaciones')} y ${counted(recordatorios, 'recordatorio')}`;

function Progress({ upload: { estado, filas, filas_procesadas: done } }: Props): VNode {
  const title = estado === 'revisando' ? 'Revisando el archivo' : 'Importando';
  return (
    <Card title={title} intro="Puede cerrar esta página: el trabajo continúa.">
      <progress aria-label={title} max={filas || undefined} value={filas ? done : undefined} />
      <p role="status">{filas === null ? 'Leyendo…' : `${count(done)} de ${counted(filas, 'fila')}`}</p>
    </Card>
  );
}

function Totals({ upload }: Props): VNode {
  const params = { path: { importId: upload.importacion_id } };
  const [started, changes] = [hasStarted(upload), upload.importadas + upload.actualizadas];
  const run = (
    <DialogButton class="primary" label="Importar" title={`¿Importar ${counted(changes, 'fila')}?`}>
      <Form send={() => call(api.POST('/api/imports/{importId}/run', { params }))} button="Sí, importar">
        <p>
          Saldrán {messagesOf(upload)}. {upload.rechazadas > 0 && 'Las filas rechazadas quedan fuera.'}
        </p>
      </Form>
    </DialogButton>
  );
  return (
    <Card
      title={started ? IMPORT_STATES[upload.estado][1] : 'Así quedaría'}
      intro={`${started ? 'Van en camino' : 'Aún no se guarda nada. Al importar saldrán'} ${messagesOf(upload)}.`}
      actions={!started && changes > 0 && run}
    >
      <div class="counts wide">
        {Object.values(OUTCOMES).map(({ tone, many, total }) => (
          <div key={total} class={`card ${tone}`}>
            <span>
              <Icon name={tone} /> {many}
            </span>
            <b>{count(upload[total])}</b>
          </div>
        ))}
      </div>
      {upload.avisos.map((remark) => (
        <p key={remark} class="detail">
          {remark}.
        </p>
      ))}
    </Card>
  );
}

function Discard({ upload }: Props): VNode {
  async function discard(): Promise<void> {
    await call(
      api.DELETE('/api/imports/{importId}', { params: { path: { importId: upload.importacion_id } } }),
    );
    go('/imports');
  }
  return (
    <DialogButton class="quiet danger" label="Descartar" title="¿Descartar este archivo?">
      <Form send={discard} button="Sí, descartar" done="Archivo descartado." danger>
        <p>Se borra el archivo y su revisión. No cambia a ninguna persona.</p>
      </Form>
    </DialogButton>
  );
}

export function Import({ id }: { id: number }): VNode {
  const loading = useLoad(() =>
    call(api.GET('/api/imports/{importId}', { params: { path: { importId: id } } })),
  );
  useEffect(() => {
    if (!loading.data || !isWorking(loading.data)) return;
    const timer = setTimeout(refresh, 700);
    return () => clearTimeout(timer);
  }, [loading.data, loading.failure]);
  if (loading.failure?.code === 'import_not_found')
    return <Page title="Importación no encontrada" intro="Fue descartada, o ya caducó." />;
  return (
    <Loaded from={loading}>
      {(upload) => {
        const reported = !isWorking(upload) && upload.filas_procesadas > 0;
        return (
          <Page
            title={upload.nombre}
            intro={<a href="#/imports">Todas las importaciones</a>}
            actions={!hasStarted(upload) && <Discard upload={upload} />}
          >
            {isWorking(upload) ? (
              <Progress upload={upload} />
            ) : (
              upload.problema && <Notice tone="bad">{upload.problema}.</Notice>
            )}
            {reported && <Totals upload={upload} />}
            {!hasStarted(upload) && upload.columnas.length + upload.hojas.length > 0 && (
              <Reading upload={upload} />
            )}
            {/* Rows that were read beside the report may be older than it: a dry run can end in between. */}
            {reported && <ImportRows key={JSON.stringify(upload)} upload={upload} />}
          </Page>
        );
      }}
    </Loaded>
  );
}
