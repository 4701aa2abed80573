// What can be done to a paper. A caller names one of these, and `decide` says what follows.
import type { LicenseColumns } from './compare.js';

export interface CardForm {
  values: LicenseColumns;
  /** The id of the card's first file. */
  photoId?: number;
  /** The day on which the card began. If the person gives it, it is only shown to his reviewer and covers no day. */
  firstDay?: string;
}

export interface OfficeForm extends CardForm {
  /**
   * Whether a manager confirms the card. If it is left out, an earlier confirmation stays unless the type, the number
   * or the date changes.
   */
  confirmed?: boolean;
  /** Leaves the driver's open claim as it is, where it would otherwise be replaced. */
  besideClaim?: boolean;
}

export type Act =
  /** The person puts a card beside the accepted ones, or replaces his earlier claim. */
  | ({ name: 'claim' } & CardForm)
  /** The office adds a card. Earlier cards, and the gap before it, stay. */
  | ({ name: 'enter' } & OfficeForm)
  /** The office changes the latest accepted card, on its past days too. */
  | ({ name: 'correct' } & OfficeForm)
  /** The office changes the open claim, which stays open. */
  | ({ name: 'mend' } & OfficeForm)
  /** The office makes the open claim a card, with any values that it mends. */
  | ({ name: 'accept' } & Partial<OfficeForm>)
  | { name: 'reject'; reason: string | null }
  /** Ends the paper today. From the person it is a claim. */
  | { name: 'remove' }
  | { name: 'dropPhoto' }
  | { name: 'undo'; entryId: number; reason: string };
