// The figures of the month that was asked for, in words.
import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { count, counted, day } from '../../../lib/format.js';
import { OUTCOMES } from '../call-wording.js';
import { UNKNOWN, wait } from './wording.js';

type Words = [headline: string, detail?: string];

const inTime = ({ a_tiempo, tarde }: Schemas['MonthRenewals']): string =>
  `${count(a_tiempo)} a tiempo y ${count(tarde)} tarde`;

function aboutLapses({ dias, dias_sin_conducir, personas }: Schemas['MonthLapses']): Words {
  if (dias === 0) return ['Ninguno'];
  return [
    `${counted(dias, 'día')}, de ${counted(personas, 'persona')}`,
    `${counted(dias_sin_conducir, 'día')} sin poder conducir por eso.`,
  ];
}

function aboutReviews(reviews: Schemas['MonthReviews'], isOngoing: boolean): Words {
  const {
    resueltas,
    abiertas,
    mediana_horas: median,
    maxima_horas: most,
    mas_antigua_horas: oldest,
  } = reviews;
  const waits = [
    median !== null && most !== null && `Espera típica: ${wait(median)}; la mayor, ${wait(most)}.`,
    oldest !== null && `La pendiente más antigua: ${wait(oldest)}.`,
  ];
  return [
    `${counted(resueltas, 'resuelta')} y ${counted(abiertas, 'pendiente')} ${isOngoing ? 'hoy' : 'al cierre'}`,
    waits.filter(Boolean).join(' '),
  ];
}

const listOf = (totals: [name: string, total: number][]): string =>
  totals.flatMap(([name, total]) => (total > 0 ? `${name}:\u00a0${count(total)}` : [])).join(' · ');

const aboutCalls = (calls: Schemas['MonthCalls']): Words => [
  calls.total > 0 ? count(calls.total) : 'Ninguna',
  listOf(Object.entries(OUTCOMES).map(([outcome, name]) => [name, calls[outcome as Schemas['CallOutcome']]])),
];

const aboutDue = ({ total, personas, tipos }: Schemas['MonthOutlook']): Words => [
  total > 0 ? `${count(total)}, de ${counted(personas, 'persona')}` : 'Nada',
  listOf(tipos.map(({ nombre, total }) => [nombre, total])),
];

function Figure({ label, words }: { label: string; words: Words | null }): VNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        {words ? <b>{words[0]}</b> : UNKNOWN}
        {words?.[1] && <p class="detail">{words[1]}</p>}
      </dd>
    </div>
  );
}

export function Figures({
  figures,
  isOngoing,
}: {
  figures: Schemas['MonthFigures'];
  isOngoing: boolean;
}): VNode {
  const { renovaciones_licencias: licenses, renovaciones_papeles: papers } = figures;
  const { vencidos, revisiones, llamadas, por_vencer: due } = figures;
  return (
    <section>
      <h3>En el mes</h3>
      <dl class="month-figures">
        <Figure label="Licencias renovadas" words={licenses && [inTime(licenses)]} />
        {papers && <Figure label="Otros papeles renovados" words={[inTime(papers)]} />}
        <Figure label="Días con algo vencido" words={vencidos && aboutLapses(vencidos)} />
        <Figure
          label="Revisiones de licencias y papeles"
          words={revisiones && aboutReviews(revisiones, isOngoing)}
        />
        <Figure label="Llamadas anotadas" words={llamadas && aboutCalls(llamadas)} />
        <Figure
          label={due ? `Por vencer del ${day(due.desde)} al ${day(due.hasta)}` : 'Por vencer'}
          words={due && aboutDue(due)}
        />
      </dl>
    </section>
  );
}
