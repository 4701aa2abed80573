// Whether a row disables, enables or bars its person, now or on a later day.
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { type Account, mayImport } from '../person/queries.js';
import type { Person } from '../person/roster.js';
import type { Row, Rules } from '../row/read-row.js';
import { say } from '../wording.js';
import type { Comparison } from './judgment.js';

/** The list planned this leaving, and the office has since called it off or enabled him again. */
const isCalledOff = (day: string | null | undefined, account: Account | undefined): boolean =>
  Boolean(day) && account?.said.fields.fechaBaja === day && account?.leaves_on === null;

export function judgeDismissal(
  row: Row,
  gone: Cause,
  person: Person | undefined,
  { update, listWins }: Rules,
): Comparison {
  const { account, earlier } = person ?? {};
  const line = earlier && !earlier.hasLeft ? earlier.line : row.presentOn;
  if (line) return { notes: [say('presentOn', { gone, line })] };
  if (!account || earlier) return { causes: [gone] };
  const said = { fields: { deshabilitado: true } };
  if (account.disabled) return { causes: [gone], said };
  if ((account.said.fields.deshabilitado === true || isCalledOff(row.leftOn, account)) && !listWins)
    return { notes: [say('enabledSince', { gone })], situation: 'unchanged' };
  const situation = mayImport(account, 'disable') ? 'leaving' : 'unchanged';
  if (!update || situation === 'unchanged')
    return { notes: [say('leftEnabled', { gone, id: account.id })], situation };
  return { changes: { disabled: true }, causes: [say('disables', { gone })], said, situation };
}

export function judgeLeavingDay(
  { leavesOn }: Row,
  account: Account | undefined,
  { update, listWins }: Rules,
): Comparison {
  if (leavesOn === undefined || account?.disabled) return {};
  const said = (leavesOn ?? account?.said.fields.fechaBaja) ? { fields: { fechaBaja: leavesOn } } : undefined;
  if (leavesOn === (account?.leaves_on ?? null)) return { said };
  if (isCalledOff(leavesOn, account) && !listWins) return { notes: [say('leavingWasOff')] };
  const situation = leavesOn ? 'leaving' : 'changed';
  if (account && !update) return { notes: [say('leavingLeft')], situation };
  const cause = leavesOn ? say('willLeave', { day: leavesOn }) : say('leavingOff');
  return { changes: { leavesOn }, causes: [cause], said, situation };
}

/** A manager's rights would come back with the account, so that takes an administrator's own hand. */
export function judgeReturn(
  row: Row,
  account: Account | undefined,
  { update, enableReturning }: Rules,
): Comparison {
  if (!account?.disabled) return {};
  const mayReturn = row.unclear === undefined && !row.leavesOn && mayImport(account, 'enable');
  const situation = mayReturn ? 'returning' : undefined;
  if (mayReturn && enableReturning)
    return { changes: { disabled: false }, causes: [say('returns')], situation };
  return { notes: update || enableReturning ? [say('staysDisabled')] : [], situation };
}

/**
 * A list lifts only a hold that the same column has put on this very record, and not if the row may be older than the hold.
 * It does not put back one that a manager has lifted.
 */
export function judgeHold(
  { isHeld, holdKeys = [], isOnVacation, unclear: status = '' }: Row,
  { account, earlier }: Partial<Person>,
  rules: Rules,
  isOld: boolean,
): Comparison {
  // The account is as it was before his earlier rows.
  const { suspendido, suspension: putBy } = account?.said.fields ?? {};
  const [open, wasHeld] = earlier?.hasLifted ? [null, false] : [account?.hold_id, suspendido];
  if ((rules.isOwnReport && !isHeld) || (earlier && (earlier.isHeld || !isHeld))) return {};
  if (isHeld === undefined) return { notes: open ? [say('holdStays')] : [] };
  const mayLift = rules.listWins === true || (!isOld && holdKeys.some((key) => key === putBy));
  const stays = Boolean(open) && !isHeld && (isOnVacation === true || !mayLift);
  const suspension = isHeld ? holdKeys[0] : stays ? putBy : '';
  const said = isHeld || putBy ? { fields: { suspendido: isHeld, suspension } } : undefined;
  if (stays) return { notes: [say(isOnVacation ? 'holdStays' : 'holdToLift')], said };
  if (isHeld === Boolean(open)) return { said };
  if (open) return { changes: { hold: open }, causes: [say('liftsHold')], kinds: [say('kindLift').es], said };
  if (wasHeld && !rules.listWins) return { notes: [say('holdLifted', { status })] };
  return { changes: { hold: status }, causes: [say('holds', { status })], kinds: [say('kindHold').es], said };
}
