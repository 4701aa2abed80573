// The routes that replace a license whole do not say what they mean by it. This names their act.
import { isFarAway } from '../reviews/remarks.js';
import type { Act, OfficeForm } from './acts.js';
import { isNewCard, sameCard } from './compare.js';
import type { Paper } from './paper.js';

export interface WholeLicense extends OfficeForm {
  /** The values mend a mistake, and are no renewal. */
  isCorrection?: boolean;
}

/** For a manager or a key, about someone else. */
export function guessAct(
  { accepted, claim }: Paper,
  { isCorrection, ...form }: WholeLicense,
  today: string,
): Act {
  const { values, firstDay, confirmed } = form;
  if (claim && !claim.isRemoval) {
    const isPutBack = sameCard(values, accepted) && !sameCard(values, claim.card);
    // A program that writes back what it read has not seen the card, so that settles nothing.
    if (!isPutBack && (isCorrection || values.expires_on === claim.card.expires_on)) {
      if (confirmed) return { name: 'accept', ...form };
      if (confirmed === false && sameCard(values, accepted))
        return { name: 'correct', ...form, besideClaim: true };
      // The office that mends its own unlikely date needs no second look.
      const isLikely = claim.byOffice && !isFarAway(values.expires_on, today);
      return isLikely ? { name: 'accept', ...form, confirmed: false } : { name: 'mend', ...form };
    }
  }
  const begins = isNewCard(accepted, values, firstDay);
  return { name: begins && !(isCorrection && accepted && !claim) ? 'enter' : 'correct', ...form };
}
