import type { VNode } from 'preact';
import { asFailure, type Schemas } from '../../../lib/api.js';
import { useSite } from '../../../lib/context.js';
import { counted } from '../../../lib/format.js';
import { refresh } from '../../../lib/load.js';
import { Choice, type Options } from '../../../ui/filters.js';
import { Card } from '../../../ui/page.js';
import { announce } from '../../../ui/toast.js';
import { adjust, type Props } from './states.js';

type Change = Schemas['UpdateImportRequest'];

const DATE_ORDERS: Options = [
  ['automatico', 'Según las demás'],
  ['dia_mes', '3 de abril'],
  ['mes_dia', '4 de marzo'],
];
const REPEATABLE = ['activo', 'deshabilitado', 'estado', 'usuarioCelular'];

/** If it fails, the new read puts the stored choice back on the screen. */
function change(upload: Schemas['Import'], body: Change): void {
  adjust(upload, body)
    .catch((error) => announce(`${asFailure(error).message}.`))
    .finally(refresh);
}

/** Every column as it stands, with one changed. A field moves from the column that had it. */
function columnsWith({ columnas }: Schemas['Import'], index: number, field: string): Change['columnas'] {
  const moves = !REPEATABLE.includes(field);
  return columnas.flatMap(({ indice, campo }) => {
    const chosen = indice === index ? field : campo === field && moves ? 'ninguno' : (campo ?? 'ninguno');
    // One that is in doubt stays so, until someone says what it is.
    if (indice !== index && !campo && columnas[indice]?.candidatos.length) return [];
    return { indice, campo: chosen as Schemas['ColumnField'] };
  });
}

const optionsOf = (entries: Schemas['CatalogEntry'][]): Options =>
  entries.map(({ id, nombre }) => [id, nombre]);

/** Asks once what a text such as "Xela" means, for all the rows that have it. */
export function UnknownValues({ upload }: Props): VNode | null {
  const { departamentos, tipos_licencia } = useSite().catalogs;
  const { equivalencias: answered, desconocidos } = upload;
  const values = [
    ...answered.map(({ campo, valor, id }) => ({ campo, valor, id: String(id), rows: '' })),
    ...desconocidos.map(({ campo, valor, filas }) => ({
      campo,
      valor,
      id: '',
      rows: counted(filas, 'fila'),
    })),
  ].sort((a, b) => a.valor.localeCompare(b.valor));
  if (values.length === 0) return null;

  function answer(campo: Schemas['ImportAliasField'], valor: string, id: string): void {
    const others = answered.filter((each) => each.campo !== campo || each.valor !== valor);
    change(upload, { equivalencias: id ? [...others, { campo, valor, id: Number(id) }] : others });
  }
  return (
    <Card
      title="Valores que no se reconocen"
      intro="Lo que elija vale para todas las filas que traen ese valor."
    >
      <div class="columns">
        {values.map(({ campo, valor, id, rows }) => (
          <div key={campo + valor}>
            <Choice
              label={`«${valor}» es`}
              options={[
                ['', 'Elija…'],
                ...optionsOf(campo === 'departamentoId' ? departamentos : tipos_licencia),
              ]}
              value={id}
              onChange={(chosen) => answer(campo, valor, chosen)}
            />
            <p class="detail">
              {campo === 'departamentoId' ? 'Departamento' : 'Tipo de licencia'}
              {rows && `, en ${rows}`}
            </p>
          </div>
        ))}
      </div>
    </Card>
  );
}

export function Reading({ upload }: Props): VNode {
  const { departamentos } = useSite().catalogs;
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
              onChange={(field) => field && change(upload, { columnas: columnsWith(upload, indice, field) })}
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
            onChange={(hoja) => change(upload, { hoja })}
          />
        )}
        <Choice
          label="Departamento, si falta"
          options={[['', 'Ninguno'], ...optionsOf(departamentos)]}
          value={String(upload.departamento_id ?? '')}
          onChange={(id) => change(upload, { departamentoId: id ? Number(id) : null })}
        />
        <Choice
          label="03/04/2030 significa"
          options={DATE_ORDERS}
          value={upload.orden_fechas}
          onChange={(order) => change(upload, { ordenFechas: order as Schemas['DateOrder'] })}
        />
      </div>
    </Card>
  );
}
