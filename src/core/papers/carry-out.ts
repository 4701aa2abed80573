// Carries out an act on a paper: asks the policy, decides what follows, and stores it.
import type { Calendar } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { type Actor, isOwn } from '../policy/actor.js';
import { type Field, permit, type Person } from '../policy/policy.js';
import type { Scheduler } from '../schedule/scheduler.js';
import type { Act } from './acts.js';
import { decide, type Decision, type Occasion } from './decide.js';
import { ownReview } from './errors.js';
import { latestCard, type Paper } from './paper.js';
import { readTypeNames } from './queries.js';
import { store } from './store.js';

export interface Subject {
  /** Locked by the transaction. */
  holder: Person;
  /** All of the holder's licenses, as read under that lock. None for another paper. */
  papers: readonly Paper[];
  paper: Paper;
  by: Actor;
}

const RIGHTS: Record<Act['name'], Field> = {
  claim: 'license',
  enter: 'license',
  correct: 'license',
  mend: 'review',
  accept: 'review',
  reject: 'review',
  remove: 'license_removal',
  dropPhoto: 'review',
  undo: 'review',
};

/** To undo a removal, or the adding of a license by someone else, takes the right to remove one. */
function undoesLikeRemoval({ before, after, entries }: Decision, by: Actor): boolean {
  const undone = before.entries.find(({ id }) => id === entries[0]?.undoes);
  if (!undone) return false;
  const vanishes = latestCard(before) && !after.accepted && !after.claim;
  return undone.change === 'eliminada' || Boolean(vanishes && undone.actorId !== by.actorId);
}

export async function readOccasion(
  tx: Queryable,
  { kind }: Paper,
  who: Pick<Occasion, 'userId' | 'by' | 'calendar'>,
): Promise<Occasion> {
  const typeNames = kind ? new Map([[kind.id, kind.name]]) : await readTypeNames(tx);
  return { ...who, now: new Date(), typeNames };
}

export async function carryOut(
  tx: Queryable,
  { scheduler, calendar }: { scheduler: Scheduler; calendar: Calendar },
  { holder, papers, paper, by }: Subject,
  act: Act,
): Promise<Decision & { id: number }> {
  const [userId, { kind }] = [holder.account.usuario_id, paper];
  const isConfirming = 'confirmed' in act && act.confirmed;
  if (RIGHTS[act.name] === 'review' && isOwn(by, userId)) throw ownReview();
  permit(by, holder, {
    [RIGHTS[act.name]]: true,
    // Whoever may not see its files cannot vouch for it, nor answer a claim about it.
    ...(kind?.reserved && (RIGHTS[act.name] === 'review' || isConfirming) && { reserved_review: true }),
    ...(isConfirming && { confirmation: true }),
  });
  const occasion = await readOccasion(tx, paper, { userId, by, calendar });
  const decision = decide(papers, paper, act, occasion);
  if (undoesLikeRemoval(decision, by)) permit(by, holder, { license_removal: true });
  return { ...decision, id: await store(tx, scheduler, decision, occasion) };
}
