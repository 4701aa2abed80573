import { papersToName } from './notice.js';
import type { AcceptedCard, PersonRecord, Placement, Rules } from './record.js';
import { standingOn } from './standing.js';

interface Outlook extends Pick<Placement, 'departmentId' | 'jobId'> {
  /** The expiry of each kind that he would hold. */
  expiries: ReadonlyMap<number, string | null>;
  /** The kinds whose claim waits for review. */
  claimed: number[];
}

/** Whether someone would be due the message about his papers, for a preview that has stored nothing. */
export function wouldBeTold(outlook: Outlook, rules: Rules, today: string, followUpWeeks: number): boolean {
  const { departmentId, jobId, expiries, claimed } = outlook;
  const papers = [...expiries].map(([kindId, expiry]) => {
    const license = { licencia_tipo: kindId, licencia_fecha_vencimiento: expiry } as AcceptedCard;
    return {
      kindId,
      entries: [{ effect: 'begins', countsFrom: today, recordedOn: today, firstDay: null, license } as const],
    };
  });
  const record: PersonRecord = {
    since: today,
    papers,
    openClaims: claimed.map((typeId) => ({ typeId, from: today, isLicense: false, expiry: null })),
    disabledPeriods: [],
    rulings: [],
    formerPlacements: [],
    placement: { departmentId, jobId, from: today, until: null },
  };
  const standing = standingOn(record, rules, { day: today, licenseDays: 0 });
  return papersToName({ userId: 0, standing, rules, followUpWeeks }).length > 0;
}
