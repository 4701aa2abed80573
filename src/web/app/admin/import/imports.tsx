import type { VNode } from 'preact';
import { api, call } from '../../../lib/api.js';
import { useSite } from '../../../lib/context.js';
import { asBase64, saveFile } from '../../../lib/files.js';
import { moment, todayIn } from '../../../lib/format.js';
import { go } from '../../../lib/route.js';
import { ActionButton } from '../../../ui/action-button.js';
import { FileField } from '../../../ui/fields.js';
import { fieldFailure, type Values } from '../../../ui/form-values.js';
import { Form } from '../../../ui/form.js';
import { Icon } from '../../../ui/icon.js';
import { Badge } from '../../../ui/notice.js';
import { Card, Page } from '../../../ui/page.js';
import { Paged } from '../../../ui/paged.js';
import { stateOf } from './states.js';

const MOST_MEGABYTES = 5;

async function upload(values: Values): Promise<void> {
  const file = values.file('contenido');
  if (!file?.size) throw fieldFailure('contenido', 'Elija un archivo que tenga datos');
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw fieldFailure('contenido', `Pesa más de ${MOST_MEGABYTES} MB. Divídalo en varios archivos`);
  const body = {
    nombre: file.name.slice(0, 255),
    contenido: await asBase64(file),
    actualizar: true,
    conservarColumnas: true,
  };
  go(`/imports/${(await call(api.POST('/api/imports', { body }))).importacion_id}`);
}

export function Imports(): VNode {
  const zone = useSite().settings.zona_horaria;
  async function download(): Promise<void> {
    saveFile(`personas-${todayIn(zone)}.xlsx`, await call(api.GET('/api/sheet', { parseAs: 'blob' })));
  }
  return (
    <Page
      title="Importar una lista"
      intro="Suba la lista de su oficina tal como está, con o sin correos. Nada se guarda hasta que usted la revise."
    >
      <div class="stack narrow">
        <div class="card">
          <Form send={upload} button="Revisar el archivo">
            <FileField
              name="contenido"
              label="Archivo"
              accept=".csv,.txt,.xlsx,.xls"
              hint={`Excel (.xlsx) o CSV, de hasta ${MOST_MEGABYTES} MB.`}
            />
          </Form>
        </div>
        <Card
          title="La hoja completa"
          intro="Una fila por persona, con todos sus datos y papeles aceptados. Puede corregirla en Excel y subirla aquí."
          actions={
            <ActionButton run={download}>
              <Icon name="download" /> Descargar la hoja
            </ActionButton>
          }
        />
        <Card title="Importaciones recientes">
          <Paged
            load={(cursor) => call(api.GET('/api/imports', { params: { query: { cursor } } }))}
            rows={(page) => page.importaciones}
            empty="No hay ninguna."
          >
            {(imports) => (
              <ul class="rows">
                {imports.map((each) => (
                  <li key={each.importacion_id}>
                    <div>
                      <a class="name" href={`#/imports/${each.importacion_id}`}>
                        {each.nombre}
                      </a>
                      <p class="detail">{moment(each.creado_en, zone)}</p>
                    </div>
                    <Badge tone={stateOf(each)[0]}>{stateOf(each)[1]}</Badge>
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        </Card>
      </div>
    </Page>
  );
}
