// The fourth step: what becomes of a row. A dry run and a real one share it, so they cannot disagree.
import type { Listed } from '../../../core/papers/hear-list.js';
import { type Cause, cause } from '../../../platform/spreadsheet/causes.js';
import { DEPARTMENT, type Field, LICENSE_FIELDS, SECRETS } from '../fields.js';
import type { Found } from '../person/find-person.js';
import type { Earlier, Person } from '../person/roster.js';
import type { Problem, Row, Rules } from '../row/read-row.js';
import { SITUATIONS } from '../verdict.js';
import { cardOf, heldLicense } from './compare-license.js';
import { cellsAbout } from './compare-person.js';
import { contradictions, noteDisputed, saidWith } from './further-rows.js';
import { isUpdated, judgeKnown, saidBy } from './judge-known.js';
import type { Judgment } from './judgment.js';
import { judgeDismissal, judgeLeavingDay } from './standing.js';

export interface Decision extends Omit<Judgment, 'situations'> {
  /** What the person's rows have said, this one included. Absent if the row is not taken. */
  taken?: Earlier;
}

/** Set only when an account is made. */
const FIXED: Field[] = [...SECRETS, 'usuarioRolId'];

const refused = (causes: Cause[]): Decision => ({ outcome: 'refused', causes, notes: [] });

/** A cell may be blank if the account or an earlier row has its value. */
function problemsOf(row: Row, { account, earlier }: Partial<Person>, rules: Rules): Problem[] {
  const updating = isUpdated(account, rules);
  const held = updating && account && (row.form.licenciaTipo || !earlier) && heldLicense(row.form, account);
  return row.problems.filter(({ field, blank }) => {
    if (field && LICENSE_FIELDS.includes(field)) return !(blank && held);
    return updating ? !blank && !(field && FIXED.includes(field)) : !(blank && earlier);
  });
}

function faultsOf(row: Row, { person, conflicts }: Found, rules: Rules): Cause[] {
  const problems = problemsOf(row, person ?? {}, rules);
  // Until the row has its person, nobody knows which blanks are harmless.
  if (conflicts.length > 0 && problems.every(({ blank }) => blank)) return conflicts;
  return problems.length === 0 && person?.earlier ? contradictions(row, person.earlier) : problems;
}

function licenseOf({ form }: Row, { account }: Partial<Person>): Listed | undefined {
  const held = account && heldLicense(form, account);
  const type = form.poseeLicencia && (form.licenciaTipo ?? held?.type_id);
  return type ? { ...(held && { number: held.number }), ...cardOf(form), type_id: type } : undefined;
}

function judgeNew(row: Row, card: Listed | undefined, { department }: Rules): Judgment {
  const leaving = judgeLeavingDay(row, undefined, true);
  return {
    outcome: 'imported',
    causes: leaving.causes,
    notes: [],
    changes: { ...leaving.changes, create: { [DEPARTMENT]: department, ...row.form } },
    newExpiry: row.form.poseeLicencia ? cardOf(row.form).expires_on : undefined,
    said: saidBy(row, cellsAbout(row.form), card),
    situations: ['new'],
  };
}

export function decide(row: Row, found: Found, rules: Rules): Decision {
  const { person, conflicts } = found;
  const earlier = person?.earlier;
  const before: Earlier = earlier ?? { line: row.line, created: !person, said: {}, licenses: {} };
  if (row.dismissal) {
    if (conflicts.length > 0 && rules.update) return refused(conflicts);
    const { situation, ...judged } = judgeDismissal(row, row.dismissal, person, rules);
    const taken = situation && { ...before, situation, hasLeft: true };
    return { ...judged, outcome: judged.changes ? 'updated' : 'skipped', taken };
  }

  const faults = faultsOf(row, found, rules);
  if (faults.length > 0) return refused(faults);

  const listed = licenseOf(row, person ?? {});
  const repeated = listed && before.licenses[listed.type_id];
  const card = repeated ? undefined : listed;
  const { situations, ...judged } = person
    ? judgeKnown(row, person, card, rules)
    : judgeNew(row, card, rules);
  if (earlier) judged.notes.push(...noteDisputed(row, earlier));
  if (earlier && !card && judged.causes.length + judged.notes.length + row.notes.length === 0) {
    const { line } = repeated ?? earlier;
    judged.causes.push(cause(`repeats line ${line}`, `Repite la fila ${line}`));
  }
  const taken = {
    ...before,
    said: saidWith(row, before),
    licenses: card ? { ...before.licenses, [card.type_id]: { ...card, line: row.line } } : before.licenses,
    situation: SITUATIONS.find((each) => each === before.situation || situations.includes(each)),
  };
  return { ...judged, taken };
}
