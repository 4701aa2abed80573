// The third step: who a row is. The code, else the DPI, else the address; else the license, else the name.
import { isAnotherName, type Named } from '../../../core/users/names.js';
import { type Cause, cause, quoted } from '../../../platform/spreadsheet/causes.js';
import { LABELS } from '../fields.js';
import type { Row } from '../row/read-row.js';
import { FIELD_OF, type Keys, type Kind, STRONG } from './keys.js';
import { type Person, type Roster, withLogin } from './roster.js';

export interface Found {
  /** Absent for someone new, and when there are conflicts. */
  person?: Person;
  /** Why the row can be neither new nor any one person. */
  conflicts: Cause[];
  /** Those whom the conflicts are about. */
  others: Person[];
}

interface Lead {
  kind: Kind;
  people: Person[];
}

const nameOf = ({ account, earlier }: Person): Named => ({ ...account?.form, ...earlier?.said });

function describe(person: Person): Cause {
  const { usuarioNombre, usuarioApellido } = nameOf(person);
  const name = `${usuarioNombre} ${usuarioApellido}`;
  const { account, earlier } = person;
  return account
    ? cause(`${quoted(name)} (usuario_id ${account.id})`, name)
    : cause(`${quoted(name)} (line ${earlier?.line})`, `${name} (fila ${earlier?.line})`);
}

function pointsTo(kind: Kind, person: Person): Cause {
  const [field, { en, es }] = [FIELD_OF[kind], describe(person)];
  return cause(`${field} is that of ${en}`, `${LABELS[field]}: es de ${es}`);
}

function conflict(others: Person[], ...parts: Cause[]): Found {
  const [en, es] = [parts.map((part) => part.en), parts.map((part) => part.es)];
  return { conflicts: [cause(en.join(', '), es.join('; '))], others };
}

/** Anyone can register with someone else's DPI or license, so such an account yields to one that the office knows. */
function preferAccepted(people: Person[]): Person[] {
  const accepted = people.filter(({ account }) => account?.accepted !== false);
  return accepted.length > 0 ? accepted : people;
}

const contradicts = (person: Person, keys: Keys, kind: Kind): boolean =>
  keys[kind] !== undefined && person.keys[kind].length > 0 && !person.keys[kind].includes(keys[kind]);
const hasStrongKey = (person: Person): boolean => STRONG.some((kind) => person.keys[kind].length > 0);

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
  const namesakes = holders('name');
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
    const field = FIELD_OF[kind];
    found.others.push(holder);
    found.conflicts.push(
      holder.earlier
        ? usedOn(kind, holder.earlier.line)
        : cause(
            `${field} belongs to another account (usuario_id ${holder.id})`,
            `${LABELS[field]}: pertenece a otra cuenta`,
          ),
    );
  }
  return found;
}

export const usedOn = (kind: Kind, line: number): Cause =>
  cause(
    `${FIELD_OF[kind]} is already used on line ${line}`,
    `${LABELS[FIELD_OF[kind]]}: ya aparece en la fila ${line}, con otros datos`,
  );

function checkSame(row: Row, keys: Keys, { kind }: Lead, person: Person): Found {
  const but = (en: string, es: string): Found => conflict([person], pointsTo(kind, person), cause(en, es));
  if (contradicts(person, keys, 'code'))
    return but('who has another codigoEmpleado', 'esa persona tiene otro código de empleado');
  // With an address alone, another name is a correction.
  const isProof =
    kind === 'code' || kind === 'license' || (keys.dpi !== undefined && person.keys.dpi.length > 0);
  // The office may have mended the name that the list still has, or the list may have the one that he claims.
  const former: (Named | undefined)[] = person.earlier
    ? []
    : [person.account?.said.fields, person.account?.name];
  const names = [nameOf(person), ...former.filter((name) => name?.usuarioNombre !== undefined)];
  if (isProof && names.every((name) => isAnotherName(row.form, name ?? {})))
    return but(`but this row is ${quoted(row.shown.name)}`, `esta fila es de ${row.shown.name}`);
  return { person, conflicts: [], others: [] };
}

export function findPerson(row: Row, roster: Roster): Found {
  const keys = roster.keysOf(row);
  const strong = strongLeads(keys, roster);
  const leads = strong.length > 0 ? strong : weakLeads(row, keys, roster);
  const [first] = leads;
  if (!first) return checkFree(row, keys, roster);

  const [person, ...rivals] = first.people.filter((one) => leads.every(({ people }) => people.includes(one)));
  if (person && rivals.length === 0) return checkSame(row, keys, first, person);

  const named = new Map<Person, Cause>();
  for (const { kind, people } of leads)
    for (const one of people) if (!named.has(one)) named.set(one, pointsTo(kind, one));
  return conflict(
    [...named.keys()],
    cause('the row points to more than one person', 'La fila señala a más de una persona'),
    ...[...named.values()].slice(0, 3),
  );
}
