// The confirmation names everyone whom the import disables or frees from a hold, and absent managers, who stay enabled.
import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { counted } from '../../../lib/format.js';
import { Paged } from '../../../ui/paged.js';
import { items } from './outcomes.js';
import { loadAbsent, loadRows } from './rows.js';
import { absentToDisable, type Props } from './states.js';

export const leaversOf = ({ actualizar, personas }: Schemas['Import']): number =>
  actualizar ? (personas?.bajas ?? 0) : 0;

const nameOf = ({ nombre, correo, lectura, fila }: Schemas['ImportRow']): string =>
  nombre || correo || lectura?.codigo_empleado || `Fila ${fila}`;

/** It scrolls, so a keyboard must be able to reach it. */
function Names({ names }: { names: string[] }): VNode {
  return (
    <ul class="lines leavers" tabIndex={0}>
      {items(names)}
    </ul>
  );
}

const RowNames = ({ upload, query }: Props & { query: Parameters<typeof loadRows>[1] }): VNode => (
  <Paged
    load={(cursor) => loadRows(upload, { ...query, cursor })}
    filter={query}
    rows={(page) => page.filas}
    empty="Nadie."
  >
    {(rows) => <Names names={rows.map(nameOf)} />}
  </Paged>
);

export function Freed({ upload }: Props): VNode | null {
  if (!upload.suspensiones_levantadas) return null;
  return (
    <div>
      <b>Se levanta la suspensión de {counted(upload.suspensiones_levantadas, 'persona')}:</b>
      <RowNames upload={upload} query={{ levantaSuspension: true }} />
    </div>
  );
}

export function Leavers({ upload }: Props): VNode {
  const [leaving, absent] = [leaversOf(upload), absentToDisable(upload)];
  const absentNames = (encargados: boolean): VNode => (
    <Paged
      load={(cursor) => loadAbsent(upload, { encargados, cursor })}
      filter={{ list: 'absent', encargados }}
      rows={(page) => page.ausentes}
      empty="Nadie."
    >
      {(rows) => <Names names={rows.map(({ nombre, departamento }) => `${nombre} (${departamento})`)} />}
    </Paged>
  );
  return (
    <>
      {leaving > 0 && (
        <div>
          <b>Se da de baja a {counted(leaving, 'persona')}, hoy o en la fecha que trae su fila:</b>
          <RowNames upload={upload} query={{ situacion: 'baja', resultado: 'actualizada' }} />
        </div>
      )}
      {absent > 0 && (
        <div>
          <b>
            Se deshabilita a {counted(absent, 'persona que no viene', 'personas que no vienen')} en el
            archivo:
          </b>
          {absentNames(false)}
        </div>
      )}
      {!!upload.personas?.encargados_ausentes && (
        <div>
          <b>Encargados que no vienen en el archivo, y no se deshabilitan:</b>
          {absentNames(true)}
        </div>
      )}
    </>
  );
}
