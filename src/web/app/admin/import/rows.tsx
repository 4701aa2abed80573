import type { ComponentChildren, VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { day } from '../../../lib/format.js';
import { route } from '../../../lib/route.js';
import { Filter, type Options } from '../../../ui/filters.js';
import { Badge, type Tone } from '../../../ui/notice.js';
import { Card } from '../../../ui/page.js';
import { Paged } from '../../../ui/paged.js';
import { Table } from '../../../ui/table.js';
import { hasStarted, pathOf, type Props } from './states.js';

type Row = Schemas['ImportRow'];
type Query = {
  resultado?: Schemas['ImportOutcome'];
  situacion?: Schemas['ImportSituation'];
  observadas?: boolean;
};

/** By the value of `ver` in the address. */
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
  // Written this way, the name shows how it was split.
  const name = lectura?.apellidos && lectura.nombres ? `${lectura.apellidos}, ${lectura.nombres}` : nombre;
  return id ? (
    <a class="name" href={`#/people/${id}`}>
      {name}
    </a>
  ) : (
    <b>{name || 'Sin nombre'}</b>
  );
}

const ROW_COLUMNS: Record<string, (row: Row) => ComponentChildren> = {
  'Apellidos, nombres': (row) => (
    <>
      <Name row={row} />
      <p class="detail">
        {[`Fila ${row.fila}`, row.lectura?.codigo_empleado, row.correo].filter(Boolean).join(' · ')}
      </p>
    </>
  ),
  Departamento: ({ lectura }) => lectura?.departamento ?? '—',
  Licencia: ({ lectura }) => {
    const expiry = lectura?.licencia_fecha_vencimiento;
    return [lectura?.licencia_tipo, expiry && day(expiry)].filter(Boolean).join('\u00A0·\u00A0') || '—';
  },
  Resultado: (row) => (
    <>
      <Badge tone={badgeOf(row)[0]}>{badgeOf(row)[1]}</Badge>
      {row.causas.map((cause) => (
        <p key={cause} class="detail">
          {cause}
        </p>
      ))}
    </>
  ),
};

export const loadRows = (
  upload: Schemas['Import'],
  query: Query & { cursor?: string },
): Promise<Schemas['ImportRowPage']> =>
  call(api.GET('/api/imports/{importId}/rows', { params: { path: pathOf(upload), query } }));

export const loadAbsent = (
  upload: Schemas['Import'],
  cursor?: string,
): Promise<Schemas['ImportAbsentPage']> =>
  call(api.GET('/api/imports/{importId}/absent', { params: { path: pathOf(upload), query: { cursor } } }));

const ABSENT_COLUMNS: Record<string, (person: Schemas['ImportAbsentPerson']) => ComponentChildren> = {
  Persona: ({ usuario_id, nombre }) => (
    <a class="name" href={`#/people/${usuario_id}`}>
      {nombre}
    </a>
  ),
  Código: ({ codigo_empleado }) => codigo_empleado ?? '—',
  Departamento: ({ departamento }) => departamento,
};

function absentIntro(upload: Schemas['Import']): string {
  if (hasStarted(upload) && upload.deshabilitar_ausentes)
    return 'No venían en el archivo, y se deshabilitaron.';
  return 'Están en los departamentos que cubre el archivo, pero no vienen en él.';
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
        <Paged
          key="absent"
          load={(cursor) => loadAbsent(upload, cursor)}
          filter={filter}
          rows={(page) => page.ausentes}
          empty="No falta nadie."
        >
          {(people) => <Table label="Ausentes" rows={people} columns={ABSENT_COLUMNS} />}
        </Paged>
      ) : (
        <Paged
          key="rows"
          load={(cursor) => loadRows(upload, { ...VIEWS[ver]?.[1], cursor })}
          filter={filter}
          rows={(page) => page.filas}
          empty="No hay filas de ese tipo."
        >
          {(rows) => <Table label="Filas" rows={rows} columns={ROW_COLUMNS} wide="Resultado" />}
        </Paged>
      )}
    </Card>
  );
}
