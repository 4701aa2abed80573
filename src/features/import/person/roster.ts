// The people whom a batch of rows may be: those who are stored, and those of the file's earlier rows.
import type { Queryable } from '../../../platform/postgres/database.js';
import { loginKey } from '../../../platform/text.js';
import type { Form } from '../fields.js';
import type { Row } from '../row/read-row.js';
import type { Situation } from '../verdict.js';
import { type Keys, keysOf, type Kind, KINDS, licenseKey } from './keys.js';
import { aheadKeysOf, applyAhead } from './look-ahead.js';
import { type Memory, openMemory, type Run } from './memory.js';
import {
  type Account,
  type Card,
  findIds,
  latestCards,
  lockAccounts,
  MOST_ALIKE,
  readAccounts,
} from './queries.js';

/** What a person's rows have said so far. */
export interface Earlier {
  line: number;
  /** This import makes the account, which a dry run cannot see. So neither run looks at it. */
  created: boolean;
  said: Partial<Form> & { passwordHash?: string };
  /** By type. */
  licenses: Record<number, Partial<Card> & { line: number }>;
  situation?: Situation;
  hasLeft?: boolean;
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
  /** In the light of the whole file. */
  rows: Row[];
  keysOf(row: Row): Keys;
  holders(kind: Kind, key: string | undefined): Person[];
  /** Notes a row that was taken, for those that follow it. */
  remember(row: Row, person: Person | undefined, earlier: Earlier, id: number | undefined): void;
  /** Keeps whomever a refused row may stand for from counting as absent. */
  markMaybeSeen(row: Row): void;
  memory: Memory;
}

interface Options {
  run: Run;
  department?: number;
  lock: boolean;
}

/** A person's name in the memory: the id, or minus the first line of someone who has none. */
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
  { run, department, lock }: Options,
): Promise<Roster> {
  const memory = openMemory(db, run);
  const formOf = ({ form }: Row): Row['form'] => ({ departamentoId: department, ...form });
  const wanted = read.flatMap((row) => indexKeys(withLogin(keysOf(formOf(row)), row)));
  await memory.load([...wanted, ...read.flatMap(aheadKeysOf)]);
  const rows = read.map((row) => applyAhead(row, memory));

  const noted = wanted.flatMap((key) => memory.get<number[]>(key) ?? []);
  const refs = [...new Set([...noted, ...(await findIds(db, rows.map(formOf)))])];
  const ids = refs.filter((ref) => ref > 0);
  await memory.load(refs.map((ref) => `person ${ref}`));
  const noteOf = (ref: number): Omit<Person, 'account'> | undefined => memory.get(`person ${ref}`);
  const storedIds = ids.filter((id) => !noteOf(id)?.earlier?.created);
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
    for (const { id } of mayBe(keysOf(formOf(row)), [...people.values()])) if (id) memory.markSeen(id);
  }
  rows.filter(({ hidden }) => hidden).forEach(markMaybeSeen);

  return {
    rows: rows.filter(({ hidden }) => !hidden),
    memory,
    markMaybeSeen,
    keysOf: (row) => keysOf(formOf(row)),
    holders: (kind, key) => [...(index.get(`${kind} ${key}`) ?? [])].flatMap((ref) => people.get(ref) ?? []),
    remember(row, person, earlier, id) {
      const rowKeys = keysOf(formOf(row));
      const keys = gather(person?.keys, person ? rowKeys : withLogin(rowKeys, row));
      const next = { id, earlier, keys };
      const ref = refOf(next);
      add({ ...next, account: person?.account });
      memory.set(`person ${ref}`, next);
      if (id) memory.markSeen(id);
      // Postgres finds a stored person by the keys that they already had.
      const known = new Set(person ? indexKeys(person.keys) : []);
      for (const key of indexKeys(keys).filter((each) => !known.has(each))) {
        const others = memory.get<number[]>(key) ?? [];
        if (others.length < MOST_ALIKE) memory.set(key, [...others, ref]);
      }
    },
  };
}
