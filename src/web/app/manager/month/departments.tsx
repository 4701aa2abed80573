import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { count } from '../../../lib/format.js';
import { Table } from '../../../ui/table.js';
import { headcount, percent, UNKNOWN, wait } from './wording.js';

type Figures = Schemas['MonthFigures'];

function changeOf({ tendencia, cambio_puntos: points }: Figures): string {
  if (points === null) return UNKNOWN;
  return tendencia === 'igual'
    ? 'Casi igual'
    : `${points > 0 ? 'Subió' : 'Bajó'} ${Math.abs(points).toFixed(1)}`;
}

function renewalsOf({ renovaciones_licencias: licenses, renovaciones_papeles: papers }: Figures): string {
  if (!licenses) return UNKNOWN;
  const [inTime, late] = [licenses.a_tiempo + (papers?.a_tiempo ?? 0), licenses.tarde + (papers?.tarde ?? 0)];
  return inTime + late > 0 ? `${count(inTime)} de ${count(inTime + late)}` : 'No hubo';
}

function waitOf({ revisiones }: Figures): string {
  if (!revisiones) return UNKNOWN;
  return revisiones.mediana_horas === null ? 'No hubo' : wait(revisiones.mediana_horas);
}

const known = (value: number | undefined): string => (value === undefined ? UNKNOWN : count(value));

export function Departments({ report }: { report: Schemas['MonthlyReport'] }): VNode {
  const rows = report.departamentos.flatMap(({ departamento_nombre: name, cifras }) =>
    cifras.meses.slice(-1).map((share) => ({ ...cifras, name, share })),
  );
  return (
    <section>
      <h3>Por departamento</h3>
      <Table
        label="Por departamento"
        rows={rows}
        columns={{
          Departamento: ({ name }) => <b>{name}</b>,
          'Podían conducir': ({ share }) => percent(share),
          'Cambio, en puntos': changeOf,
          [report.en_curso ? 'Pueden hoy' : 'Podían al cierre']: ({ share }) => headcount(share),
          'Renovaciones a tiempo': renewalsOf,
          'Días con algo vencido': ({ vencidos }) => known(vencidos?.dias),
          'Espera de revisión': waitOf,
          Llamadas: ({ llamadas }) => known(llamadas?.total),
          'Por vencer en 90 días': ({ por_vencer }) => known(por_vencer?.total),
        }}
      />
    </section>
  );
}
