import './with-resolvers.js';
import {
  type CommonQueryMethods,
  createPool,
  type DatabasePoolConnection,
  type Interceptor,
  type QueryResultRow,
  sql,
  type SqlToken,
} from 'slonik';
import { z } from 'zod';
import { codeOf, Refusal } from '../errors.js';
import { createGate, type Gate } from '../gate.js';
import { MINUTE, SECOND, within } from '../timing.js';
import { createDriver } from './driver.js';
import type { Postgres } from './server.js';

/** The pool, or a transaction. */
export interface Queryable extends Pick<CommonQueryMethods, 'any' | 'one' | 'maybeOne' | 'query'> {
  /** Within a transaction, `work` joins it. */
  transaction<T>(work: (tx: Queryable) => Promise<T>): Promise<T>;
  /** Outside a transaction, `callback` runs at once. After a rollback it never does. It must not throw. */
  afterCommit(callback: () => void): void;
  /** Tells the pool's `beforeCommit` of a change. It is an error outside a transaction, or if the pool has none. */
  noteChange(change: Change): void;
}

/** The transaction has changed this person's record, or has made the person. */
export interface Change {
  userId: number;
  isNew?: boolean;
}

/** Runs last in a transaction that has noted changes, and so sees them all at once. */
type BeforeCommit = (tx: Queryable, changes: readonly Change[]) => Promise<void>;

export interface Database extends Queryable {
  usage: Gate['usage'];
  end(): Promise<void>;
}

export interface PoolLimits {
  size: number;
  /** How many may wait for a connection. Slonik's own queue has no bound. */
  queue: number;
  /** For one statement or one transaction. */
  timeout?: number;
}

/** Postgres ends a transaction that is idle for this long, which frees the locks of a client that was lost. */
const IDLE_TRANSACTION = 12 * SECOND;

export const UNIQUE_VIOLATION = '23505';

/** A statement that returns no rows. */
export const statement = sql.type(z.never());

export function instant(date: Date | null): SqlToken {
  return sql.fragment`${date?.toISOString() ?? null}::timestamptz`;
}

/** A timestamp column in the form that answers use. */
export const isoInstant = z.date().transform((date) => date.toISOString());

/** The same, for an instant that Postgres has written in JSON. */
export const jsonInstant = z.string().transform((text) => new Date(text).toISOString());

export function sqlState(error: unknown): string | undefined {
  const code = codeOf(error);
  return code && /^[0-9A-Z]{2}\d[0-9A-Z]{2}$|^\d\d[A-Z]\d\d$/.test(code) ? code : undefined;
}

// Slonik attaches a schema to each query, but leaves applying it to an interceptor.
const checkRows: Interceptor = {
  name: 'check-rows',
  transformRow({ resultParser }, _query, row) {
    if (!resultParser) return row;
    const result = (resultParser as z.ZodType<QueryResultRow>).safeParse(row);
    if (result.success) return result.data;
    throw new Error(
      `A row does not fit its schema at: ${result.error.issues.map(({ path }) => path.join('.')).join(', ')}`,
    );
  },
};

/** After a refusal, a violated constraint or a `RAISE`, the connection can be used again. */
const leavesConnectionSound = (error: unknown): boolean =>
  error instanceof Refusal || /^(23|P0|RG)/.test(sqlState(error) ?? '');

function refuseChange(): never {
  throw new Error('A change was noted where nothing would follow from it');
}

function asQueryable(
  connection: CommonQueryMethods,
  callbacks: (() => void)[],
  changes: Change[],
): Queryable {
  const tx: Queryable = {
    any: (query) => connection.any(query),
    one: (query) => connection.one(query),
    maybeOne: (query) => connection.maybeOne(query),
    query: (query) => connection.query(query),
    transaction: (work) => work(tx),
    afterCommit: (callback) => void callbacks.push(callback),
    noteChange: (change) => void changes.push(change),
  };
  return tx;
}

export async function openDatabase(
  postgres: Postgres,
  { size, queue, timeout = 15 * SECOND }: PoolLimits,
  beforeCommit: BeforeCommit = refuseChange,
): Promise<Database> {
  const limits = { statement_timeout: timeout, idle_in_transaction_session_timeout: IDLE_TRANSACTION };
  // A pooler refuses these settings when connecting, so behind one each transaction sets them.
  const setLimits = sql.type(z.unknown())`
    SELECT set_config(key, value, true) FROM json_each_text(${JSON.stringify(limits)}::json)`;
  // The server's own limits cannot help when it has frozen or the network drops packets.
  const patience = timeout + SECOND;

  const gate = createGate('a database connection', size, queue);
  const pool = await createPool('', {
    driverFactory: createDriver(postgres, postgres.pooled ? {} : limits, patience),
    maxPoolSize: size,
    connectionRetryLimit: 0,
    idleTimeout: 5 * MINUTE,
    gracefulTerminationTimeout: SECOND,
    // Nothing here sets session state, so the default DISCARD ALL would only double the round trips.
    resetConnection: () => Promise.resolve(),
    interceptors: [checkRows],
  });

  // A failed query is also emitted here. Its caller has the error already.
  pool.on('error', () => undefined);

  // Slonik destroys a connection when any error leaves `connect`, so the expected ones travel as values.
  async function use<T>(work: (connection: DatabasePoolConnection) => Promise<T>): Promise<T> {
    const outcome = await gate.run(() =>
      pool.connect((connection) =>
        work(connection).then(
          (value) => ({ value }),
          (error: unknown) => {
            if (leavesConnectionSound(error)) return { error };
            throw error;
          },
        ),
      ),
    );
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  async function transaction<T>(work: (tx: Queryable) => Promise<T>): Promise<T> {
    let callbacks: (() => void)[] = [];
    const result = await use((connection) => {
      const ended = connection.transaction(async (tx) => {
        if (postgres.pooled) await tx.query(setLimits);
        // Slonik runs the work again after a deadlock, so each run starts a new list.
        const changes: Change[] = [];
        const queryable = asQueryable(tx, (callbacks = []), changes);
        const value = await work(queryable);
        if (changes.length > 0) await beforeCommit(queryable, changes);
        return value;
      });
      return within(patience, 'A transaction', ended);
    });
    for (const callback of callbacks) callback();
    return result;
  }

  return {
    any: (query) => use((connection) => connection.any(query)),
    one: (query) => use((connection) => connection.one(query)),
    maybeOne: (query) => use((connection) => connection.maybeOne(query)),
    query: (query) => use((connection) => connection.query(query)),
    transaction,
    afterCommit: (callback) => callback(),
    noteChange: refuseChange,
    usage: () => gate.usage(),
    end: () => pool.end(),
  };
}
