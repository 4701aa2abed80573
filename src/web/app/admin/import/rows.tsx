import type { ComponentChildren, VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { route } from '../../../lib/route.js';
import { Filter, type Options } from '../../../ui/filters.js';
import { Badge } from '../../../ui/notice.js';
import { Card } from '../../../ui/page.js';
import { Paged } from '../../../ui/paged.js';
import { Table } from '../../../ui/table.js';
import { OUTCOMES } from './states.js';

const ROW_COLUMNS: Record<string, (row: Schemas['ImportRow']) => ComponentChildren> = {
  Persona: ({ fila, nombre, correo }) => (
    <>
      <b>{nombre || 'Sin nombre'}</b>
      <p class="detail">{[`Fila ${fila}`, correo].filter(Boolean).join(' · ')}</p>
    </>
  ),
  Resultado: ({ resultado, causas }) => (
    <>
      <Badge tone={OUTCOMES[resultado].tone}>{OUTCOMES[resultado].one}</Badge>
      {causas.map((cause) => (
        <p key={cause} class="detail">
          {cause}
        </p>
      ))}
    </>
  ),
  Mensajes: ({ mensajes }) => mensajes,
};

export function ImportRows({ upload }: { upload: Schemas['Import'] }): VNode {
  const resultado = route.use().query.resultado as Schemas['ImportOutcome'] | undefined;
  const path = { importId: upload.importacion_id };
  const options: Options = Object.entries(OUTCOMES).map(([outcome, { many }]) => [outcome, many]);
  return (
    <Card
      title="Fila por fila"
      actions={<Filter name="resultado" label="Mostrar" all="Todas" options={options} />}
    >
      <Paged
        load={(cursor) =>
          call(api.GET('/api/imports/{importId}/rows', { params: { path, query: { resultado, cursor } } }))
        }
        filter={{ resultado }}
        rows={(page) => page.filas}
        empty="No hay filas con ese resultado."
      >
        {(rows) => <Table label="Filas" rows={rows} columns={ROW_COLUMNS} />}
      </Paged>
    </Card>
  );
}
