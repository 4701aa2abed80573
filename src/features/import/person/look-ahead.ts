// A row can depend on the rows below it, as when two people share an address. A first pass over the file notes those
// things, so that the order of the rows does not matter.
import { nameWords } from '../../../core/users/names.js';
import { EMAIL, EXPIRY, type Field, HAS_LICENSE, LICENSE_FIELDS } from '../fields.js';
import { bringsCredentials, type Row } from '../row/read-row.js';
import { about, say } from '../wording.js';
import { type Keys, keysOf, withoutZeros } from './keys.js';
import { MOST_ALIKE } from './queries.js';

/** The first person who has an address, and whether anyone else has it too. */
interface AddressNote extends Pick<Keys, 'code' | 'dpi'> {
  words: string[];
  shared: boolean;
}

interface PersonNote {
  /** The first line that does not mark the person as gone. */
  presentOn: number;
  /** A leaving date in any of the person's rows holds for all of them. */
  leavesOn?: string | null;
  /** A hold in any of the person's rows also applies to all of them. */
  hold?: Pick<Row, 'unclear' | 'holdKeys'>;
  /** For each type of license, the latest expiry in the person's rows. */
  latest: Record<number, { expiry: string; line: number }>;
}

export interface Ahead {
  addresses: Map<string, AddressNote>;
  people: Map<string, PersonNote>;
  /** By name, or else by code, the rows whose status is a hold or is unclear, hidden ones too. */
  away: Map<string, Keys[]>;
}

const addressKeyOf = (row: Row): string | undefined =>
  row.form[EMAIL] && !bringsCredentials(row) ? keysOf(row.form).email : undefined;

/** Nobody has been found yet, so each key but the code counts only together with the name. */
function personKeysOf({ form }: Row): string[] {
  const { code, dpi, email, license, name, login = '' } = keysOf(form);
  const keys = [dpi, email, code && license].filter((key) => key !== undefined);
  const named = (code || keys.length > 0 ? keys : [license ?? `${name} ${form.usuarioFechaNacimiento}`]).map(
    (key) => `${key} ${nameWords(form).join(' ')}`,
  );
  return [...(code ? [code] : []), ...named].map((key) => `${login} ${key}`);
}

function isSomeoneElse(first: AddressNote, { code, dpi }: Keys, words: string[]): boolean {
  if (code && first.code) return code !== first.code;
  if (dpi && first.dpi) return dpi !== first.dpi;
  const within = (some: string[], all: string[]): boolean => some.every((word) => all.includes(word));
  return !within(words, first.words) && !within(first.words, words);
}

function noteAddress(row: Row, { addresses }: Ahead): void {
  const key = addressKeyOf(row);
  if (!key) return;
  const [keys, words] = [keysOf(row.form), nameWords(row.form)];
  const first = addresses.get(key);
  addresses.set(key, {
    code: first?.code ?? keys.code,
    dpi: first?.dpi ?? keys.dpi,
    words: first?.words.length ? first.words : words,
    shared: first !== undefined && (first.shared || isSomeoneElse(first, keys, words)),
  });
}

function noteAway({ form }: Row, { away }: Ahead): void {
  const keys = keysOf(form);
  const name = keys.name ?? keys.code;
  if (name) away.set(name, [...(away.get(name) ?? []), keys].slice(0, MOST_ALIKE));
}

export function noteAhead(row: Row, ahead: Ahead): void {
  noteAddress(row, ahead);
  if (row.unclear) noteAway(row, ahead);
  if (row.hidden || row.dismissal) return;
  const { licenciaTipo: type, [EXPIRY]: expiry } = row.form;
  for (const key of personKeysOf(row)) {
    const note = ahead.people.get(key) ?? { presentOn: row.line, latest: {} };
    if (
      type &&
      expiry &&
      expiry > (note.latest[type]?.expiry ?? '') &&
      row.problems.every(({ blank }) => blank)
    )
      note.latest[type] = { expiry, line: row.line };
    note.leavesOn ??= row.leavesOn;
    if (row.isHeld) note.hold ??= { unclear: row.unclear, holdKeys: row.holdKeys };
    ahead.people.set(key, note);
  }
}

function without(row: Row, fields: Field[]): Row['form'] {
  return Object.fromEntries(Object.entries(row.form).filter(([field]) => !fields.includes(field as Field)));
}

/** Whether another row, which may be the same person's, has a hold or an unclear status. This row then lifts no hold. */
function mayBeAway({ form }: Row, { away }: Ahead): boolean {
  const own = keysOf(form);
  const differ = (a?: string, b?: string): boolean => Boolean(a && b && a !== b);
  return (away.get(own.name ?? own.code ?? '') ?? []).some(
    (other) =>
      (['dpi', 'license'] as const).some((kind) => own[kind] && own[kind] === other[kind]) ||
      !(differ(own.dpi, other.dpi) || differ(withoutZeros(own.code), withoutZeros(other.code))),
  );
}

/**
 * Gives the row what its person's other rows say of leaving and holds. Takes from it an address that several people
 * share, and a license that another row has renewed.
 */
export function applyAhead(read: Row, ahead: Ahead): Row {
  const row = { ...read, notes: [...read.notes] };
  const notes = personKeysOf(read).flatMap((key) => ahead.people.get(key) ?? []);
  if (row.dismissal) row.presentOn = notes[0]?.presentOn;
  else row.leavesOn = notes.find(({ leavesOn }) => leavesOn)?.leavesOn ?? row.leavesOn;
  const hold = notes.find((note) => note.hold)?.hold;
  if (hold) Object.assign(row, { isHeld: true }, hold);
  else if (row.isHeld === false && mayBeAway(row, ahead)) row.isHeld = undefined;

  if (ahead.addresses.get(addressKeyOf(read) ?? '')?.shared) {
    row.form = without(row, [EMAIL]);
    row.notes.push(about(EMAIL, say('sharedAddress')));
  }

  const { licenciaTipo: type, [EXPIRY]: expiry } = row.form;
  const later = notes
    .map(({ latest }) => latest[type ?? 0])
    .find((other) => other && other.expiry > (expiry ?? ''));
  if (later && !row.dismissal) {
    // The number stays, since it may be what tells who the row is.
    row.form = without(row, [HAS_LICENSE, ...LICENSE_FIELDS.filter((field) => field !== 'licenciaNumero')]);
    row.papers = row.papers.filter(({ kind, typeId }) => kind ?? typeId !== type);
    row.notes.push(say('laterExpiry', { line: later.line }));
  }
  return row;
}
