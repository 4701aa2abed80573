// A plan in the words that an administrator reads before she confirms it.
import type { Schemas } from '../../contract/types.js';
import { expiresLater, sameCard } from '../../core/papers/compare.js';
import { cardEntries, type Claim } from '../../core/papers/paper.js';
import type { StoredPaper } from '../../core/papers/read-papers.js';
import type { Card } from '../../core/reviews/review.js';
import { dpiKey } from '../../core/users/identities.js';
import { ownFieldKey } from '../../core/users/notes.js';
import { spanishDay } from '../../platform/calendar.js';
import { hasPassword, type Side, versionOf } from './pair.js';
import type { PaperPlan, Plan } from './plan.js';

type Line = Schemas['MergeLine'];

function accountLines({ stays, goes, gains, notes }: Plan): Line[] {
  function line(
    nombre: string,
    valueOf: (side: Side) => string | null | undefined,
    isGained = false,
  ): Line[] {
    const [queda, other] = (isGained ? [goes, stays] : [stays, goes]).map(valueOf);
    return queda ? [{ nombre, queda, se_descarta: other && other !== queda ? other : null }] : [];
  }
  const birthOf = ({ account: { usuario_fecha_nacimiento: day } }: Side): string | null =>
    day && spanishDay(day);
  const signIn = (side: Side): string | null =>
    hasPassword(side)
      ? `${side.account.usuario_login}, con su contraseña${side.account.segundo_factor ? ' y su verificación en dos pasos' : ''}`
      : null;
  const whatsapp = ({ account, saidNo }: Side): string | null =>
    account.acepta_whatsapp ? 'Sí' : saidNo ? 'No' : null;
  const fieldOf = (name: string) => (side: Side) =>
    side.notes.otros_datos.find(({ nombre }) => ownFieldKey(nombre) === ownFieldKey(name))?.valor;
  return [
    ...line('Nombre', ({ account }) => `${account.usuario_nombre} ${account.usuario_apellido}`),
    ...line('Código de empleado', ({ account }) => account.codigo_empleado),
    ...line('Departamento', ({ department }) => department),
    ...line('Puesto', ({ job }) => job, gains.job),
    ...line('Entra como', signIn, gains.access),
    ...line('Correo', ({ account }) => account.usuario_correo, gains.address),
    ...line('Celular', ({ account }) => account.usuario_celular, gains.phone),
    ...line('Acepta WhatsApp', whatsapp, gains.consent),
    ...line('Documento', ({ account: { usuario_dpi: dpi } }) => dpiKey(dpi) ?? dpi, gains.document),
    ...line('Nacimiento', birthOf, gains.birth),
    ...line('NIT', ({ account }) => account.usuario_nit, gains.nit),
    ...line('Nota', () => notes.nota),
    ...notes.otros_datos.flatMap(({ nombre }) => line(nombre, fieldOf(nombre), !fieldOf(nombre)(stays))),
    ...goes.notes.otros_datos
      .filter(({ nombre }) => !fieldOf(nombre)({ ...stays, notes }))
      .map(({ nombre, valor }) => ({ nombre, queda: 'Nada: no caben más datos', se_descarta: valor })),
  ];
}

const dateOf = ({ expires_on: day }: Card): string => (day ? `vencimiento ${spanishDay(day)}` : 'sin fecha');

const wordClaim = ({ card, isRemoval }: Claim): string =>
  isRemoval ? 'pidió quitar el papel' : dateOf(card);

interface JoinedPaper {
  paper: StoredPaper;
  accepted?: Card | null;
  claim?: Claim | null;
  dropped: string[];
}

/** Each paper as it will stand, with the cards and claims that are left to the history. */
function joinedPapersOf({ stays, papers }: Plan): JoinedPaper[] {
  const joinedPapers = new Map<StoredPaper, JoinedPaper>(
    stays.papers.map((paper) => [
      paper,
      { paper, accepted: paper.accepted, claim: paper.claim, dropped: [] },
    ]),
  );
  function joinedPaperOf(paper: StoredPaper): JoinedPaper {
    const joined = joinedPapers.get(paper) ?? { paper, dropped: [] };
    joinedPapers.set(paper, joined);
    return joined;
  }
  for (const { paper, movesWhole, rival, renewal, claim } of papers) {
    const own = joinedPaperOf(rival ?? paper);
    const claimed = joinedPaperOf((claim ? claim.on : rival) ?? paper);
    const [card, open] = movesWhole ? [paper.accepted, paper.claim] : [renewal, claim];
    const lostCard = card ? own.accepted : paper.accepted;
    const lostClaim = open ? claimed.claim : paper.claim;
    own.accepted = card ?? own.accepted;
    claimed.claim = open ?? claimed.claim;
    if (lostCard && !sameCard(lostCard, own.accepted)) own.dropped.push(`Lo aceptado: ${dateOf(lostCard)}`);
    if (lostClaim) claimed.dropped.push(`Lo declarado: ${wordClaim(lostClaim)}`);
  }
  return [...joinedPapers.values()];
}

const nameOf = ({ kind, entries }: StoredPaper, card = entries.at(-1)?.card): string =>
  kind?.name ?? `Licencia ${card?.type_name}`;

function paperLine({ paper, accepted, claim, dropped }: JoinedPaper): Line[] {
  const kept = [accepted && `Lo aceptado: ${dateOf(accepted)}`, claim && `Por revisar: ${wordClaim(claim)}`];
  if (!accepted && !claim && dropped.length === 0) return [];
  return [
    {
      nombre: nameOf(paper, accepted ?? claim?.card),
      queda: kept.filter(Boolean).join('. ') || 'Nada: la oficina lo quitó',
      se_descarta: dropped.join('. ') || null,
    },
  ];
}

/**
 * Warns if the office removed this paper, or gave it an earlier date, after it accepted the rival. Only the
 * administrator knows whether that was because the record was a duplicate or because the card is no good.
 */
function doubtOf({ paper, rival }: PaperPlan): string | false {
  const [its, theirs] = [cardEntries(paper).at(-1), cardEntries(rival).at(-1)];
  if (!rival?.accepted || !its || !theirs || its.id < theirs.id) return false;
  const did =
    its.effect === 'ends'
      ? 'quitó ese papel'
      : expiresLater(rival.accepted, its.card) && 'le anotó una fecha anterior';
  return (
    did &&
    `${nameOf(rival, rival.accepted)}: queda lo aceptado, aunque en el otro registro la oficina ${did} después. Si ya no vale, corríjalo al unirlos`
  );
}

function warningsOf({ stays, goes, gains, papers, joinsPast }: Plan): string[] {
  const counting = papers.filter(
    ({ paper, movesWhole }) => cardEntries(paper).length > 0 && (movesWhole || !paper.kind),
  );
  const [own, other] = [stays, goes].map(({ account }) => dpiKey(account.usuario_dpi));
  return [
    own && other && own !== other && 'Los dos registros tienen DPI distintos',
    gains.access &&
      hasPassword(goes) &&
      `Quien creó la cuenta «${goes.account.usuario_login}» verá todos los datos de esta persona. Confirme con ella que es suya`,
    gains.address && !goes.account.correo_verificado && 'Nadie ha confirmado ese correo',
    ...papers.map(doubtOf),
    counting.length > 0 &&
      `Lo aceptado en el otro registro puede cambiar la respuesta de días pasados: ${counting.map(({ paper }) => nameOf(paper)).join(', ')}`,
    joinsPast &&
      'Hasta ayer, el departamento, el puesto y las bajas del otro registro pueden contar en los días en que el que queda no existía o no le permitía conducir',
    goes.waived.length > 0 &&
      `Las dispensas del otro registro contarán para esta persona, también en días pasados: ${goes.waived.join(', ')}`,
    stays.holds + goes.holds > 0 && 'Tiene una suspensión, que sigue en pie',
    stays.disabled && 'El registro que queda está de baja, y así sigue',
    !stays.disabled && goes.disabled && 'El otro registro está de baja, pero la persona sigue activa',
    goes.leavesOn &&
      `El otro registro tiene una baja programada para el ${spanishDay(goes.leavesOn)}, que se conserva`,
  ].filter((warning): warning is string => Boolean(warning));
}

export const previewOf = (plan: Plan): Schemas['MergePreview'] => ({
  usuario_id: plan.stays.id,
  usuario_unido_id: plan.goes.id,
  version: versionOf(plan),
  datos: [...accountLines(plan), ...joinedPapersOf(plan).flatMap(paperLine)],
  advertencias: warningsOf(plan),
});
