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

/** A list never enables a manager, because the rights would come back with the account. An administrator must do that. */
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

// Two things are remembered of a list's hold: `suspendido`, whether the person's last row was a hold, and `suspension`,
// the key of the column and the status that put it.

/** A list that goes on saying the same does not put back a hold that a manager has lifted. */
function putHold(
  { holdKeys = [], unclear: status = '' }: Row,
  account: Account | undefined,
  { listWins }: Rules,
): Comparison {
  const said = { fields: { suspendido: true, suspension: holdKeys[0] } };
  if (account?.hold_id) return { said };
  const isRepeated = account?.said.fields.suspendido && account.said.fields.suspension === holdKeys[0];
  if (isRepeated && !listWins) return { notes: [say('holdLifted', { status })] };
  return { changes: { hold: status }, causes: [say('holds', { status })], kinds: [say('kindHold').es], said };
}

/** A list lifts only a hold that the same column put on this very record, and not if the row may be the older of the two. */
function liftHold(
  { holdKeys = [], isOnVacation }: Row,
  account: Account | undefined,
  { listWins }: Rules,
  isOld: boolean,
): Comparison {
  const putBy = account?.said.fields.suspension;
  const saidWith = (suspension: unknown): Comparison['said'] =>
    putBy ? { fields: { suspendido: false, suspension } } : undefined;
  const hold = account?.hold_id;
  if (!hold) return { said: saidWith('') };
  if (isOnVacation) return { notes: [say('holdStays')], said: saidWith(putBy) };
  const mayLift = listWins === true || (!isOld && holdKeys.some((key) => key === putBy));
  if (!mayLift) return { notes: [say('holdToLift')], said: saidWith(putBy) };
  return { changes: { hold }, causes: [say('liftsHold')], kinds: [say('kindLift').es], said: saidWith('') };
}

export function judgeHold(
  row: Row,
  { account, earlier }: Partial<Person>,
  rules: Rules,
  isOld: boolean,
): Comparison {
  if (earlier?.isHeld) return {};
  // The account may have been read before an earlier row lifted its hold, and would then still show that hold.
  if (row.isHeld) return putHold(row, earlier?.hasLifted ? undefined : account, rules);
  // Only a person's first row can lift a hold. Our own sheet cannot, since it says "Activo" of someone who is held.
  if (earlier || rules.isOwnReport) return {};
  if (row.isHeld === undefined) return { notes: account?.hold_id ? [say('holdStays')] : [] };
  return liftHold(row, account, rules, isOld);
}
