import { sqlState, type Database } from '../platform/postgres/database.js';
import { SECOND } from '../platform/timing.js';
import type { PasswordCheck } from './common-passwords.js';
import type { FieldContext } from './field-rules.js';
import type { Schemas } from './types.js';
import { inspect, refusal } from './validate.js';

const FOREIGN_KEY_VIOLATION = '23503';

export interface InputChecker {
  /** The tidy, valid form of `input`. Throws the contract's 400 otherwise. */
  check<Name extends keyof Schemas>(schema: Name, input: unknown): Promise<Schemas[Name]>;
  check(schema: string, input: unknown): Promise<unknown>;
  /** Takes the error from storing checked input. If a catalog's row was deleted meanwhile, it throws the 400 for that. */
  recheck(schema: string, input: unknown, error: unknown): Promise<void>;
  reloadCatalogs(): Promise<void>;
  context(): FieldContext;
}

interface Sources {
  db: Database;
  readCatalogs: (db: Database) => Promise<Schemas['Catalogs']>;
  today: () => string;
  passwordMinLength: number;
  passwordCheck: PasswordCheck | undefined;
}

/**
 * Checks against a copy of the catalogs, so that refusing a body costs no query. An id that the copy
 * lacks is looked up again, at most once a second, and one that it wrongly holds fails its foreign key.
 */
export async function createInputChecker({
  db,
  readCatalogs,
  today,
  ...passwordRules
}: Sources): Promise<InputChecker> {
  let catalogs = await readCatalogs(db);
  let lookedAgainAt = -Infinity;
  const context = (): FieldContext => ({ catalogs, today: today(), ...passwordRules });

  async function reloadCatalogs(): Promise<void> {
    catalogs = await readCatalogs(db);
  }

  async function check(schema: string, input: unknown): Promise<unknown> {
    let { value, problems } = inspect(schema, input, context());
    const mayBeNew = problems.length > 0 && problems.every(({ code }) => code === 'not_in_catalog');
    if (mayBeNew && performance.now() - lookedAgainAt > SECOND) {
      lookedAgainAt = performance.now();
      await reloadCatalogs();
      ({ value, problems } = inspect(schema, input, context()));
    }
    if (problems.length > 0) throw refusal(problems);
    return value;
  }

  async function recheck(schema: string, input: unknown, error: unknown): Promise<void> {
    if (sqlState(error) !== FOREIGN_KEY_VIOLATION) return;
    await reloadCatalogs();
    await check(schema, input);
  }

  return { check, recheck, reloadCatalogs, context };
}
