import type { JobRepository } from 'agenda';

export const JOB_NAME = 'license-reminder';

/** Says when to look at a license. A job holds nothing else. */
export interface Alarm {
  licenseId: number;
  at: Date;
}

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/**
 * A job's id is its license and its time in 24 hex digits, so the primary key refuses a duplicate. Agenda's `unique()`
 * lets one through in a race, and an index of ours would be lost when the collection is dropped.
 */
export function jobIdOf({ licenseId, at }: Alarm): string {
  return hex(licenseId, 8) + hex(at.getTime(), 16);
}

/** Bounds, both inclusive, on the ids of the jobs of a range of licenses. */
export function jobIdRange(firstLicenseId: number, lastLicenseId: number): [string, string] {
  return [hex(firstLicenseId, 8).padEnd(24, '0'), hex(lastLicenseId, 8).padEnd(24, 'f')];
}

/** Agenda's storage, plus the bulk operations that Agenda lacks and that a rebuild needs. */
export interface JobStore {
  name: 'MongoDB' | 'Postgres';
  repository: JobRepository;
  /** Connects, and makes the table or the indexes if they are missing. */
  prepare(): Promise<void>;
  /** Skips the alarms that already have a job. */
  add(alarms: Alarm[]): Promise<void>;
  /** A job is dead when it has neither a time nor a lock: Agenda will never run it. */
  list(range: [string, string]): Promise<{ id: string; dead: boolean }[]>;
  remove(ids: string[]): Promise<void>;
  probe?: () => Promise<unknown>;
  close(): Promise<void>;
}
