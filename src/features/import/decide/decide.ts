// The fourth step: what becomes of a row. A dry run and a real one share it, so they cannot disagree.
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { type Field, LICENSE_FIELDS, SECRETS } from '../fields.js';
import type { Found } from '../person/find-person.js';
import type { Earlier, Person } from '../person/roster.js';
import type { ListedPaper } from '../row/papers.js';
import type { Problem, Row, Rules } from '../row/read-row.js';
import { SITUATIONS } from '../verdict.js';
import { say } from '../wording.js';
import { cardOf, heldLicense } from './compare-paper.js';
import { contradictions, noteDisputed, saidWith } from './further-rows.js';
import { judgeRow, type Judgment, judgmentOf } from './judge-row.js';
import { judgeDismissal, judgeHold } from './judge-status.js';

export interface Decision extends Judgment {
  /** What the person's rows have said, this one included. Absent if the row is not taken. */
  taken?: Earlier;
}

/** These are set only when an account is made, so an update ignores a fault in them. */
const FIXED: Field[] = [...SECRETS, 'usuarioRolId'];

const refused = (causes: Cause[]): Decision => ({ outcome: 'refused', causes, notes: [] });

/** A cell may be blank if the account or an earlier row has its value. */
function problemsOf(row: Row, { account, earlier }: Partial<Person>, rules: Rules): Problem[] {
  const updating = account && rules.update;
  const held = updating && (row.form.licenciaTipo || !earlier) && heldLicense(row.form, account);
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

/** The row's papers, with the form's license first. If that names no type, it is taken for the account's only license. */
function papersOf({ form, papers }: Row, { account }: Partial<Person>): ListedPaper[] {
  const [main, ...others] = papers;
  const held = account && heldLicense(form, account);
  const typeId = form.licenciaTipo ?? held?.type_id ?? main?.typeId ?? 0;
  const card = form.poseeLicencia && typeId ? { ...cardOf(form), type_id: typeId } : undefined;
  const isTwin = others.some((other) => !other.kind && other.typeId === typeId);
  return (card ?? main?.words !== undefined) && !isTwin ? [{ ...main, typeId, card }, ...others] : others;
}

function decideByCells(row: Row, found: Found, rules: Rules): Decision {
  const { person, conflicts } = found;
  const earlier = person?.earlier;
  const before: Earlier = earlier ?? { line: row.line, created: !person, said: {}, licenses: {} };
  if (row.dismissal) {
    // A returner's old row may stay in the file, beside the one with his new code.
    if (conflicts.length > 0 && rules.update && !(found.asks && row.presentOn)) return refused(conflicts);
    const judged = judgeDismissal(row, row.dismissal, person, rules);
    const taken = judged.situation && { ...before, situation: judged.situation, hasLeft: true };
    // An old leaving date may stand beside a new hold, of someone who has come back.
    const staysEnabled = person?.account && !person.account.disabled && !judged.changes;
    const parts =
      row.isHeld && rules.update && staysEnabled ? [judged, judgeHold(row, person, rules, false)] : [judged];
    return { ...judgmentOf(parts.some(({ changes }) => changes) ? 'updated' : 'skipped', parts), taken };
  }

  const faults = faultsOf(row, found, rules);
  if (faults.length > 0) return refused(faults);

  const listed = papersOf(row, person ?? {});
  const papers = listed.filter(({ kind, typeId }) =>
    kind ? !before.kinds?.includes(typeId) : !before.licenses[typeId],
  );
  const cards = papers.flatMap(({ kind, card }) =>
    !kind && card ? [[card.type_id, { ...card, line: row.line }] as const] : [],
  );
  const judged = judgeRow(
    found.lacksZeros ? { ...row, form: { ...row.form, codigoEmpleado: undefined } } : row,
    person,
    papers,
    rules,
  );
  if (earlier) judged.notes.push(...noteDisputed(row, earlier));
  if (earlier && cards.length + judged.causes.length + judged.notes.length + row.notes.length === 0)
    judged.causes.push(say('repeats', { line: (before.licenses[listed[0]?.typeId ?? 0] ?? earlier).line }));
  const taken = {
    ...before,
    said: saidWith(row, before),
    licenses: { ...before.licenses, ...Object.fromEntries(cards) },
    kinds: [...(before.kinds ?? []), ...papers.flatMap(({ kind, card }) => (kind && card ? kind.id : []))],
    isHeld: before.isHeld || row.isHeld,
    hasLifted: before.hasLifted || typeof judged.changes?.hold === 'number',
    situation: SITUATIONS.find((each) => each === before.situation || judged.situations?.includes(each)),
  };
  return { ...judged, taken };
}

export function decide(row: Row, found: Found, rules: Rules): Decision {
  const [decision, account] = [decideByCells(row, found, rules), found.person?.account];
  const isOld = account && (row.version ?? account.version) !== account.version && !rules.listWins;
  if (!isOld || !decision.changes) return decision;
  const taken = decision.taken && { ...decision.taken, situation: 'unchanged' as const };
  return { outcome: 'skipped', causes: [], notes: [say('oldDownload')], taken };
}
