// A row of someone who is stored, or whom an earlier row has made.
import { ADMINISTRATOR } from '../../../core/catalogs/roles.js';
import type { Listed } from '../../../core/papers/hear-list.js';
import { paperOfType } from '../../../core/papers/paper.js';
import type { Said } from '../../../core/users/listed.js';
import { type Cause, cause } from '../../../platform/spreadsheet/causes.js';
import { DEPARTMENT, type Form, LABELS } from '../fields.js';
import { keysOf } from '../person/keys.js';
import type { Account } from '../person/queries.js';
import type { Person } from '../person/roster.js';
import type { Row, Rules } from '../row/read-row.js';
import { acceptedLicense, cardOf, compareLicense, noteReplaced, unlike } from './compare-license.js';
import { cellsAbout, COLUMNS, comparePerson, differing } from './compare-person.js';
import type { Changes, Judgment } from './judgment.js';
import { judgeLeavingDay, judgeReturn } from './standing.js';

const NOT_ACCEPTED = cause(
  'the account was made by someone whom the office has not accepted, and takes nothing from a list: accept the person, or erase the account',
  'La oficina no ha aceptado a quien creó esta cuenta, así que no recibe datos de la lista: acepte a la persona en su página, o elimine la cuenta',
);
const ELSEWHERE = cause(
  'is in another department, and stays there',
  'Está en otro departamento, y ahí se queda',
);

/**
 * Anyone can verify an address of their own and type a driver's DPI. So a verified address vouches for an account
 * only to the row that has that address.
 */
export function isStranger(account: Account, row: Row): boolean {
  const { accepted, email_verified, supervised, form } = account;
  if (accepted || supervised.length > 0 || form.usuarioRolId === ADMINISTRATOR) return false;
  return !email_verified || keysOf(form).email !== keysOf(row.form).email;
}

export const isUpdated = (account: Account | undefined, { update, startedAt }: Rules): boolean =>
  account !== undefined && (update === true || (startedAt !== undefined && account.created_at >= startedAt));

/** For an account that is left as it is. The password cannot be compared: a login replaces its hash. */
function differences(account: Account, listed: Partial<Form>, card: Listed | undefined): Cause[] {
  const fields = differing(listed, account.form);
  const license = card && unlike(card, acceptedLicense(account, card.type_id)).length > 0;
  const names = [...fields.map((field) => COLUMNS[field]), ...(license ? ['license'] : [])];
  const labels = [...fields.map((field) => LABELS[field]), ...(license ? ['Licencia'] : [])];
  if (names.length === 0) return [];
  return [
    cause(
      `usuario_id ${account.id} is left as it is, but differs in ${names.join(', ')}`,
      `Ya tiene cuenta y queda igual, aunque la lista difiere en: ${labels.join(', ')}`,
    ),
  ];
}

/** The expiry that will get reminders because of the row. Beside a claim, they go on by the claimed date. */
function newExpiryOf(
  { license, disabled }: Changes,
  account: Account | undefined,
): string | null | undefined {
  if (!license || (disabled ?? account?.disabled)) return undefined;
  if (paperOfType(account?.papers ?? [], license.type_id)?.claim?.byOffice === false) return undefined;
  return license.expires_on === acceptedLicense(account, license.type_id)?.expires_on
    ? undefined
    : license.expires_on;
}

function remarksOn(row: Row, { account, earlier }: Person, card: Listed | undefined, rules: Rules): Cause[] {
  const others = earlier
    ? Object.values(earlier.licenses)
    : (account?.papers ?? []).flatMap(({ accepted }) => accepted ?? []);
  const department = account?.form[DEPARTMENT];
  const isElsewhere =
    account && row.form[DEPARTMENT] === undefined && (rules.department ?? department) !== department;
  return [...(card ? noteReplaced(card, others, rules) : []), ...(isElsewhere ? [ELSEWHERE] : [])];
}

/** `card` may have a number that the row leaves blank. A row that is taken also says that its person has not left. */
export const saidBy = ({ form }: Row, fields: Partial<Form>, card: Listed | undefined): Said => ({
  fields: { ...fields, deshabilitado: false },
  licenses: card ? { [card.type_id]: cardOf(form) } : {},
});

/** `card` is absent unless the row has a license that no earlier row of the person had. */
export function judgeKnown(row: Row, person: Person, card: Listed | undefined, rules: Rules): Judgment {
  const { account, earlier } = person;
  const listed = Object.fromEntries(
    Object.entries(row.form).filter(([field]) => !(field in (earlier?.said ?? {}))),
  );
  const applies = !account || isUpdated(account, rules);
  const unapplied = account ? differences(account, listed, card) : [];
  if (account && isStranger(account, row)) {
    const [causes, notes] = applies ? [[], [NOT_ACCEPTED]] : [unapplied, []];
    return { outcome: 'skipped', causes, notes, situations: ['unaccepted'] };
  }

  const fields = comparePerson(listed, account, rules);
  const license = card && compareLicense(card, account, rules);
  const standing =
    account && !earlier ? [judgeReturn(row, account, rules), judgeLeavingDay(row, account, applies)] : [];
  const applied = [...(applies ? [fields, license] : []), ...standing].filter((each) => each !== undefined);
  const changes: Changes = applies ? { fields: fields.changes, license: license?.changes } : {};
  for (const each of standing) Object.assign(changes, each.changes);
  // A type that is only claimed replaces nothing.
  const held = card && (license?.changes ?? acceptedLicense(account, card.type_id));
  const acts = applied.some((each) => each.changes);
  // What is not applied now must still be news to the run that will apply it.
  const isCardHeard = applies || (card && unlike(card, acceptedLicense(account, card.type_id)).length === 0);
  const heldBack = fields.kept.filter((field) => field in (account?.said.fields ?? {}));
  const heard = cellsAbout(listed, applies ? heldBack : differing(listed, account?.form ?? {}));
  return {
    said: saidBy(row, heard, isCardHeard ? card : undefined),
    outcome: !acts ? 'skipped' : account ? 'updated' : 'imported',
    causes: [...(applies ? [] : unapplied), ...applied.flatMap(({ causes }) => causes)],
    notes: [...applied.toReversed().flatMap(({ notes }) => notes), ...remarksOn(row, person, held, rules)],
    changes: acts ? changes : undefined,
    newExpiry: newExpiryOf(changes, account),
    situations: [
      (fields.changes ?? license?.changes) ? 'changed' : 'unchanged',
      ...standing.map(({ situation }) => situation),
    ],
  };
}
