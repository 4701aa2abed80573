// A person's further rows add to the first. Where they differ from it, the first counts.
import { isAnotherName } from '../../../core/users/names.js';
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { searchKey } from '../../../platform/text.js';
import { DPI, LOGIN, PASSWORD } from '../fields.js';
import { usedOn } from '../person/find-person.js';
import { keysOf, STRONG } from '../person/keys.js';
import type { Earlier } from '../person/roster.js';
import { bringsCredentials, type Row } from '../row/read-row.js';
import { about, say } from '../wording.js';
import { cardOf, unlike } from './compare-paper.js';
import { COLUMNS, differing, type PersonField } from './compare-person.js';

/** What the person's rows have said, once this one is added. */
export function saidWith({ form, passwordHash }: Row, { said }: Earlier): Earlier['said'] {
  const cells = Object.entries(form).filter(([field]) => field in COLUMNS || field === PASSWORD);
  return { ...Object.fromEntries(cells), passwordHash, ...said };
}

function disputed({ form }: Row, { said }: Earlier): PersonField[] {
  const folded = (value: unknown): string => searchKey(String(value));
  return differing(form, said).filter(
    (field) => field in said && folded(form[field]) !== folded(said[field]),
  );
}

export const noteDisputed = (row: Row, earlier: Earlier): Cause[] =>
  disputed(row, earlier).map((field) => about(field, say('firstRowCounts', { line: earlier.line })));

/** A login, a password and a role are set when the account is made, so a further row can only repeat them. */
function hasOtherAccess({ form, passwordHash }: Row, { said }: Earlier): boolean {
  const pairs = [
    [passwordHash, said.passwordHash],
    [form[PASSWORD], said[PASSWORD]],
    [form.usuarioRolId, said.usuarioRolId],
    [keysOf(form).login, keysOf(said).login],
  ];
  return pairs.some(([now, before]) => (now ?? before) !== before);
}

/** Why a row cannot be a further one of its person. */
export function contradictions(row: Row, earlier: Earlier): Cause[] {
  const { form } = row;
  const fields = disputed(row, earlier);
  const differsGravely = bringsCredentials(row) ? fields.length > 0 : fields.includes(DPI);
  if (differsGravely || hasOtherAccess(row, earlier) || isAnotherName(form, earlier.said)) {
    const [keys, before] = [keysOf(form), keysOf(earlier.said)];
    const shared = STRONG.findLast((kind) => keys[kind] && keys[kind] === before[kind]) ?? 'name';
    return [...(form[LOGIN] ? [usedOn('login', earlier.line)] : []), usedOn(shared, earlier.line)];
  }
  const sameType = earlier.licenses[form.licenciaTipo ?? 0];
  return sameType && unlike(cardOf(form), sameType).length > 0
    ? [say('sameType', { line: sameType.line })]
    : [];
}
