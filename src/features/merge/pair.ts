// The two records of a merge, and which of them stays.
import { sql } from 'slonik';
import { z } from 'zod';
import { noSuchUser } from '../../core/access/errors.js';
import { REMARKS, remarksJson } from '../../core/papers/listed-words.js';
import { readLicenses, readOtherPapers, type StoredPaper } from '../../core/papers/read-papers.js';
import type { Actor } from '../../core/policy/actor.js';
import { may } from '../../core/policy/policy.js';
import { HAS_OPTED_OUT } from '../../core/users/consent.js';
import { NOTES, notesJson } from '../../core/users/notes.js';
import { WHOLE_VERSION } from '../../core/users/office-word.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import type { StoredUser } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { hasRights, samePerson, twoCodes } from './errors.js';

const factsRow = z.object({
  id: z.int(),
  wholeVersion: z.int(),
  isRestricted: z.boolean(),
  isListed: z.boolean(),
  saidNo: z.boolean(),
  phoneKey: z.string().nullable(),
  department: z.string(),
  job: z.string().nullable(),
  leavesOn: z.string().nullable(),
  holds: z.int(),
  hasRulings: z.boolean(),
  /** The kinds of paper that a waiver excuses, or has excused. */
  waived: z.array(z.string()),
  notes: notesJson,
  remarks: remarksJson,
});

export type Side = StoredUser & z.infer<typeof factsRow> & { papers: StoredPaper[] };

export interface Pair {
  stays: Side;
  goes: Side;
}

export const hasPassword = ({ password_hash }: StoredUser): boolean => password_hash !== NO_PASSWORD;

async function readSide(db: Queryable, stored: StoredUser, today: string): Promise<Side> {
  const id = stored.account.usuario_id;
  const facts = await db.maybeOne(sql.type(factsRow)`
    SELECT id, ${WHOLE_VERSION} + (SELECT count(*) + count(lifted_at) FROM rulings WHERE user_id = u.id)::int AS "wholeVersion",
      (SELECT restricted FROM roles WHERE id = u.role_id) AS "isRestricted",
      EXISTS (SELECT FROM listed_values WHERE user_id = u.id) AS "isListed",
      ${HAS_OPTED_OUT} OR (NOT whatsapp_consent AND whatsapp_consent_kind = 'visitor') IS TRUE AS "saidNo",
      fn_phone_key(phone) AS "phoneKey", (SELECT name FROM departments WHERE id = u.department_id) AS department,
      (SELECT name FROM jobs WHERE id = u.job_id) AS job, leaves_on::text AS "leavesOn",
      (SELECT count(*)::int FROM rulings WHERE user_id = u.id AND paper_type_id IS NULL AND lifted_at IS NULL
        AND (last_day IS NULL OR last_day >= ${today}::date)) AS holds,
      EXISTS (SELECT FROM rulings WHERE user_id = u.id) AS "hasRulings",
      to_json(ARRAY(SELECT name FROM paper_types WHERE id IN (SELECT paper_type_id FROM rulings WHERE user_id = u.id) ORDER BY id)) AS waived,
      ${NOTES} AS notes, ${REMARKS} AS remarks
    FROM users u WHERE id = ${id}`);
  if (!facts) throw noSuchUser();
  return {
    ...stored,
    ...facts,
    papers: [...(await readLicenses(db, id)), ...(await readOtherPapers(db, id))],
  };
}

/**
 * The signs that a record is the office's own, strongest first. Accepting a claim also accepts its author, so both
 * records may show the first.
 */
const MARKS: ((side: Side) => boolean)[] = [
  ({ accepted }) => accepted,
  ({ account }) => account.codigo_empleado !== null,
  ({ isListed }) => isListed,
  (side) => !hasPassword(side),
  ({ invited }) => invited,
];

/** `people` are in the order of their ids, and the older stays if no mark tells them apart. Throws the contract's refusal. */
export async function readPair(
  db: Queryable,
  people: (StoredUser | null)[],
  by: Actor,
  today: string,
): Promise<Pair> {
  const [first, second] = people;
  if (!first || !second) throw noSuchUser();
  const [older, newer] = [await readSide(db, first, today), await readSide(db, second, today)];
  if (older.id === newer.id) throw samePerson();
  if ([older, newer].some((side) => side.isRestricted || !may(by, side, 'merge'))) throw hasRights();
  // A program that knows him by the code that is dropped would add him again.
  if (older.account.codigo_empleado && newer.account.codigo_empleado) throw twoCodes();
  const telling = MARKS.find((mark) => mark(older) !== mark(newer));
  return telling?.(newer) ? { stays: newer, goes: older } : { stays: older, goes: newer };
}

/** Grows with a change to either person, or to their papers, holds or waivers, so that one `If-Match` covers both. */
export const versionOf = ({ stays, goes }: Pair): number => stays.wholeVersion + goes.wholeVersion - 1;
