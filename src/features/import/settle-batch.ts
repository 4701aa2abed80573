import pLimit from 'p-limit';
import { sql } from 'slonik';
import { z } from 'zod';
import { ApiError } from '../../contract/errors.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { queueInvitation } from '../../core/users/invite.js';
import { NOTHING_SAID, rememberSaid, type Said, withSaid } from '../../core/users/listed.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { countReminders, isToldOfPapers } from './count-messages.js';
import { decide, type Decision } from './decide/decide.js';
import { isStranger } from './decide/judge-row.js';
import { findPerson, type Found } from './person/find-person.js';
import { type Learned, openRoster, type Roster } from './person/roster.js';
import type { Row, Rules } from './row/read-row.js';
import { changeAccount, createAccount } from './store-row.js';
import type { Verdict } from './verdict.js';
import { say } from './wording.js';

/** Hashing is kept to a few at once, so that it does not crowd out the API's own. */
const HASHES_AT_ONCE = 2;

/** An upload's record of a pass. Both functions run within each batch's transaction, and can undo it by throwing. */
export interface Journal {
  /** Returns a test of whether a row's verdict is still the one that its preview showed. */
  approvals(tx: Queryable, rows: Row[]): Promise<(verdict: Verdict) => boolean>;
  record(tx: Queryable, verdicts: Verdict[]): Promise<void>;
}

export interface RunRules extends Rules {
  learned: Learned;
  by: Actor;
  /** The department that the file is taken to cover when a row names none. */
  covered?: number | null;
  dryRun?: boolean;
  invite?: boolean;
  journal?: Journal;
}

/** Gives the hashes by line. It runs before the transaction, because hashing would keep that open for seconds. */
async function hashPasswords(
  { db, passwords }: Services,
  rows: Row[],
  rules: RunRules,
): Promise<Map<number, string>> {
  if (rules.dryRun || !rows.some(({ form }) => form.usuarioPassword)) return new Map();
  const roster = await openRoster(db, rows, { ...rules, lock: false });
  const plain = roster.rows.flatMap((row) => {
    const password = decide(row, findPerson(row, roster, rules), rules).changes?.create?.usuarioPassword;
    return password ? { line: row.line, password } : [];
  });
  const hash = async ({ line, password }: (typeof plain)[number]): Promise<[number, string]> => [
    line,
    await passwords.hash(password),
  ];
  return new Map(await pLimit(HASHES_AT_ONCE).map(plain, hash));
}

function verdictOf(services: Services, row: Row, found: Found, decision: Decision, rules: RunRules): Verdict {
  const { person, others, asks } = found;
  const { outcome, causes, changes, kinds, taken } = decision;
  const { account, earlier } = person ?? {};
  const mayKnow = account && !isStranger(account, row);
  const address = account?.form.usuarioCorreo ?? taken?.said.usuarioCorreo;
  // Whoever comes with a password has none to choose.
  const isInvited =
    rules.invite && changes?.create?.usuarioCorreo && !row.passwordHash && !row.form.usuarioPassword;
  const job = (changes?.job ?? (account && rules.update && row.job)) || undefined;
  const unheld = row.isHeld && !account?.hold_id && !earlier?.isHeld ? [say('holdNotPut')] : [];
  return {
    row,
    outcome,
    causes,
    kinds,
    asks: outcome === 'refused' && found.conflicts === causes ? asks : undefined,
    notes: outcome === 'refused' ? unheld : [...decision.notes, ...row.notes],
    situation: taken?.situation,
    counted: earlier?.situation,
    plan: JSON.stringify([row.line, account?.id, changes, causes]),
    userId: mayKnow || earlier?.created ? person?.id : undefined,
    mentions: [person, ...others].flatMap((each) => each?.id ?? []),
    department: taken && !row.dismissal ? (row.form.departamentoId ?? rules.covered ?? undefined) : undefined,
    newJob: taken && !rules.office.jobs.some(({ nombre }) => nombre === job) ? job : undefined,
    liftsHold: typeof changes?.hold === 'number',
    invitations: isInvited ? 1 : 0,
    reminders: address && changes ? countReminders(services, changes, account) : 0,
    paperMessages: changes && !earlier && isToldOfPapers(services, changes, rules.office, account) ? 1 : 0,
  };
}

function waiting({ row, plan, userId, mentions }: Verdict): Verdict {
  return {
    row,
    plan,
    userId,
    mentions,
    notes: [],
    invitations: 0,
    reminders: 0,
    paperMessages: 0,
    outcome: 'skipped',
    waiting: true,
    causes: [say('waits')],
  };
}

/** Judges and stores the rows: all or none, in one commit. */
export async function settleBatch(services: Services, rows: Row[], rules: RunRules): Promise<Verdict[]> {
  const { dryRun, by, journal, learned } = rules;
  const hashes = await hashPasswords(services, rows, rules);

  async function store(
    tx: Queryable,
    verdict: Verdict,
    { changes }: Decision,
    id?: number,
  ): Promise<number | undefined> {
    if (!changes) return id;
    const { row, invitations } = verdict;
    const secrets = { ...row, passwordHash: row.passwordHash ?? hashes.get(row.line) };
    if (changes.create) id = verdict.userId = await createAccount(tx, services, changes, secrets, by);
    else if (id) await changeAccount(tx, services, id, changes, by);
    if (id && invitations > 0) await queueInvitation(tx, id);
    return id;
  }

  async function settle(tx: Queryable): Promise<[Verdict[], Roster]> {
    // Imports take turns, a batch at a time. Two that added the same people in opposite orders would deadlock, and
    // no unique index would stop them from each making someone who has only a DPI.
    if (!dryRun)
      await tx.any(sql.type(z.unknown())`SELECT pg_advisory_xact_lock(hashtext('registro imports'))`);
    const roster = await openRoster(tx, rows, { ...rules, lock: !dryRun });
    const approves = dryRun ? undefined : await journal?.approvals(tx, rows);
    const verdicts: Verdict[] = [];
    const said = new Map<number, Said>();
    for (const row of roster.rows) {
      const found = findPerson(row, roster, rules);
      const decision = decide(row, found, rules);
      const verdict = verdictOf(services, row, found, decision, rules);
      for (const id of verdict.mentions) learned.seen.add(id);
      if (decision.outcome === 'refused') roster.markMaybeSeen(row);
      if (decision.changes && approves && !approves(verdict)) {
        verdicts.push(waiting(verdict));
        continue;
      }
      const id = dryRun
        ? (found.person?.id ?? learned.made.get(row.line))
        : await store(tx, verdict, decision, found.person?.id);
      if (decision.taken) roster.remember(row, found.person, decision.taken, id);
      if (id && decision.said && Object.keys(decision.said.fields).length > 0)
        said.set(id, withSaid(said.get(id) ?? found.person?.account?.said ?? NOTHING_SAID, decision.said));
      verdicts.push(verdict);
    }
    if (!dryRun && !rules.isOwnReport) await rememberSaid(tx, by, said);
    await journal?.record(tx, verdicts);
    return [verdicts, roster];
  }

  for (let attempt = 0; ; attempt++) {
    try {
      const [verdicts, roster] = await services.db.transaction(settle);
      roster.keep();
      return verdicts;
    } catch (error) {
      // Someone signed up between our read and our write. The next try sees that account, so a row can cause only one
      // retry.
      if (!(error instanceof ApiError && error.status === 409 && attempt < rows.length)) throw error;
    }
  }
}
