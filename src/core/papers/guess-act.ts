// The routes that replace a license whole do not say what they mean by it. This names their act.
import { isFarAway } from '../reviews/remarks.js';
import type { Act, OfficeForm } from './acts.js';
import { isNewCard, sameCard } from './compare.js';
import type { Paper } from './paper.js';

export interface WholeLicense extends OfficeForm {
  /** The values correct a mistake, and are not a renewal. */
  isCorrection?: boolean;
}

/** Only for a manager or a key that changes someone else's paper. The holder's own change is always a claim. */
export function guessAct(
  { accepted, claim }: Paper,
  { isCorrection, ...form }: WholeLicense,
  today: string,
): Act {
  const { values, firstDay, confirmed } = form;
  if (claim && !claim.isRemoval) {
    const isPutBack = sameCard(values, accepted) && !sameCard(values, claim.card);
    // A program may only be writing back the claim that it read, so the claim is accepted only if the request confirms
    // it.
    if (!isPutBack && (isCorrection || values.expires_on === claim.card.expires_on)) {
      if (confirmed) return { name: 'accept', ...form };
      if (confirmed === false && sameCard(values, accepted))
        return { name: 'correct', ...form, besideClaim: true };
      // When the office corrects its own unlikely date to a likely one, no review is needed.
      const isLikely = claim.byOffice && !isFarAway(values.expires_on, today);
      return isLikely ? { name: 'accept', ...form, confirmed: false } : { name: 'mend', ...form };
    }
  }
  const begins = isNewCard(accepted, values, firstDay);
  return { name: begins && !(isCorrection && accepted && !claim) ? 'enter' : 'correct', ...form };
}
