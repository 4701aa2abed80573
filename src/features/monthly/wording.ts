// What the mail says of a month.
import type { Schemas } from '../../contract/types.js';
import type { Content, Section } from '../../core/outbox/layout.js';
import { spanishDay } from '../../platform/calendar.js';
import { counted } from '../../platform/text.js';
import { spanishMonth } from './period.js';

type Figures = Schemas['MonthFigures'];
type Line = Section['people'][number];

const titleOf = (month: string): string => `${spanishMonth(month)} de ${month.slice(0, 4)}`;

const wait = (hours: number): string =>
  hours < 48 ? counted(hours, 'hora') : `${Math.ceil(hours / 24)} días`;

const aboutRenewals = ({ a_tiempo, tarde }: Schemas['MonthRenewals']): string =>
  `${a_tiempo} a tiempo y ${tarde} tarde`;

const aboutLapses = ({ dias, dias_sin_conducir, personas }: Schemas['MonthLapses']): string =>
  dias === 0
    ? 'Ninguno'
    : `${counted(dias, 'día')}, de ${counted(personas, 'persona')}; ${dias_sin_conducir} sin poder conducir por eso`;

const aboutReviews = (reviews: Schemas['MonthReviews']): string =>
  [
    counted(reviews.resueltas, 'resuelta'),
    reviews.mediana_horas !== null && `, con una espera típica de ${wait(reviews.mediana_horas)}`,
    `; ${counted(reviews.abiertas, 'pendiente')} al cierre`,
    reviews.mas_antigua_horas !== null && `, con hasta ${wait(reviews.mas_antigua_horas)} de espera`,
  ]
    .filter(Boolean)
    .join('');

const aboutCalls = ({
  total,
  avisado,
  promete,
  sin_respuesta,
  numero_equivocado,
}: Schemas['MonthCalls']): string =>
  total === 0
    ? 'Ninguna'
    : `${total} en total. Se le avisó: ${avisado}; promete renovar: ${promete}; no contestó: ${sin_respuesta}; número equivocado: ${numero_equivocado}`;

const aboutDue = ({ tipos }: Schemas['MonthOutlook']): string =>
  tipos.map(({ nombre, total }) => `${nombre}: ${total}`).join('; ') || 'Nada';

function linesOf(figures: Figures): Line[] {
  const { renovaciones_licencias: licenses, renovaciones_papeles: papers } = figures;
  const { vencidos, revisiones, llamadas, por_vencer: due } = figures;
  return [
    licenses && { name: 'Licencias renovadas', note: aboutRenewals(licenses) },
    papers && { name: 'Otros papeles renovados', note: aboutRenewals(papers) },
    vencidos && { name: 'Días con algo vencido', note: aboutLapses(vencidos) },
    revisiones && { name: 'Revisiones de licencias y papeles', note: aboutReviews(revisiones) },
    llamadas && { name: 'Llamadas anotadas', note: aboutCalls(llamadas) },
    due && { name: `Por vencer hasta el ${spanishDay(due.hasta)}`, note: aboutDue(due) },
  ].filter((line) => line !== null);
}

function aboutChange({ tendencia, cambio_puntos: points }: Figures): string {
  if (points === null) return '';
  if (tendencia === 'igual') return ' (casi igual)';
  return ` (${points > 0 ? 'subió' : 'bajó'} ${counted(Math.abs(points), 'punto')})`;
}

function aboutDepartment(figures: Figures): string {
  const share = figures.meses.at(-1);
  if (!share?.desde) return 'Sin datos';
  return `${share.porcentaje}%${aboutChange(figures)}; al cierre, ${share.podian} de ${share.personas}`;
}

const factOf = ({ mes, desde, porcentaje }: Schemas['MonthShare']): [string, string] => [
  titleOf(mes),
  desde === null
    ? 'Sin datos'
    : `${porcentaje}%${desde.endsWith('-01') ? '' : `, desde el ${spanishDay(desde)}`}`,
];

/** Words the report of the whole firm for a month that has ended. Null if nothing is known of that month. */
export function wordReport({
  mes,
  total,
  departamentos,
}: Schemas['MonthlyReport']): Pick<Content, 'subject' | 'opening' | 'facts' | 'sections'> | null {
  const share = total.meses.at(-1);
  if (!share?.desde) return null;
  const known = total.meses.slice(total.meses.findIndex(({ desde }) => desde));
  const part = share.desde.endsWith('-01') ? '' : ` Solo hay registro desde el ${spanishDay(share.desde)}.`;
  return {
    subject: `Informe de ${titleOf(mes)}: podía conducir el ${share.porcentaje}% de los pilotos`,
    opening: `${total.titular}${part} Al cierre del mes podían conducir ${share.podian} de ${share.personas} en toda la empresa.`,
    facts: known.length > 1 ? known.reverse().map(factOf) : undefined,
    sections: [
      { title: 'En toda la empresa', people: linesOf(total) },
      {
        title: 'Podían conducir, por departamento',
        people: departamentos.map((one) => ({
          name: one.departamento_nombre,
          note: aboutDepartment(one.cifras),
        })),
      },
    ],
  };
}
