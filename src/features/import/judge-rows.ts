// Decides what becomes of valid rows. A dry run and a real one share it, so they cannot disagree.
import { createHmac, randomBytes } from 'node:crypto';
import type { Schemas } from '../../contract/types.js';
import { licenseColumns } from '../../core/licenses/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';
import { userColumns } from '../../core/users/create-user.js';
import type { Form } from './columns.js';
import { type Account, findAccounts, findSeen, type Keys, type Seen } from './queries.js';
import type { ValidRow } from './read-row.js';

export interface Verdict {
  line: number;
  outcome: 'imported' | 'skipped' | 'refused';
  /** Why it is refused, or what is notable about a skip. */
  cause?: string;
}

export interface Judgment {
  verdicts: Verdict[];
  toStore: ValidRow[];
  seen: Seen[];
}

const UNIQUE = [
  ['login_key', 'usuarioLogin'],
  ['email_key', 'usuarioCorreo'],
] as const;
const DERIVED = ['created_at', 'search_text'];
// A row may hold a plain password, and its digest goes to Postgres.
const DIGEST_KEY = randomBytes(32);

function seenOf({ line, form, passwordHash }: ValidRow): Seen {
  const digest = createHmac('sha256', DIGEST_KEY)
    .update(JSON.stringify([form, passwordHash]))
    .digest('base64');
  return { line, digest, login_key: caseKey(form.usuarioLogin), email_key: caseKey(form.usuarioCorreo) };
}

function clashesWith<T extends Keys>(own: Keys, others: readonly T[]): { field: string; other: T }[] {
  return UNIQUE.flatMap(([key, field]) => {
    const other = others.find((candidate) => candidate[key] === own[key]);
    return other ? [{ field, other }] : [];
  });
}

/** What the row says and the account does not. The password cannot be compared: a login replaces its hash. */
function differences(form: Form, { user, license }: Account): string[] {
  const unlike = (wanted: object, stored: Record<string, unknown> | null): string[] =>
    Object.entries(wanted).flatMap(([name, value]) =>
      DERIVED.includes(name) || (value ?? null) === null || value === stored?.[name] ? [] : name,
    );
  const ownLicense = form.poseeLicencia ? licenseColumns(form as Schemas['LicenseRequest']) : {};
  return [...unlike(userColumns(form), user), ...(unlike(ownLicense, license).length > 0 ? ['license'] : [])];
}

function againstFile(own: Seen, earlier: Seen[]): Omit<Verdict, 'line'> | undefined {
  const clashes = clashesWith(own, earlier);
  if (!clashes[0]) return undefined;
  if (clashes[0].other.digest === own.digest)
    return { outcome: 'skipped', cause: `repeats line ${clashes[0].other.line}` };
  const causes = clashes.map(({ field, other }) => `${field} is already used on line ${other.line}`);
  return { outcome: 'refused', cause: causes.join('; ') };
}

function againstAccounts(own: Keys, form: Form, accounts: readonly Account[]): Omit<Verdict, 'line'> {
  const clashes = clashesWith(own, accounts);
  const [first, second] = clashes.map(({ other }) => other);
  if (!first) return { outcome: 'imported' };
  if (first.id !== second?.id) {
    const causes = clashes.map(
      ({ field, other }) => `${field} belongs to another account (usuario_id ${other.id})`,
    );
    return { outcome: 'refused', cause: causes.join('; ') };
  }
  const unlike = differences(form, first).join(', ');
  if (!unlike) return { outcome: 'skipped' };
  return { outcome: 'skipped', cause: `usuario_id ${first.id} is left as it is, but differs in ${unlike}` };
}

/** `session` is the connection that holds the rows seen so far. Writes nothing. */
export async function judgeRows(session: Queryable, rows: ValidRow[]): Promise<Judgment> {
  const keyed = rows.map((row) => ({ row, own: seenOf(row) }));
  const keys = keyed.map(({ own }) => own);
  const accounts = await findAccounts(session, keys);
  const earlier = [...(await findSeen(session, keys))];

  const judgment: Judgment = { verdicts: [], toStore: [], seen: [] };
  for (const { row, own } of keyed) {
    const repeated = againstFile(own, earlier);
    const verdict = repeated ?? againstAccounts(own, row.form, accounts);
    judgment.verdicts.push({ line: row.line, ...verdict });
    if (repeated || verdict.outcome === 'refused') continue;
    earlier.push(own);
    judgment.seen.push(own);
    if (verdict.outcome === 'imported') judgment.toStore.push(row);
  }
  return judgment;
}
