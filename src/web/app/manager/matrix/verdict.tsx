import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { Icon } from '../../../ui/icon.js';
import type { Tone } from '../../../ui/notice.js';
import type { Tense } from './question.js';

interface Props {
  row: Schemas['StandingRow'];
  tense: Tense;
  /** True if the last reload failed, so a "may drive" may no longer hold. */
  isOld: boolean;
}

const WORDS: Record<Tense, { yes: string; no: string; noDriver: string }> = {
  past: { yes: 'Podía conducir', no: 'No podía conducir', noDriver: 'No figuraba como piloto' },
  today: { yes: 'Puede conducir', no: 'No puede conducir', noDriver: 'No figura como piloto' },
  future: { yes: 'Podrá conducir', no: 'No podrá conducir', noDriver: 'No figura como piloto' },
};

function headline({ row, tense, isOld }: Props): [Tone, string] {
  const { yes, no, noDriver } = WORDS[tense];
  if (!row.puede_conducir) return row.estado === 'no_es_piloto' ? ['plain', noDriver] : ['bad', no];
  if (isOld) return ['plain', 'No se pudo comprobar'];
  return [row.salvedades.length > 0 ? 'warn' : 'good', [yes, ...row.salvedades].join(', ')];
}

/** Whether a person may drive on the day, with every cause. */
export function Verdict(props: Props): VNode {
  const { row } = props;
  const [tone, words] = headline(props);
  const bars = row.estado === 'no_es_piloto' ? [] : row.impedimentos;
  return (
    <div class="answer">
      <b class={tone}>
        <Icon name={tone} /> {words}
      </b>
      {bars.map(({ texto }) => (
        <p key={texto}>{texto}</p>
      ))}
      {row.advertencias.map(({ texto }, at) => (
        <p key={texto} class="muted">
          {at === 0 && bars.length > 0 && 'Además: '}
          {texto}
        </p>
      ))}
    </div>
  );
}
