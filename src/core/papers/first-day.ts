// The day on which a card began, where the office says so.
import { invalidField } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';
import { type Calendar, spanishDay } from '../../platform/calendar.js';
import { isFarAway, MOST_YEARS } from '../reviews/remarks.js';
import type { OfficeForm } from './acts.js';
import { cardEntries, type Paper, standingEntries } from './paper.js';
import { type Issue, issuesOf } from './terms.js';

function cardsOf({ entries }: Paper, calendar: Calendar): Issue<string | null>[] {
  return issuesOf(
    standingEntries(entries).flatMap(({ effect, since, firstDay, card }) =>
      effect
        ? { effect, firstDay, countsFrom: calendar.dayOf(since.getTime()), license: card.expires_on }
        : [],
    ),
  );
}

/** The first day of the latest accepted card. */
export const firstDayOf = (paper: Paper, calendar: Calendar): string | undefined =>
  cardsOf(paper, calendar).at(-1)?.from;

/** Whether this is a new copy of a paper with no expiry. Only a later day of issue can show that. */
export function isNewCopy(paper: Paper, { values, firstDay }: OfficeForm, calendar: Calendar): boolean {
  const isUndated = paper.accepted?.expires_on === null && values.expires_on === null;
  return Boolean(paper.kind && isUndated && firstDay && firstDay > (firstDayOf(paper, calendar) ?? ''));
}

/**
 * Refuses a first day that does not fit the expiry, or that is before an earlier renewal began, since a mistyped year
 * would erase an older lapse. The paper's first card sets no limit: it counts from when it was entered, which may be
 * long after it began.
 */
export function checkFirstDay(
  paper: Paper,
  { values, firstDay }: OfficeForm,
  isNew: boolean,
  calendar: Calendar,
): void {
  if (!firstDay) return;
  const noun = paper.kind ? 'el papel' : 'la licencia';
  if (values.expires_on !== null && firstDay > values.expires_on)
    throw invalidField(
      'vigenteDesde',
      fault('date_too_late', 'must not be after the expiry', 'No puede ser posterior al vencimiento'),
    );
  if (isFarAway(values.expires_on, firstDay))
    throw invalidField(
      'vigenteDesde',
      fault(
        'date_too_early',
        `must be within ${MOST_YEARS} years of the expiry`,
        `Revise el año: ${noun} duraría más de ${MOST_YEARS} años`,
      ),
    );
  const renewals = cardsOf(paper, calendar).slice(1, isNew ? undefined : -1);
  // A card that began after the open claim sets no limit either, because a list may have entered that same renewal.
  const claimedOn = paper.claim && calendar.dayOf(paper.claim.since.getTime());
  const limit = renewals.findLast(
    ({ from, license: expiry }) => from <= (expiry ?? '') && from <= (claimedOn ?? from),
  )?.from;
  if (limit && firstDay < limit)
    throw invalidField(
      'vigenteDesde',
      fault(
        'date_too_early',
        `must not be before ${limit}, when an earlier card began`,
        `Revise el año: no puede ser antes del ${spanishDay(limit)}, cuando empezó ${noun} anterior`,
      ),
    );
}

/** The day of issue that was given for the latest card, a claim included. */
export function issueDayOf({ entries, claim }: Paper): string | null {
  if (claim) return entries.find(({ id }) => id === claim.entryId)?.firstDay ?? null;
  const cards = cardEntries({ entries });
  const latest = cards.slice(cards.findLastIndex(({ effect }) => effect !== 'corrects'));
  return latest.findLast(({ firstDay }) => firstDay)?.firstDay ?? null;
}
