// Remembers the earlier rows of a file. They are kept in Postgres, so that memory does not grow with the file.
import { createHmac } from 'node:crypto';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey, loginKey, searchKey } from '../../platform/text.js';
import { EMAIL, type Field, HAS_LICENSE, HASH, LICENSE_FIELDS, LOGIN, SECRETS } from './fields.js';
import { type Claim, findClaims, saveClaims } from './queries.js';
import type { Row } from './read-row.js';

/** One pass over a file. */
export interface Run {
  id: string;
  /** For the digests, since a row may hold a plain password. */
  secret: Buffer;
}

/** What a row can hold: a login, an address, or that address's license of one type or its mark as gone. */
type Subject = 'login' | 'person' | 'gone' | number;

export interface Claims {
  find(row: Row, subject: Subject): Claim | undefined;
  add(row: Row, subject: Subject, claim: Partial<Omit<Claim, 'key'>>): void;
  /** A digest of each filled cell about the person, or about the license. */
  cellsOf(row: Row, about: 'person' | 'license'): Claim['cells'];
  save(): Promise<void>;
}

export const emailOf = ({ form }: Row): string => form[EMAIL] ?? '';
export const loginOf = (row: Row): string => row.form[LOGIN] ?? emailOf(row);

function comparable(field: Field, value: unknown): string {
  if (SECRETS.includes(field)) return String(value);
  return field === LOGIN ? loginKey(String(value)) : searchKey(String(value));
}

/** Reads the claims that bear on `rows`. */
export async function openClaims(db: Queryable, { id, secret }: Run, rows: Row[]): Promise<Claims> {
  const digest = (text: string): string =>
    createHmac('sha256', secret).update(text).digest('base64').slice(0, 20);
  const keyOf = (row: Row, subject: Subject): string =>
    digest(`${subject} ${subject === 'login' ? loginKey(loginOf(row)) : caseKey(emailOf(row))}`);
  const subjectsOf = (row: Row): Subject[] => ['login', 'person', 'gone', row.form.licenciaTipo ?? 0];

  const keys = rows.flatMap((row) => subjectsOf(row).map((subject) => keyOf(row, subject)));
  const known = new Map((await findClaims(db, id, keys)).map((claim) => [claim.key, claim]));
  const added = new Map<string, Claim>();
  return {
    find: (row, subject) => known.get(keyOf(row, subject)),
    add(row, subject, parts) {
      const claim = { line: row.line, cells: {}, created: false, ...parts, key: keyOf(row, subject) };
      for (const claims of [known, added]) claims.set(claim.key, claim);
    },
    cellsOf({ form, passwordHash }, about) {
      const cells = Object.entries({ ...form, [HASH]: passwordHash }) as [Field, unknown][];
      const counts = (field: Field): boolean =>
        field !== EMAIL && field !== HAS_LICENSE && LICENSE_FIELDS.includes(field) === (about === 'license');
      return Object.fromEntries(
        cells.flatMap(([field, value]) =>
          counts(field) && (value ?? null) !== null ? [[field, digest(comparable(field, value))]] : [],
        ),
      );
    },
    save: () => saveClaims(db, id, [...added.values()]),
  };
}
