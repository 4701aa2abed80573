import type { ComponentChildren, VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { counted, day, joinDetails } from '../../../lib/format.js';
import { route } from '../../../lib/route.js';
import { Filter, type Options } from '../../../ui/filters.js';
import { Badge, type Tone } from '../../../ui/notice.js';
import { Card } from '../../../ui/page.js';
import { Paged } from '../../../ui/paged.js';
import { Table } from '../../../ui/table.js';
import { absentToDisable, hasStarted, pathOf, type Props } from './states.js';

type Row = Schemas['ImportRow'];
type Query = {
  levantaSuspension?: boolean;
  resultado?: Schemas['ImportOutcome'];
  situacion?: Schemas['ImportSituation'];
  observadas?: boolean;
  conPregunta?: boolean;
};

/** The keys are the values of `ver` in the address. */
const VIEWS: Record<string, [label: string, query: Query]> = {
  nueva: ['Personas nuevas', { situacion: 'nueva' }],
  cambio: ['Con cambios', { situacion: 'cambio' }],
  baja: ['Bajas', { situacion: 'baja' }],
  regreso: ['Regresan', { situacion: 'regreso' }],
  igual: ['Sin cambios', { situacion: 'igual' }],
  sin_aceptar: ['Cuentas sin aceptar', { situacion: 'sin_aceptar' }],
  observadas: ['Con observaciones', { observadas: true }],
  rechazada: ['Rechazadas', { resultado: 'rechazada' }],
  en_espera: ['En espera', { situacion: 'en_espera' }],
};

function badgeOf({ resultado, situacion }: Row): [Tone, string] {
  if (resultado === 'rechazada') return ['bad', 'Rechazada'];
  if (resultado === 'importada') return ['good', 'Nueva'];
  if (resultado === 'actualizada')
    return ['warn', situacion === 'baja' ? 'Baja' : situacion === 'regreso' ? 'Regresa' : 'Con cambios'];
  if (situacion === 'en_espera') return ['warn', 'En espera'];
  return situacion === 'sin_aceptar' ? ['warn', 'Cuenta sin aceptar'] : ['plain', 'Se omite'];
}

function Name({ row: { nombre, lectura, usuario_id: id } }: { row: Row }): VNode {
  // "Surnames, given names" shows how the import split the name.
  const name = lectura?.apellidos && lectura.nombres ? `${lectura.apellidos}, ${lectura.nombres}` : nombre;
  return id ? (
    <a class="name" href={`#/people/${id}`}>
      {name}
    </a>
  ) : (
    <b>{name || 'Sin nombre'}</b>
  );
}

/** Who a row is, and where it stands in the file. */
export function Who({ upload, row }: Props & { row: Row }): VNode {
  const sheet = upload.hojas[row.hoja ?? -1];
  const place = sheet ? `Hoja «${sheet}», fila ${row.fila}` : `Fila ${row.fila}`;
  return (
    <>
      <Name row={row} />
      <p class="detail">{joinDetails([place, row.lectura?.codigo_empleado, row.correo])}</p>
    </>
  );
}

export const details = (lines: string[]): VNode[] =>
  lines.map((line) => (
    <p key={line} class="detail">
      {line}
    </p>
  ));

function Papers({ papers = [] }: { papers?: string[] }): VNode {
  if (papers.length <= 2) return <>{details(papers)}</>;
  return (
    <details>
      <summary>{counted(papers.length, 'papel', 'papeles')}</summary>
      {details(papers)}
    </details>
  );
}

const rowColumns = (upload: Schemas['Import']): Record<string, (row: Row) => ComponentChildren> => ({
  'Apellidos, nombres': (row) => (
    <>
      <Who upload={upload} row={row} />
      <Papers papers={row.lectura?.papeles} />
    </>
  ),
  Departamento: ({ lectura }) => (
    <>
      {lectura?.departamento ?? '—'}
      {lectura?.puesto && <p class="detail">{lectura.puesto}</p>}
    </>
  ),
  Licencia: ({ lectura }) => {
    const expiry = lectura?.licencia_fecha_vencimiento;
    return [lectura?.licencia_tipo, expiry && day(expiry)].filter(Boolean).join('\u00A0·\u00A0') || '—';
  },
  Resultado: (row) => (
    <>
      <Badge tone={badgeOf(row)[0]}>{badgeOf(row)[1]}</Badge>
      {details(row.causas)}
    </>
  ),
});

export const loadRows = (
  upload: Schemas['Import'],
  query: Query & { cursor?: string },
): Promise<Schemas['ImportRowPage']> =>
  call(api.GET('/api/imports/{importId}/rows', { params: { path: pathOf(upload), query } }));

export const loadAbsent = (
  upload: Schemas['Import'],
  query: { encargados?: boolean; cursor?: string },
): Promise<Schemas['ImportAbsentPage']> =>
  call(api.GET('/api/imports/{importId}/absent', { params: { path: pathOf(upload), query } }));

const ABSENT_COLUMNS: Record<string, (person: Schemas['ImportAbsentPerson']) => ComponentChildren> = {
  Persona: ({ usuario_id, nombre }) => (
    <a class="name" href={`#/people/${usuario_id}`}>
      {nombre}
    </a>
  ),
  Código: ({ codigo_empleado }) => codigo_empleado ?? '—',
  Departamento: ({ departamento }) => departamento,
};

export const PARTIAL =
  'Este archivo trae solo las filas corregidas de otro, así que nadie cuenta como ausente.';

function absentIntro(upload: Schemas['Import']): string | undefined {
  if (upload.es_parcial) return undefined;
  if (hasStarted(upload) && absentToDisable(upload) > 0)
    return 'No venían en el archivo, y se deshabilitaron.';
  return 'Están en los departamentos que cubre el archivo, pero no vienen en él.';
}

function Absent({ upload }: Props): VNode {
  const { ausentes = 0, encargados_ausentes: managers = 0 } = upload.personas ?? {};
  const list = (label: string, encargados: boolean): VNode => (
    <Paged
      load={(cursor) => loadAbsent(upload, { encargados, cursor })}
      filter={{ encargados, pasada: upload.pasada }}
      rows={(page) => page.ausentes}
      empty={managers > 0 ? 'Ya no están en el registro.' : 'No falta nadie.'}
    >
      {(people) => <Table label={label} rows={people} columns={ABSENT_COLUMNS} />}
    </Paged>
  );
  if (upload.es_parcial) return <p class="empty">{PARTIAL}</p>;
  return (
    <>
      {(ausentes > 0 || managers === 0) && list('Ausentes', false)}
      {managers > 0 && (
        <>
          <p class="divided">
            <b>Encargados que no vienen.</b> Una lista nunca los deshabilita: si alguno ya no trabaja aquí,
            dele de baja en su página.
          </p>
          {list('Encargados ausentes', true)}
        </>
      )}
    </>
  );
}

export function ImportRows({ upload }: Props): VNode {
  const { ver = '' } = route.use().query;
  const options: Options = [
    ...Object.entries(VIEWS).map(([view, [label]]): Options[0] => [view, label]),
    ['ausentes', 'Ausentes'],
  ];
  const filter = { ver, pasada: upload.pasada };
  return (
    <Card
      title={ver === 'ausentes' ? 'Ausentes del archivo' : 'Fila por fila'}
      intro={ver === 'ausentes' ? absentIntro(upload) : 'Cada dato aparece tal como se leyó.'}
      actions={<Filter name="ver" label="Mostrar" all="Todas las filas" options={options} />}
    >
      {ver === 'ausentes' ? (
        <Absent upload={upload} />
      ) : (
        <Paged
          load={(cursor) => loadRows(upload, { ...VIEWS[ver]?.[1], cursor })}
          filter={filter}
          rows={(page) => page.filas}
          empty="No hay filas de ese tipo."
        >
          {(rows) => <Table label="Filas" rows={rows} columns={rowColumns(upload)} wide="Resultado" />}
        </Paged>
      )}
    </Card>
  );
}
