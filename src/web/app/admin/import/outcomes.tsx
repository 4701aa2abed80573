// What the confirmation says that an import does, and what it leaves undone.
import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { count, counted } from '../../../lib/format.js';
import { Notice } from '../../../ui/notice.js';
import { type Column, headingOf } from './column-choices.js';
import { isHold } from './questions.js';
import type { Props } from './states.js';

type Count = Schemas['ImportCount'];

export const items = (lines: string[]): VNode[] => lines.map((line, place) => <li key={place}>{line}</li>);

function Named({ title, names }: { title: string; names: string[] }): VNode | null {
  if (names.length === 0) return null;
  return (
    <p>
      <b>{title}:</b> {names.join(', ')}.
    </p>
  );
}

const withRows = ({ nombre, filas }: Count): string => `«${nombre}» (${counted(filas, 'fila')})`;
const quoted = (column: Column): string => `«${headingOf(column)}»`;
export const countIfAny = (total: number | false | undefined, one: string, many: string): string[] =>
  total ? [counted(total, one, many)] : [];

export const OldListNotice = ({ upload }: Props): VNode | null =>
  upload.parece_vieja ? (
    <Notice tone="warn">
      <b>Parece una lista vieja.</b> Ya se importó antes de la última, y puede quitar renovaciones.
    </Notice>
  ) : null;

export function Changes({ upload }: Props): VNode {
  const { personas: people, cambios = [], estados = [], puestos_nuevos = [] } = upload;
  const kinds = cambios.length > 0 && (
    <ul class="lines">
      {items(
        [...cambios]
          .sort((a, b) => b.filas - a.filas)
          .map(({ nombre, filas }) => `${nombre} (${count(filas)})`),
      )}
    </ul>
  );
  const skipped = [
    ...countIfAny(people?.con_cambios, 'persona con cambios', 'personas con cambios'),
    ...countIfAny(people?.bajas, 'baja', 'bajas'),
  ];
  return (
    <>
      {upload.actualizar && kinds && (
        <div>
          <b>Cambia en quienes ya están:</b>
          {kinds}
        </div>
      )}
      {!upload.actualizar && skipped.length > 0 && (
        <Notice tone="warn">
          <b>Queda sin aplicar: {skipped.join(' y ')}.</b> No está marcado «Aplicar los cambios y las bajas a
          quienes ya están».
          {kinds}
        </Notice>
      )}
      <Named title="Puestos nuevos, aún sin requisitos propios" names={puestos_nuevos.map(withRows)} />
      <Named
        title="Estados que son una suspensión"
        names={estados.filter(({ nombre }) => isHold(nombre, upload.suspensiones)).map(withRows)}
      />
    </>
  );
}

export function LeftOut({ upload }: Props): VNode {
  const { personas: people, columnas: columns, hojas, estados = [] } = upload;
  const harmless = estados.filter(({ nombre }) => !isHold(nombre, upload.suspensiones));
  const unwatched = columns.filter(({ papel_sugerido }) => papel_sugerido);
  return (
    <>
      {harmless.length + unwatched.length > 0 && (
        <Notice tone="warn">
          <Named title="Estados que no impiden conducir" names={harmless.map(withRows)} />
          <Named title="Fechas que no se vigilan" names={unwatched.map(quoted)} />
        </Notice>
      )}
      <Named title="Columnas que no se importan" names={columns.filter(({ campo }) => !campo).map(quoted)} />
      <Named
        title="Hojas que no se leen"
        names={hojas
          .filter((name) => !upload.todas_las_hojas && name !== upload.hoja)
          .map((name) => `«${name}»`)}
      />
      <Named
        title="Sin importar"
        names={countIfAny(upload.rechazadas, 'fila rechazada', 'filas rechazadas')}
      />
      <Named
        title="Siguen como están"
        names={[
          ...countIfAny(
            !upload.habilitar_regresos && people?.regresos,
            'persona de baja que viene en el archivo',
            'personas de baja que vienen en el archivo',
          ),
          ...countIfAny(
            !upload.deshabilitar_ausentes && people?.ausentes,
            'persona que no viene en el archivo',
            'personas que no vienen en el archivo',
          ),
          ...countIfAny(people?.sin_aceptar, 'cuenta sin aceptar', 'cuentas sin aceptar'),
        ]}
      />
    </>
  );
}
