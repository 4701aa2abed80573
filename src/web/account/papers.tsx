// The page of a papers link: each of a person's papers, sent one at a time.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { api, call, type Schemas } from '../lib/api.js';
import { day, dayOf } from '../lib/format.js';
import { refresh, useLoad } from '../lib/load.js';
import { Doorway } from '../ui/doorway.js';
import { Icon } from '../ui/icon.js';
import { Loaded } from '../ui/loaded.js';
import { Notice, type Tone } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { keep, kept } from './kept.js';
import { Whose } from './link-page.js';
import { INCOMPLETE, token, unlessDead } from './link-token.js';
import { PaperForm } from './paper-form.js';

type Paper = Schemas['LinkedPaper'];

const DEAD =
  'Este enlace caducó o ya no sirve. Pregunte a su encargado qué papeles le faltan, y pídale otro enlace.';

const awaitsHim = ({ texto, rechazo, por_revisar }: Paper): boolean =>
  !por_revisar && Boolean(texto ?? rechazo);

const rankOf = (paper: Paper): number => {
  if (awaitsHim(paper)) return paper.impide ? 0 : 1;
  return paper.por_revisar ? 2 : 3;
};

function stateOf({
  texto,
  impide,
  estado,
  papel_tipo_nombre: name,
  vencimiento_aceptado: until,
}: Paper): [Tone, string] {
  if (texto) return [impide ? 'bad' : 'warn', texto];
  if (estado === 'falta') return ['plain', name];
  return ['good', `${name}: vigente${until ? ` hasta el ${day(until)}` : ''}`];
}

function actionOf({ por_revisar, rechazo, estado, vence }: Paper): string {
  if (por_revisar) return 'Corregir lo enviado';
  if (rechazo) return 'Enviarlo de nuevo';
  if (estado === 'falta') return 'Ya lo tengo';
  return vence ? 'Ya lo renové' : 'Enviar otro';
}

function summaryOf(papers: Paper[]): string {
  const left = papers.filter(awaitsHim).length;
  if (left > 0)
    return `${left === 1 ? 'Le falta enviar 1 papel' : `Le falta enviar ${left} papeles`}. Puede volver a este enlace cuando ${left === 1 ? 'lo tenga' : 'tenga los demás'}.`;
  if (papers.some(({ por_revisar }) => por_revisar)) return 'Falta que un encargado revise lo que envió.';
  return 'Por ahora no tiene papeles que enviar aquí. Esta página no trata de su licencia, ni dice si puede conducir.';
}

interface ItemProps {
  paper: Paper;
  timeZone: string;
  isOpen: boolean;
  justSent: boolean;
  onOpen: () => void;
  onSent: (papers: Schemas['LinkedPapers']) => void;
}

function Item({ paper, timeZone, isOpen, justSent, onOpen, onSent }: ItemProps): VNode {
  const { por_revisar, vencimiento_declarado: claimed, rechazo } = paper;
  const [tone, state] = stateOf(paper);
  const heading = useRef<HTMLHeadingElement>(null);
  // Sending removes the button that had the focus, so the heading takes it.
  useLayoutEffect(() => void (justSent && heading.current?.focus()), [justSent]);
  return (
    <li class="linked-paper" aria-label={paper.papel_tipo_nombre}>
      <h2 ref={heading} class={tone} tabIndex={-1}>
        <Icon name={tone} />
        <span>{state}</span>
      </h2>
      {paper.impide && <p class="muted">No puede conducir hasta que se acepte uno vigente.</p>}
      {por_revisar && (
        <Notice tone="plain">
          {justSent ? 'Lo recibimos' : 'Ya se envió'}
          {claimed && `, con vencimiento el ${day(claimed)}`}. Falta que un encargado lo revise.
        </Notice>
      )}
      {rechazo && (
        <Notice tone="warn">
          El {dayOf(rechazo.fecha, timeZone)} no se aceptó lo que envió.{' '}
          {rechazo.motivo ? `Motivo: ${rechazo.motivo}` : 'Si no sabe el motivo, pregunte a su encargado.'}
        </Notice>
      )}
      {isOpen ? (
        <PaperForm paper={paper} onSent={onSent} />
      ) : (
        <button type="button" onClick={onOpen}>
          {actionOf(paper)}
        </button>
      )}
    </li>
  );
}

function Papers({ read, timeZone }: { read: Schemas['LinkedPapers']; timeZone: string }): VNode {
  // The answer to a save is shown until the next read arrives, which a poor signal may delay.
  const [sent, setSent] = useState<{ kind: number; over: typeof read; answer: typeof read }>();
  const { papeles } = sent?.over === read ? sent.answer : read;
  // The papers keep the order that they had when the page opened, so that nothing moves under his finger.
  const [ranks] = useState(() => new Map(papeles.map((paper) => [paper.papel_tipo, rankOf(paper)])));
  const placeOf = ({ papel_tipo }: Paper): number => (ranks.get(papel_tipo) ?? 4) * 1e10 + papel_tipo;
  const [open, setOpen] = useState(() => {
    const [only, another] = papeles.filter(awaitsHim);
    return Number(kept('open')) || (another ? undefined : only?.papel_tipo);
  });
  function show(kind?: number): void {
    keep('open', String(kind ?? ''));
    setOpen(kind);
  }
  return (
    <>
      <Whose subject={read}>{summaryOf(papeles)}</Whose>
      <ul>
        {[...papeles]
          .sort((a, b) => placeOf(a) - placeOf(b))
          .map((paper) => (
            <Item
              key={paper.papel_tipo}
              paper={paper}
              timeZone={timeZone}
              isOpen={open === paper.papel_tipo}
              justSent={sent?.kind === paper.papel_tipo && open !== paper.papel_tipo}
              onOpen={() => show(paper.papel_tipo)}
              onSent={(answer) => {
                setSent({ kind: paper.papel_tipo, over: read, answer });
                // The form closes unless he has opened another paper while this one was being sent.
                if (!kept('open') || Number(kept('open')) === paper.papel_tipo) show(undefined);
                refresh();
              }}
            />
          ))}
      </ul>
    </>
  );
}

export function PapersPage(): VNode {
  const opened = useLoad(() =>
    Promise.all([
      call(api.GET('/api/settings')),
      unlessDead(() => call(api.POST('/api/links/papers', { body: { token } }))),
    ]),
  );
  return (
    <Doorway organization={opened.data?.[0].organizacion}>
      <Page title="Sus papeles">
        <Loaded from={opened}>
          {([settings, read]) =>
            read ? (
              <Papers read={read} timeZone={settings.zona_horaria} />
            ) : (
              <Notice tone="bad">{token ? DEAD : INCOMPLETE}</Notice>
            )
          }
        </Loaded>
      </Page>
    </Doorway>
  );
}
