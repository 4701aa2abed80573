// All that decides whether a person may drive. Its days are those of the service's time zone, and a day counts as it
// stood when it ended.
import type { Schemas } from '../../contract/types.js';
import type { PaperType } from '../catalogs/paper-types.js';
import type { Remark } from '../papers/listed-words.js';
import type { AcceptedEntry } from '../papers/terms.js';

/** An accepted card. Other papers use the field names of a license too. */
export type AcceptedCard = Omit<Schemas['AcceptedLicense'], 'vigente' | 'cuenta_desde' | 'anotada_despues'>;

/** The days from `from`, up to but not including `until`. */
export interface Span {
  from: string;
  until: string | null;
}

export interface RecordedPaper {
  /** Null for a license. */
  kindId: number | null;
  /** The entries that change its accepted cards and were not undone, in the order in which they were recorded. */
  entries: (AcceptedEntry<AcceptedCard> & { recordedOn: string })[];
}

export interface OpenClaim {
  from: string;
  isLicense: boolean;
  typeId: number;
  expiry: string | null;
}

/** A hold, or a waiver of the kind `kindId`. It ends before its `lastDay` if it was lifted. */
export interface Ruling extends Span {
  kindId: number | null;
  lastDay: string | null;
}

export interface Placement extends Span {
  departmentId: number;
  jobId: number | null;
}

export interface PersonRecord {
  since: string;
  papers: RecordedPaper[];
  openClaims: OpenClaim[];
  /** The licenses and other papers that he has removed, which count until the office agrees. */
  openRemovals?: { from: string; paperId: number }[];
  disabledPeriods: Span[];
  rulings: Ruling[];
  formerPlacements: Placement[];
  placement: Placement;
  /** A list's words in place of a date. Only those that still stand are kept. */
  remarks?: (Remark & { from: string })[];
}

export interface Requirement extends Span {
  id: number;
  /** Null where any one of `licenseTypes` is required. */
  kindId: number | null;
  licenseTypes: number[];
  jobId: number | null;
  departmentId: number | null;
  blocks: boolean;
}

/** What the office asks of everyone, on every day. */
export interface Rules {
  version: number;
  requirements: Requirement[];
  kinds: ReadonlyMap<number, PaperType>;
  licenseNames: ReadonlyMap<number, string>;
  jobNames: ReadonlyMap<number, string>;
}
