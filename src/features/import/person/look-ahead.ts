// What a row's fate owes to the rows below it. A first pass notes that, so that their order does not matter.
import { nameWords } from '../../../core/users/names.js';
import { cause } from '../../../platform/spreadsheet/causes.js';
import { about, EMAIL, EXPIRY, type Field, HAS_LICENSE, LICENSE_FIELDS } from '../fields.js';
import { bringsCredentials, type Row } from '../row/read-row.js';
import { type Keys, keysOf } from './keys.js';
import type { Memory } from './memory.js';

/** The first who has an address, and whether anyone else has it too. */
interface AddressNote extends Pick<Keys, 'code' | 'dpi'> {
  words: string[];
  shared: boolean;
}

interface PersonNote {
  /** The first line that does not mark the person as gone. */
  presentOn: number;
  /** A leaving date in any of the person's rows holds for all of them. */
  leavesOn?: string | null;
  /** By type of license. */
  latest: Record<number, { expiry: string; line: number }>;
}

const SHARED = cause(
  'is shared by several people in the file, and is given to none of them',
  'lo comparten varias personas del archivo, así que no se le pone a ninguna',
);

const addressKeyOf = (row: Row): string | undefined =>
  row.form[EMAIL] && !bringsCredentials(row) ? `address ${keysOf(row.form).email}` : undefined;

/** Nobody has been found yet, so each key but the code counts only together with the name. */
function personKeysOf({ form }: Row): string[] {
  const { code, dpi, email, license, name, login = '' } = keysOf(form);
  const keys = [dpi, email].filter((key) => key !== undefined);
  const named = (code || keys.length > 0 ? keys : [license ?? name ?? '']).map(
    (key) => `${key} ${nameWords(form).join(' ')}`,
  );
  return [...(code ? [code] : []), ...named].map((key) => `ahead ${login} ${key}`);
}

export const aheadKeysOf = (row: Row): string[] => [addressKeyOf(row) ?? [], personKeysOf(row)].flat();

function isSomeoneElse(first: AddressNote, { code, dpi }: Keys, words: string[]): boolean {
  if (code && first.code) return code !== first.code;
  if (dpi && first.dpi) return dpi !== first.dpi;
  const within = (some: string[], all: string[]): boolean => some.every((word) => all.includes(word));
  return !within(words, first.words) && !within(first.words, words);
}

function noteAddress(row: Row, memory: Memory): void {
  const key = addressKeyOf(row);
  if (!key) return;
  const [keys, words] = [keysOf(row.form), nameWords(row.form)];
  const first = memory.get<AddressNote>(key);
  memory.set(key, {
    code: first?.code ?? keys.code,
    dpi: first?.dpi ?? keys.dpi,
    words: first?.words.length ? first.words : words,
    shared: first !== undefined && (first.shared || isSomeoneElse(first, keys, words)),
  } satisfies AddressNote);
}

/** Noting a row twice does no harm, so a worker that takes over can start again from the top. */
export function noteAhead(row: Row, memory: Memory): void {
  noteAddress(row, memory);
  if (row.hidden || row.dismissal) return;
  const { licenciaTipo: type, [EXPIRY]: expiry } = row.form;
  for (const key of personKeysOf(row)) {
    const note = memory.get<PersonNote>(key) ?? { presentOn: row.line, latest: {} };
    if (
      type &&
      expiry &&
      expiry > (note.latest[type]?.expiry ?? '') &&
      row.problems.every(({ blank }) => blank)
    )
      note.latest[type] = { expiry, line: row.line };
    note.leavesOn ??= row.leavesOn;
    memory.set(key, note);
  }
}

function without(row: Row, fields: Field[]): Row['form'] {
  return Object.fromEntries(Object.entries(row.form).filter(([field]) => !fields.includes(field as Field)));
}

/** The row without a shared address, and without a license that another row has renewed. */
export function applyAhead(read: Row, memory: Memory): Row {
  const row = { ...read, notes: [...read.notes] };
  const notes = personKeysOf(read).flatMap((key) => memory.get<PersonNote>(key) ?? []);
  if (row.dismissal) row.presentOn = notes[0]?.presentOn;
  else row.leavesOn = notes.find(({ leavesOn }) => leavesOn)?.leavesOn ?? row.leavesOn;

  if (memory.get<AddressNote>(addressKeyOf(read) ?? '')?.shared) {
    row.form = without(row, [EMAIL]);
    row.notes.push(about(EMAIL, SHARED));
  }

  const { licenciaTipo: type, [EXPIRY]: expiry } = row.form;
  const later = notes
    .map(({ latest }) => latest[type ?? 0])
    .find((other) => other && other.expiry > (expiry ?? ''));
  if (later && !row.dismissal) {
    // The number stays, since it may be what tells who the row is.
    row.form = without(row, [HAS_LICENSE, ...LICENSE_FIELDS.filter((field) => field !== 'licenciaNumero')]);
    row.notes.push(
      cause(
        `line ${later.line} has a later expiry for this license, and is the one that counts`,
        `La fila ${later.line} trae un vencimiento posterior para esta licencia, y es el que vale`,
      ),
    );
  }
  return row;
}
