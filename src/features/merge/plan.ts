// What a merge keeps. It reads and writes nothing: the preview words the plan, and the merge carries it out.
import { expiresLater, sameCard, sameNumber } from '../../core/papers/compare.js';
import { cardEntries, type Claim, paperOfType } from '../../core/papers/paper.js';
import type { StoredPaper } from '../../core/papers/read-papers.js';
import type { Card } from '../../core/reviews/review.js';
import { NOTE_LIMITS, type Notes, ownFieldKey } from '../../core/users/notes.js';
import { hasPassword, type Pair } from './pair.js';

/** The groups of columns that the record which stays may take from the other. */
export type Gain =
  'access' | 'address' | 'phone' | 'consent' | 'document' | 'birth' | 'nit' | 'job' | 'profile';

/** What becomes of one paper of the record that goes. */
export interface PaperPlan {
  paper: StoredPaper;
  /** The record that stays never had such a paper, so this one moves as it is. */
  movesWhole: boolean;
  /** The paper of the same type in the record that stays. */
  rival?: StoredPaper;
  /** Its accepted card, if that renews the rival's. */
  renewal?: Card;
  /** Its open claim, unless that adds nothing. `on` is the paper of the record that stays which gets the claim. */
  claim?: Claim & { on?: StoredPaper };
}

export interface Plan extends Pair {
  gains: Record<Gain, boolean>;
  notes: Notes;
  papers: PaperPlan[];
  /**
   * Whether the past days of the record that goes count. They do not for a sign-up of which the office accepted
   * nothing.
   */
  joinsPast: boolean;
}

function gainsOf({ stays, goes }: Pair): Plan['gains'] {
  const [own, other] = [stays.account, goes.account];
  const fills = (field: keyof typeof own): boolean => !own[field] && Boolean(other[field]);
  const access = hasPassword(goes) || (!hasPassword(stays) && fills('usuario_correo'));
  const phone = fills('usuario_celular');
  // Consent to WhatsApp moves only with its number. A refusal in either record outweighs any consent.
  const takesYes =
    phone || (other.acepta_whatsapp && !own.acepta_whatsapp && stays.phoneKey === goes.phoneKey);
  return {
    access,
    address: (access && other.usuario_correo !== '') || fills('usuario_correo'),
    phone,
    consent: !stays.saidNo && (goes.saidNo || takesYes),
    document: fills('usuario_dpi'),
    birth: fills('usuario_fecha_nacimiento'),
    nit: fills('usuario_nit'),
    job: fills('puesto_id'),
    profile: fills('profile'),
  };
}

function notesOf({ stays: { notes: own }, goes: { notes: other } }: Pair): Notes {
  const held = own.otros_datos.map(({ nombre }) => ownFieldKey(nombre));
  const added = other.otros_datos.filter(({ nombre }) => !held.includes(ownFieldKey(nombre)));
  return {
    nota: [...new Set([own.nota, other.nota])].filter(Boolean).join(' / ') || null,
    otros_datos: [...own.otros_datos, ...added].slice(0, NOTE_LIMITS.fields),
  };
}

/** A paper that was removed is a rival too, or the other record's paper would cover the days since that removal. */
function rivalOf(papers: StoredPaper[], { kind }: StoredPaper, card?: Card): StoredPaper | undefined {
  if (kind) return papers.find((one) => one.kind?.id === kind.id);
  if (!card) return undefined;
  const licenses = papers.filter((one) => !one.kind);
  return (
    paperOfType(licenses, card.type_id) ??
    licenses.findLast((one) => cardEntries(one).at(-1)?.card.type_id === card.type_id)
  );
}

/**
 * Whether `card` renews the rival. A later expiry is not enough if the office corrected or removed the rival
 * afterwards.
 */
function renews(paper: StoredPaper, card: Card, rival?: StoredPaper): boolean {
  const [its, theirs] = [cardEntries(paper).at(-1), cardEntries(rival).at(-1)];
  if (its && theirs && theirs.effect !== 'begins' && theirs.id > its.id) return false;
  return !rival?.accepted || expiresLater(card, rival.accepted);
}

/** A paper has one open claim, so the newer is kept. A value that he left blank takes the accepted one. */
function claimBeside(claim: Claim, on: StoredPaper | undefined, accepted?: Card | null): PaperPlan['claim'] {
  if (claim.isRemoval || (on?.claim && on.claim.entryId > claim.entryId)) return undefined;
  const { number, expires_on, first_year } = claim.card;
  const card = {
    ...claim.card,
    number: accepted && (!number || sameNumber(number, accepted.number)) ? accepted.number : number,
    expires_on: expires_on ?? accepted?.expires_on ?? null,
    first_year: accepted?.first_year ?? first_year,
  };
  return sameCard(card, accepted) && card.photo_id === null ? undefined : { ...claim, card, on };
}

function planPaper(own: StoredPaper[], paper: StoredPaper): PaperPlan {
  const { accepted, claim } = paper;
  const rival = rivalOf(own, paper, cardEntries(paper).at(-1)?.card ?? claim?.card);
  const on = claim ? rivalOf(own, paper, claim.card) : undefined;
  if (!rival && !on) return { paper, movesWhole: true };
  const renewal = accepted && renews(paper, accepted, rival) ? accepted : undefined;
  const beside = (on === rival && renewal) || on?.accepted;
  return {
    paper,
    movesWhole: false,
    rival,
    renewal,
    claim: claim ? claimBeside(claim, on, beside) : undefined,
  };
}

export const planMerge = (pair: Pair): Plan => ({
  ...pair,
  gains: gainsOf(pair),
  notes: notesOf(pair),
  papers: pair.goes.papers.map((paper) => planPaper(pair.stays.papers, paper)),
  joinsPast:
    pair.goes.accepted ||
    pair.goes.hasRulings ||
    pair.goes.papers.some((paper) => cardEntries(paper).length > 0),
});
