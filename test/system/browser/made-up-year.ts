// The fullest report that must print on one page: every department of the default catalog, and ten kinds of paper.
import type { Schemas } from '../../../src/contract/types.js';
import { monthsAfter, periodOf } from '../../../src/features/monthly/period.js';
import { trendOf } from '../../../src/features/monthly/trend.js';
import { KINDS } from '../../support/wide-people.js';

const DEPARTMENTS = `Alta Verapaz, Baja Verapaz, Chimaltenango, Chiquimula, El Progreso, Escuintla, Guatemala, Huehuetenango, Izabal, Jalapa, Jutiapa, Petén, Quetzaltenango, Quiché, Retalhuleu, Sacatepéquez, San Marcos, Santa Rosa, Sololá, Suchitepéquez, Totonicapán, Zacapa`;

/** The record begins on the 12th of the third month. From then on the share moves by `step` points a month. */
function figuresOf(mes: string, people: number, step: number): Schemas['MonthFigures'] {
  const { months, ahead } = periodOf(mes, `${monthsAfter(mes, 1)}-01`);
  const meses = months.map(({ name, first }, at) => {
    const porcentaje = 80 + at * step;
    const known = {
      desde: at === 2 ? `${name}-12` : first,
      ...{ dias_persona: people * 30, dias_podian: Math.round(people * 0.3 * porcentaje), porcentaje },
      ...{ personas: people, podian: Math.round((people * porcentaje) / 100) },
    };
    const unknown = Object.fromEntries(Object.keys(known).map((field) => [field, null]));
    return { mes: name, ...known, ...(at < 2 && unknown) };
  });
  const tipos = [{ nombre: 'Licencias' }, ...KINDS].map(({ nombre }, at) => ({
    papel_tipo: at || null,
    nombre,
    total: 12,
  }));
  return {
    ...trendOf(meses, false),
    meses,
    renovaciones_licencias: { a_tiempo: 9, tarde: 3 },
    renovaciones_papeles: { a_tiempo: 140, tarde: 32 },
    vencidos: { dias: 1240, dias_sin_conducir: 310, personas: 64 },
    revisiones: { resueltas: 85, mediana_horas: 20, maxima_horas: 200, abiertas: 6, mas_antigua_horas: 90 },
    llamadas: { total: 100, sin_respuesta: 30, avisado: 45, promete: 23, numero_equivocado: 2 },
    por_vencer: { desde: ahead.first, hasta: ahead.last, total: 132, personas: 110, tipos },
  };
}

export const madeUpYear = (mes: string): Schemas['MonthlyReport'] => ({
  mes,
  hasta: periodOf(mes, `${monthsAfter(mes, 1)}-01`).month.last,
  en_curso: false,
  toda_la_empresa: true,
  total: figuresOf(mes, 3520, 1.5),
  departamentos: DEPARTMENTS.split(', ').map((departamento_nombre, at) => ({
    departamento_id: at + 1,
    departamento_nombre,
    cifras: figuresOf(mes, 160, (at % 3) - 1),
  })),
});
