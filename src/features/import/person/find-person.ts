// The third step: who a row is. The code, else the DPI, else the address; else the license, else the name.
import { dpiKey } from '../../../core/users/identities.js';
import { isAnotherName, type Named, nameWords } from '../../../core/users/names.js';
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import type { Row, Rules } from '../row/read-row.js';
import { about, joined, say } from '../wording.js';
import { FIELD_OF, type Keys, type Kind, STRONG, withoutZeros } from './keys.js';
import { type Person, type Roster, withLogin } from './roster.js';

export interface Found {
  /** Absent for someone new, and when there are conflicts. */
  person?: Person;
  /** Why the row can be neither new nor any one person. */
  conflicts: Cause[];
  /** Those whom the conflicts are about. */
  others: Pick<Person, 'id'>[];
  /** Set if the conflict is a question for a manager: the row may be that person, and the file cannot settle it. */
  asks?: 'zeros' | 'other';
  /** The row's code is the person's, without its leading zeros. */
  lacksZeros?: boolean;
}

interface Lead {
  kind: Kind;
  people: Person[];
}

const nameOf = ({ account, earlier }: Person): Row['form'] => ({ ...account?.form, ...earlier?.said });

function pointsTo(kind: Kind, person: Person): Cause {
  const [{ usuarioNombre, usuarioApellido }, { account, earlier }] = [nameOf(person), person];
  const name = `${usuarioNombre} ${usuarioApellido}`;
  const who = account
    ? say('stored', { name, id: account.id })
    : say('listed', { name, line: earlier?.line ?? 0 });
  return about(FIELD_OF[kind], say('isOf', { person: who }));
}

const conflict = (others: Found['others'], ...parts: Cause[]): Found => ({
  conflicts: [joined(parts, ', ', '; ')],
  others,
});

/** Anyone can register with someone else's DPI or license, so such an account yields to one that the office knows. */
function preferAccepted(people: Person[]): Person[] {
  const accepted = people.filter(({ account }) => account?.accepted !== false);
  return accepted.length > 0 ? accepted : people;
}

const contradicts = (person: Person, keys: Keys, kind: Kind): boolean =>
  keys[kind] !== undefined && person.keys[kind].length > 0 && !person.keys[kind].includes(keys[kind]);
const hasStrongKey = (person: Person): boolean => STRONG.some((kind) => person.keys[kind].length > 0);

const differsInZeros = (person: Person, { code }: Keys): boolean =>
  person.keys.code.some((own) => own !== code && withoutZeros(own) === withoutZeros(code));

/** A corrected birth date changes its day or its year. If both differ, it is likely someone else's. */
function hasOtherBirth(person: Person, { form }: Row): boolean {
  const [own, listed] = [nameOf(person).usuarioFechaNacimiento, form.usuarioFechaNacimiento];
  return Boolean(
    own && listed && own.slice(0, 4) !== listed.slice(0, 4) && own.slice(5, 10) !== listed.slice(5, 10),
  );
}

function strongLeads(keys: Keys, roster: Roster): Lead[] {
  const byCode = roster.holders('code', keys.code);
  // Two logins are two accounts, whatever else they share.
  const holders = (kind: Kind): Person[] =>
    roster.holders(kind, keys[kind]).filter((one) => byCode.length > 0 || !contradicts(one, keys, 'login'));
  const byEmail = holders('email');
  const sure = [...byCode, ...byEmail];
  const byDpi = holders('dpi').filter(
    (one) => sure.length === 0 || sure.includes(one) || one.account?.accepted !== false,
  );
  const leads: Lead[] = [
    { kind: 'code', people: byCode },
    { kind: 'dpi', people: sure.length > 0 ? byDpi : preferAccepted(byDpi) },
    { kind: 'email', people: byEmail },
  ];
  return leads.filter(({ people }) => people.length > 0);
}

/**
 * For a row whose code, DPI and address are nobody's. If it has one of them, it can still be someone who was
 * listed without: that is how an office adds them to its list.
 */
function weakLeads(row: Row, keys: Keys, roster: Roster): Lead[] {
  const keyed = STRONG.some((kind) => keys[kind]);
  const holders = (kind: Kind): Person[] =>
    roster
      .holders(kind, keys[kind])
      .filter(
        (one) =>
          ![...STRONG, 'license' as const, 'login' as const].some((each) => contradicts(one, keys, each)),
      );
  const byLicense = holders('license').filter((one) => !keyed || !isAnotherName(row.form, nameOf(one)));
  const namesakes = holders('name').filter((one) => !hasOtherBirth(one, row));
  if (byLicense.length > 0) {
    const named = byLicense.filter((one) => namesakes.includes(one));
    return [{ kind: 'license', people: preferAccepted(named.length > 0 ? named : byLicense) }];
  }
  const keyless = namesakes.filter((one) => !hasStrongKey(one));
  const people = keyed ? keyless.filter(({ earlier }) => !earlier) : keyless.length > 0 ? keyless : namesakes;
  return people.length > 0 ? [{ kind: 'name', people: preferAccepted(people) }] : [];
}

/** A new account's login and address must be free. */
function checkFree(row: Row, keys: Keys, roster: Roster): Found {
  const wanted = withLogin(keys, row);
  const found: Found = { conflicts: [], others: [] };
  for (const kind of ['login', 'email'] as const) {
    const [holder] = roster.holders(kind, wanted[kind]);
    if (!holder) continue;
    found.others.push(holder);
    const { earlier, id = 0 } = holder;
    found.conflicts.push(
      earlier ? usedOn(kind, earlier.line) : about(FIELD_OF[kind], say('otherAccount', { id })),
    );
  }
  return found;
}

export const usedOn = (kind: Kind, line: number): Cause => about(FIELD_OF[kind], say('usedOn', { line }));

/** Finds a person who resembles the row though its keys do not lead to him. He may have come back with a new code. */
function lookAlike(row: Row, keys: Keys, roster: Roster): Lead | undefined {
  const isRecoded = (one: Person): boolean =>
    contradicts(one, keys, 'code') && !isAnotherName(row.form, nameOf(one));
  const isUnsure = (one: Person): boolean =>
    !one.earlier &&
    hasOtherBirth(one, row) &&
    ![...STRONG, 'license' as const].some((kind) => keys[kind] && one.keys[kind].length > 0);
  const leads: Lead[] = [
    { kind: 'license', people: roster.holders('license', keys.license).filter(isRecoded) },
    {
      kind: 'name',
      people: roster.holders('name', keys.name).filter((one) => differsInZeros(one, keys) || isUnsure(one)),
    },
  ];
  return leads.find(({ people }) => people.length > 0);
}

function ask(row: Row, { kind }: Lead, person: Person, roster: Roster, rules: Rules): Found {
  const keys = roster.keysOf(row);
  const [lacksZeros, number] = [differsInZeros(person, keys), row.line];
  const answer = rules.identities?.get(number) ?? ((lacksZeros && rules.lostZeros) || undefined);
  if (answer !== undefined)
    return answer ? { person, conflicts: [], others: [], lacksZeros } : checkFree(row, keys, roster);
  const isCode = contradicts(person, keys, 'code');
  const value = (isCode ? nameOf(person).codigoEmpleado : nameOf(person).usuarioFechaNacimiento) ?? '';
  const why = [
    pointsTo(kind, person),
    say(isCode ? 'otherCode' : 'otherBirth'),
    say(lacksZeros ? 'askZeros' : 'ask', { value, number }),
  ];
  return { ...conflict([person], ...why), asks: lacksZeros ? 'zeros' : 'other' };
}

function checkSame(row: Row, lead: Lead, person: Person, roster: Roster, rules: Rules): Found {
  const [{ kind }, keys] = [lead, roster.keysOf(row)];
  const but = (why: Cause): Found => conflict([person], pointsTo(kind, person), why);
  if (contradicts(person, keys, 'code'))
    return isAnotherName(row.form, nameOf(person))
      ? but(say('otherCode'))
      : ask(row, lead, person, roster, rules);
  // Another name is a conflict only after a match by code, DPI or license. After a match by address it is a correction.
  const isProof =
    kind === 'code' || kind === 'license' || (keys.dpi !== undefined && person.keys.dpi.length > 0);
  // The office may have mended the name that the list still has, or the list may have the one that he claims.
  const former: (Named | undefined)[] = person.earlier
    ? []
    : [person.account?.said.fields, person.account?.name];
  const names = [nameOf(person), ...former.filter((name) => name?.usuarioNombre !== undefined)];
  if (isProof && names.every((name) => isAnotherName(row.form, name ?? {})))
    return but(say('otherName', { name: row.shown.name }));
  return { person, conflicts: [], others: [] };
}

/** The sheet may still have a row for each of two records that an administrator has made one. */
function mergedAway(
  { form, line }: Row,
  { code, dpi, login }: Keys,
  { office, identities }: Rules,
): Found | undefined {
  const name = code || login || identities?.get(line) === false ? '' : nameWords(form).join(' ');
  const merge = office.merged.find(
    ({ gone }) => name && nameWords(gone).join(' ') === name && (!dpi || dpi === dpiKey(gone.usuarioDpi)),
  );
  return merge && conflict([merge], say('mergedAway', { person: say('stored', merge) }));
}

export function findPerson(row: Row, roster: Roster, rules: Rules): Found {
  const keys = roster.keysOf(row);
  const strong = strongLeads(keys, roster);
  const leads = strong.length > 0 ? strong : weakLeads(row, keys, roster);
  const [first] = leads;
  if (!first) {
    const alike = lookAlike(row, keys, roster);
    if (alike?.people[0]) return ask(row, alike, alike.people[0], roster, rules);
    return mergedAway(row, keys, rules) ?? checkFree(row, keys, roster);
  }

  const [person, ...rivals] = first.people.filter((one) => leads.every(({ people }) => people.includes(one)));
  if (person && rivals.length === 0) return checkSame(row, first, person, roster, rules);

  const named = new Map<Person, Cause>();
  for (const { kind, people } of leads)
    for (const one of people) if (!named.has(one)) named.set(one, pointsTo(kind, one));
  return conflict([...named.keys()], say('severalPeople'), ...[...named.values()].slice(0, 3));
}
