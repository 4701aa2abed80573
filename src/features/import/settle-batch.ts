import pLimit from 'p-limit';
import { ApiError } from '../../contract/errors.js';
import type { Actor } from '../../core/audit/queries.js';
import type { Services } from '../../core/services.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { type Claims, emailOf, loginOf, openClaims, type Run } from './claims.js';
import { type Judgment, judgeRow } from './judge-row.js';
import { findAccounts, lockAccounts } from './queries.js';
import type { Row, Rules } from './read-row.js';
import { changeAccount, createAccount } from './store-row.js';
import type { Verdict } from './verdict.js';

/** Few, since the API may be hashing on the same database. */
const HASHES_AT_ONCE = 2;

export interface Terms extends Rules {
  run: Run;
  by: Actor;
  dryRun?: boolean;
  invite?: boolean;
  /** Runs within each batch's transaction, and can undo it by throwing. */
  record?: (tx: Queryable, verdicts: Verdict[]) => Promise<void>;
}

interface Judged extends Judgment {
  row: Row;
}

async function judge(
  db: Queryable,
  rows: Row[],
  terms: Terms,
): Promise<{ judged: Judged[]; claims: Claims }> {
  const accounts = await findAccounts(
    db,
    rows.map((row) => ({ login: loginOf(row), email: emailOf(row) })),
  );
  const claims = await openClaims(db, terms.run, rows);
  return {
    judged: rows.map((row) => ({ row, ...judgeRow(row, { accounts, claims, rules: terms }) })),
    claims,
  };
}

/** Before the transaction, which hashing would keep open for seconds. */
async function hashPasswords(
  { db, passwords }: Services,
  rows: Row[],
  terms: Terms,
): Promise<Map<Row, string>> {
  if (terms.dryRun || !rows.some(({ form }) => form.usuarioPassword)) return new Map();
  const plain = (await judge(db, rows, terms)).judged.flatMap(({ row, create }) =>
    create?.usuarioPassword ? { row, password: create.usuarioPassword } : [],
  );
  return new Map(
    await pLimit(HASHES_AT_ONCE).map(
      plain,
      async ({ row, password }) => [row, await passwords.hash(password)] as const,
    ),
  );
}

// Whoever comes with a password has none to choose.
const isInvited = ({ row, create }: Judged, { invite }: Terms): boolean =>
  Boolean(invite && create && !row.passwordHash && !create.usuarioPassword);

function verdictOf({ scheduler }: Services, judged: Judged, terms: Terms): Verdict {
  const { row, outcome, causes, newExpiry } = judged;
  const state = { expires_on: dayAsWritten(newExpiry), told: null, disabled: false, next_reminder_at: null };
  return {
    line: row.line,
    shown: row.shown,
    outcome,
    causes: outcome === 'refused' ? causes : [...causes, ...row.notes],
    invitations: Number(isInvited(judged, terms)),
    reminders: scheduler.plan(state).due ? 1 : 0,
  };
}

/** Judges and stores the rows: all or none, in one commit. */
export async function settleBatch(services: Services, rows: Row[], terms: Terms): Promise<Verdict[]> {
  const { dryRun, by, record } = terms;
  const hashes = await hashPasswords(services, rows, terms);

  async function settle(tx: Queryable): Promise<Verdict[]> {
    if (!dryRun) await lockAccounts(tx, rows.map(emailOf));
    const { judged, claims } = await judge(tx, rows, terms);
    for (const each of dryRun ? [] : judged) {
      const { row, create: form, changes } = each;
      const passwordHash = row.passwordHash ?? hashes.get(row);
      const { restrictedRole } = row;
      if (form)
        await createAccount(
          tx,
          services,
          { form, passwordHash, restrictedRole, invited: isInvited(each, terms) },
          by,
        );
      if (changes) await changeAccount(tx, services, emailOf(row), changes, by);
    }
    await claims.save();
    const verdicts = judged.map((each) => verdictOf(services, each, terms));
    await record?.(tx, verdicts);
    return verdicts;
  }

  for (let attempt = 0; ; attempt++) {
    try {
      return await services.db.transaction(settle);
    } catch (error) {
      // Someone signed up between the look and the write. The next look sees it, so each race costs one row.
      if (!(error instanceof ApiError && error.status === 409 && attempt < rows.length)) throw error;
    }
  }
}
