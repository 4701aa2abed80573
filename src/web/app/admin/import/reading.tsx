import type { VNode } from 'preact';
import { api, asFailure, call, type Schemas } from '../../../lib/api.js';
import { refresh } from '../../../lib/load.js';
import { Checkbox } from '../../../ui/fields.js';
import { Choice, type Options } from '../../../ui/filters.js';
import { Card } from '../../../ui/page.js';
import { announce } from '../../../ui/toast.js';

type Change = Schemas['UpdateImportRequest'];

const DATE_ORDERS: Options = [
  ['automatico', 'Según las demás fechas'],
  ['dia_mes', '3 de abril'],
  ['mes_dia', '4 de marzo'],
];

/** Every column as it stands, with one changed. A field moves from the column that had it. */
function columnsWith({ columnas }: Schemas['Import'], index: number, field: string): Change['columnas'] {
  const several = ['activo', 'deshabilitado', 'estado'].includes(field);
  return columnas.flatMap(({ indice, campo }) => {
    const chosen = indice === index ? field : campo === field && !several ? 'ninguno' : (campo ?? 'ninguno');
    // One that is in doubt stays so, until someone says what it is.
    if (indice !== index && !campo && columnas[indice]?.candidatos.length) return [];
    return { indice, campo: chosen as Schemas['ColumnField'] };
  });
}

/** How the file is read. Each change starts the dry run again. */
export function Reading({ upload }: { upload: Schemas['Import'] }): VNode {
  function change(body: Change): void {
    const params = { path: { importId: upload.importacion_id } };
    call(api.PATCH('/api/imports/{importId}', { params, body }))
      .catch((error) => announce(`${asFailure(error).message}.`))
      .finally(refresh);
  }
  const fields: Options = [
    ['ninguno', 'No usar'],
    ...upload.campos.map(({ campo, nombre }): Options[0] => [campo, nombre]),
  ];
  return (
    <Card title="Cómo se lee el archivo" intro="Revise qué dato hay en cada columna.">
      <div class="columns">
        {upload.columnas.map(({ indice, encabezado, ejemplo, campo, candidatos }) => (
          <div key={indice}>
            <Choice
              label={encabezado || `Columna ${indice + 1}`}
              options={!campo && candidatos.length > 0 ? [['', 'Elija…'], ...fields] : fields}
              value={campo ?? (candidatos.length > 0 ? '' : 'ninguno')}
              onChange={(field) => field && change({ columnas: columnsWith(upload, indice, field) })}
            />
            <p class="detail">{ejemplo && `Ej.: ${ejemplo}`}</p>
          </div>
        ))}
      </div>
      <div class="columns divided">
        {upload.hojas.length > 1 && (
          <Choice
            label="Hoja"
            options={upload.hojas.map((name) => [name, name])}
            value={upload.hoja ?? ''}
            onChange={(hoja) => change({ hoja })}
          />
        )}
        <Choice
          label="03/04/2030 significa"
          options={DATE_ORDERS}
          value={upload.orden_fechas}
          onChange={(order) => change({ ordenFechas: order as Schemas['DateOrder'] })}
        />
      </div>
      <div>
        <Checkbox checked={upload.invitar} onChange={(invitar) => change({ invitar })}>
          Invitar por correo a cada persona nueva
        </Checkbox>
        <Checkbox checked={upload.actualizar} onChange={(actualizar) => change({ actualizar })}>
          Actualizar a quienes ya tienen cuenta
        </Checkbox>
      </div>
    </Card>
  );
}
