// What a person needs, holds and lacks, on his own page and on the manager's.
import type { ComponentChildren, VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { daysBetween } from '../../lib/days.js';
import { day, joinDetails, timeLeft } from '../../lib/format.js';
import { Badge, Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { FilesButton } from './card-files.js';
import { AddOtherPaper, AddPaper, EditPaper, type PaperDesk } from './paper-dialogs.js';
import { type PaperRecord, type PaperRow, paperRows } from './paper-rows.js';
import { PAPER_STATES, wordNeed } from './standing-wording.js';

function Title({ name, need, children }: { name: string; need: string; children: ComponentChildren }): VNode {
  return (
    <header>
      <h3>{name}</h3>
      {children}
      <p class="detail">{need}</p>
    </header>
  );
}

function RequiredLicense({ license }: { license: Schemas['RequiredLicense'] }): VNode {
  const { nombre, cumple, bloquea } = license;
  return (
    <li aria-label={nombre}>
      <Title name={nombre} need={wordNeed(license)}>
        <Badge tone={cumple ? 'good' : bloquea ? 'bad' : 'warn'}>{cumple ? 'Vigente' : 'No cumple'}</Badge>
      </Title>
    </li>
  );
}

function StateBadge({ state }: Pick<PaperRow, 'state'>): VNode {
  if (!state) return <Badge tone="plain">Ya no se usa</Badge>;
  if (state.estado === 'falta' && state.por_revisar) return <Badge tone="warn">Por revisar</Badge>;
  const [tone, words] = PAPER_STATES[state.estado] ?? ['plain', state.estado];
  const bars = state.bloquea && !state.dispensado_hasta;
  return <Badge tone={tone === 'bad' && !bars ? 'warn' : tone}>{words}</Badge>;
}

function Accepted({ row: { state, paper, name }, today }: { row: PaperRow; today: string }): VNode {
  const expiry = state ? state.papel_fecha_vencimiento : paper?.vencimiento_aceptado;
  // While a claim is open, `paper` holds the claimed number and files, which must not be shown as accepted.
  const held = paper?.por_revisar ? undefined : paper;
  const details = held && [
    held.papel_numero && `N.º\u00a0${held.papel_numero}`,
    held.vigente_desde && `Emisión: ${day(held.vigente_desde)}`,
    held.papel_confirmado ? 'Confirmado' : 'Sin confirmar',
  ];
  return (
    <>
      {expiry && (
        <p>
          {state?.por_revisar ? 'Fecha aceptada' : 'Vencimiento'}: <b>{day(expiry)}</b> (
          {timeLeft(daysBetween(today, expiry)).toLowerCase()})
        </p>
      )}
      {!expiry && state?.estado === 'vigente' && <p>No vence</p>}
      {details && (
        <div class="detail">
          {joinDetails(details)} <FilesButton files={held.archivos} name={name} />
        </div>
      )}
      {state?.dispensado_hasta && <p>Con dispensa hasta el {day(state.dispensado_hasta)}</p>}
    </>
  );
}

function Claim({ paper, name }: PaperRow): VNode {
  if (!paper) return <Notice tone="warn">Pidió quitarlo. Falta que un encargado lo revise.</Notice>;
  const values = [
    paper.papel_numero && `n.º\u00a0${paper.papel_numero}`,
    paper.vigente_desde && `emitido el ${day(paper.vigente_desde)}`,
    paper.papel_fecha_vencimiento ? `hasta el ${day(paper.papel_fecha_vencimiento)}` : 'sin fecha',
  ];
  return (
    <Notice tone="warn">
      <div>
        Declarado: {values.filter(Boolean).join(', ')}. <FilesButton files={paper.archivos} name={name} />
      </div>
      <p>No cuenta hasta que lo revise un {paper.reservado ? 'administrador' : 'encargado'}.</p>
    </Notice>
  );
}

/** A paper that still counts but is missing from his list is one that he has asked to remove. */
const isClaimed = ({ state, paper }: PaperRow): boolean => (paper ? paper.por_revisar : !!state?.papel_id);

function Changes({ row, desk }: { row: PaperRow; desk: PaperDesk }): VNode | null {
  const { kind, paper } = row;
  // A manager's change would settle the claim and skip the questions that its review asks, so none is offered.
  if (!kind || (desk.forOther && isClaimed(row))) return null;
  if (!paper) return <AddPaper desk={desk} kind={kind} />;
  const mayRenew =
    paper.estado_aceptado !== 'sin_aceptar' && (kind.vence || paper.vencimiento_aceptado !== null);
  return (
    <>
      {mayRenew && <EditPaper desk={desk} act="renew" kind={kind} paper={paper} />}
      <EditPaper desk={desk} act="correct" kind={kind} paper={paper} />
    </>
  );
}

interface Props {
  of: PaperRecord;
  desk: PaperDesk;
  readOnly?: boolean;
  /** A row's further buttons. */
  more: (row: PaperRow) => ComponentChildren;
}

/** Draws nothing if there is no paper to show and none that could be added. */
export function Papers({ of: record, desk, readOnly, more }: Props): VNode | null {
  const rows = paperRows(record);
  const { licencias_exigidas: licenses, fecha: today } = record.standing;
  const others = record.kinds.filter(
    (kind) =>
      !readOnly &&
      !kind.retirado &&
      (desk.forOther || kind.avisar_persona) &&
      !rows.some(({ id }) => id === kind.id),
  );
  const isEmpty = rows.length + licenses.length === 0;
  if (isEmpty && others.length === 0) return null;
  return (
    <Card
      title="Requisitos y papeles"
      intro={isEmpty && 'No tiene ninguno pendiente ni anotado.'}
      actions={others.length > 0 && <AddOtherPaper desk={desk} kinds={others} />}
    >
      {!isEmpty && (
        <ul class="papers">
          {licenses.map((license, at) => (
            <RequiredLicense key={`license ${at}`} license={license} />
          ))}
          {rows.map((row) => (
            <li key={row.id} aria-label={row.name} data-paper={row.id}>
              <Title name={row.name} need={wordNeed(row.state ?? { exigido: false, bloquea: false })}>
                <StateBadge state={row.state} />
              </Title>
              <Accepted row={row} today={today} />
              {isClaimed(row) && <Claim {...row} />}
              {row.paper?.reservado && !desk.seesReserved && (
                <p class="detail">Es reservado: solo un administrador ve su número y sus archivos.</p>
              )}
              {!readOnly && (
                <div class="actions">
                  <Changes row={row} desk={desk} />
                  {more(row)}
                </div>
              )}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
