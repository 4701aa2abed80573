import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { api, call } from '../../../lib/api.js';
import { count, counted } from '../../../lib/format.js';
import { refresh, useLoad } from '../../../lib/load.js';
import { go } from '../../../lib/route.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Form } from '../../../ui/form.js';
import { Loaded } from '../../../ui/loaded.js';
import { Notice } from '../../../ui/notice.js';
import { Card, Page } from '../../../ui/page.js';
import { Choices } from './choices.js';
import { hasChangedSheets, useDraft } from './draft.js';
import { Identities } from './identities.js';
import { NewKinds } from './new-kinds.js';
import { NewJobs, Statuses, UnknownValues } from './questions.js';
import { Reading, UnreadSheets } from './reading.js';
import { ImportRows } from './rows.js';
import { hasStarted, isWorking, pathOf, type Props } from './states.js';
import { Totals } from './totals.js';

function Progress({ upload }: Props): VNode {
  const title = upload.estado === 'importando' ? 'Importando' : 'Revisando el archivo';
  const [filas, done] = [upload.filas, isWorking(upload) ? upload.filas_procesadas : 0];
  return (
    <Card title={title} intro="Puede cerrar esta página: el trabajo continúa.">
      <progress aria-label={title} max={filas || undefined} value={filas ? done : undefined} />
      <p role="status">{filas === null ? 'Leyendo…' : `${count(done)} de ${counted(filas, 'fila')}`}</p>
    </Card>
  );
}

function Discard({ upload }: Props): VNode {
  async function discard(): Promise<void> {
    await call(api.DELETE('/api/imports/{importId}', { params: { path: pathOf(upload) } }));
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

function ImportPage({ upload, askedAt }: Props & { askedAt: number }): VNode {
  const draft = useDraft(upload, askedAt);
  const { isBusy } = draft;
  const reported = !isBusy && upload.filas_procesadas > 0;
  const isOpen = !hasStarted(upload);
  return (
    <Page
      title={upload.nombre}
      actions={
        <>
          <a class="button quiet" href="#/imports">
            Todas las importaciones
          </a>
          {isOpen && (
            <button type="button" class="quiet" onClick={() => draft.change({})}>
              Revisar de nuevo
            </button>
          )}
          {isOpen && <Discard upload={upload} />}
        </>
      }
    >
      {isBusy ? (
        <Progress upload={upload} />
      ) : (
        upload.problema && <Notice tone="bad">{upload.problema}.</Notice>
      )}
      {!isBusy && upload.filas === 0 && <Notice tone="warn">{upload.avisos[0]}.</Notice>}
      {isOpen && <UnreadSheets {...draft} />}
      {reported && <Totals upload={upload} />}
      {isOpen && draft.upload.columnas.length + draft.upload.hojas.length > 0 && (
        <>
          <UnknownValues {...draft} />
          {!hasChangedSheets(draft) && <Identities {...draft} />}
          {!hasChangedSheets(draft) && <NewKinds {...draft} />}
          <Statuses {...draft} />
          <NewJobs {...draft} />
          <Choices {...draft} />
          <Reading {...draft} />
        </>
      )}
      {reported && (
        <div id="import-rows">
          <ImportRows upload={upload} />
        </div>
      )}
    </Page>
  );
}

export function Import({ id }: { id: number }): VNode {
  const loading = useLoad(async () => ({
    askedAt: performance.now(),
    upload: await call(api.GET('/api/imports/{importId}', { params: { path: { importId: id } } })),
  }));
  useEffect(() => {
    if (!loading.data || !isWorking(loading.data.upload)) return;
    const timer = setTimeout(refresh, 700);
    return () => clearTimeout(timer);
  }, [loading.data, loading.failure]);
  if (loading.failure?.code === 'import_not_found')
    return <Page title="Importación no encontrada" intro="Fue descartada, o ya caducó." />;
  return <Loaded from={loading}>{(read) => <ImportPage key={id} {...read} />}</Loaded>;
}
