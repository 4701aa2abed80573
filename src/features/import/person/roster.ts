// The people whom a batch of rows may be: those who are stored, and those of the file's earlier rows.
import type { LicenseColumns } from '../../../core/papers/compare.js';
import type { Queryable } from '../../../platform/postgres/database.js';
import { loginKey } from '../../../platform/text.js';
import type { Form } from '../fields.js';
import type { Row } from '../row/read-row.js';
import type { Situation } from '../verdict.js';
import type { KeyLines } from './key-lines.js';
import { type Keys, keysOf, type Kind, KINDS, licenseKey } from './keys.js';
import { type Ahead, applyAhead } from './look-ahead.js';
import { type Account, findIds, latestCards, lockAccounts, MOST_ALIKE, readAccounts } from './queries.js';

/** What a person's rows have said so far. */
export interface Earlier {
  line: number;
  /** Whether this import makes the account. A dry run cannot read such an account, so a real run does not either. */
  created: boolean;
  said: Partial<Form> & { passwordHash?: string };
  /** The licenses that the rows have given, by type. */
  licenses: Record<number, Partial<LicenseColumns> & { line: number }>;
  /** The ids of the kinds of paper that the rows have given. */
  kinds?: number[];
  situation?: Situation;
  hasLeft?: boolean;
  isHeld?: boolean;
  hasLifted?: boolean;
}

export interface Person {
  /** Absent for a new person in a dry run. */
  id?: number;
  account?: Account;
  earlier?: Earlier;
  /** Every key that the account or a row has given them. */
  keys: Record<Kind, string[]>;
}

export interface Roster {
  /** The batch's visible rows, after `applyAhead`. */
  rows: Row[];
  keysOf(row: Row): Keys;
  holders(kind: Kind, key: string | undefined): Person[];
  /** Notes a row that was taken, for those that follow it. */
  remember(row: Row, person: Person | undefined, earlier: Earlier, id: number | undefined): void;
  /** Keeps whomever a refused row may stand for from counting as absent. */
  markMaybeSeen(row: Row): void;
  /** Once the batch is committed, hands what it has noted to the next ones. */
  keep(): void;
}

/**
 * What one pass over a file has learned so far. A person's key is the id or, if there is none yet, the number of the
 * person's first line, negated.
 */
export interface Learned {
  lines: KeyLines;
  ahead: Ahead;
  /** Each person is kept as JSON, so that a batch works on a copy. Null stands for someone who has no later row. */
  people: Map<number, string | null>;
  /** By key, the people to whom a row has given that key. */
  holders: Map<string, number[]>;
  /** The stored people whom the file has a row for. */
  seen: Set<number>;
  /** By line, the accounts that were made before this worker took the pass over. */
  made: ReadonlyMap<number, number>;
  madeIds: ReadonlySet<number>;
}

interface Options {
  learned: Learned;
  department?: number | null;
  lock: boolean;
}

const refOf = ({ id, earlier }: Person): number => id ?? -(earlier?.line ?? 0);

function gather(...all: (Keys | Person['keys'] | undefined)[]): Person['keys'] {
  const entries = KINDS.map((kind) => [kind, [...new Set(all.flatMap((keys) => keys?.[kind] ?? []))]]);
  return Object.fromEntries(entries) as Person['keys'];
}

/** With no login of its own, a new account's is its address. */
export const withLogin = (keys: Keys, { form }: Row): Keys => ({
  ...keys,
  login: keys.login ?? (form.usuarioCorreo && loginKey(form.usuarioCorreo)),
});

const indexKeys = (keys: Keys | Person['keys']): string[] =>
  KINDS.flatMap((kind) => [keys[kind] ?? []].flat().map((key) => `${kind} ${key}`));

const formIn = ({ form }: Row, department?: number | null): Row['form'] => ({
  departamentoId: department ?? undefined,
  ...form,
});

/** All that a row can be looked up by. */
export const indexKeysOf = (row: Row, department?: number | null): string[] =>
  indexKeys(withLogin(keysOf(formIn(row, department)), row));

/** Everyone whom a hidden or refused row may stand for. Its department may be the very cell that is wrong. */
function mayBe(keys: Keys, people: Person[]): Person[] {
  const bare = (name = ''): string => name.replace(/^\S+ /, '');
  return people.filter(
    (person) =>
      KINDS.some((kind) => person.keys[kind].includes(keys[kind] ?? '')) ||
      person.keys.name.some((name) => bare(name) === bare(keys.name)),
  );
}

export async function openRoster(
  db: Queryable,
  read: Row[],
  { learned, department, lock }: Options,
): Promise<Roster> {
  const formOf = (row: Row): Row['form'] => formIn(row, department);
  const rows = read.map((row) => applyAhead(row, learned.ahead));
  const noted = read
    .flatMap((row) => indexKeysOf(row, department))
    .flatMap((key) => learned.holders.get(key) ?? []);
  const refs = [...new Set([...noted, ...(await findIds(db, rows.map(formOf)))])].filter(
    (ref) => learned.people.get(ref) !== null,
  );
  const noteOf = (ref: number): Person | null =>
    JSON.parse(learned.people.get(ref) ?? 'null') as Person | null;
  const storedIds = refs.filter(
    (ref) => ref > 0 && !learned.madeIds.has(ref) && !noteOf(ref)?.earlier?.created,
  );
  if (lock) await lockAccounts(db, storedIds);
  const accounts = new Map((await readAccounts(db, storedIds)).map((account) => [account.id, account]));

  const people = new Map<number, Person>();
  const index = new Map<string, Set<number>>();
  function add(person: Person): void {
    people.set(refOf(person), person);
    for (const key of indexKeys(person.keys))
      index.set(key, (index.get(key) ?? new Set()).add(refOf(person)));
  }
  for (const ref of refs) {
    const [account, note] = [accounts.get(ref), noteOf(ref)];
    const numbers = latestCards(account).map(({ number }) => ({ license: licenseKey(number) }));
    if (note) add({ ...note, account });
    else if (account) add({ id: ref, account, keys: gather(keysOf(account.form), ...numbers) });
  }

  function markMaybeSeen(row: Row): void {
    for (const { id } of mayBe(keysOf(formOf(row)), [...people.values()])) if (id) learned.seen.add(id);
  }
  const changed = new Map<number, Person>();
  const given: [key: string, ref: number][] = [];
  rows.filter(({ hidden }) => hidden).forEach(markMaybeSeen);

  return {
    rows: rows.filter(({ hidden }) => !hidden),
    markMaybeSeen,
    keysOf: (row) => keysOf(formOf(row)),
    holders: (kind, key) => [...(index.get(`${kind} ${key}`) ?? [])].flatMap((ref) => people.get(ref) ?? []),
    remember(row, person, earlier, id) {
      const rowKeys = keysOf(formOf(row));
      const keys = gather(person?.keys, person ? rowKeys : withLogin(rowKeys, row));
      const next = { id, earlier, keys };
      add({ ...next, account: person?.account });
      changed.set(refOf(next), next);
      if (id) learned.seen.add(id);
      // Postgres finds a stored person by the keys that they already had.
      const known = new Set(person ? indexKeys(person.keys) : []);
      for (const key of indexKeys(keys)) if (!known.has(key)) given.push([key, refOf(next)]);
    },
    keep() {
      const comesAgain = (key: string): boolean => learned.lines.lastLineOf(key) > (read.at(-1)?.line ?? 0);
      for (const [ref, person] of changed)
        learned.people.set(ref, indexKeys(person.keys).some(comesAgain) ? JSON.stringify(person) : null);
      for (const [key, ref] of given.filter(([key]) => comesAgain(key)))
        learned.holders.set(key, (learned.holders.get(key) ?? []).concat(ref).slice(0, MOST_ALIKE));
    },
  };
}
