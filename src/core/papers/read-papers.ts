// Reads licenses and other papers, with the accepted and the claimed card apart.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import { type PaperType, paperTypeRow } from '../catalogs/paper-types.js';
import { type Card, cardJson } from '../reviews/review.js';
import { noSuchLicense, noSuchPaper } from './errors.js';
import { BY_OFFICE } from './history.js';
import {
  type Change,
  type Claim,
  type Detail,
  latestCard,
  NO_PAPER,
  type Paper,
  replay,
  UNSTORED,
} from './paper.js';

const moment = z.string().transform((text) => new Date(text));
const card = cardJson.extend({ renewed_at: moment.transform((date) => date.toISOString()).nullable() });

const entryJson = z.object({
  id: z.int(),
  series: z.int(),
  licenseId: z.int(),
  change: z.custom<Change>(),
  detail: z.custom<Detail | null>(),
  card,
  effect: z.enum(['begins', 'corrects', 'ends']).nullable(),
  isClaim: z.boolean(),
  claimId: z.int().nullable(),
  undoes: z.int().nullable(),
  reason: z.string().nullable(),
  at: moment,
  since: moment,
  firstDay: z.string().nullable(),
  byOffice: z.boolean(),
  fromList: z.boolean(),
  actorId: z.int().nullable(),
});

const reviewJson = z.object({
  id: z.int(),
  kind: z.string(),
  license_id: z.int(),
  accepted: card.nullable(),
  card,
  photo_id: z.int().nullable(),
  entry_id: z.int().nullable(),
  claimed_at: moment,
});

const personRow = z.object({
  id: z.int(),
  rows: z.array(z.object({ id: z.int(), version: z.int(), card })),
  reviews: z.array(reviewJson),
  entries: z.array(entryJson),
});

/** A license has the version of its row, or 0 if it has none. Another paper counts its entries. */
export type StoredPaper = Paper & { version: number };

const claimOf = ({ kind, card, photo_id, entry_id, claimed_at }: z.infer<typeof reviewJson>): Claim => ({
  entryId: entry_id ?? UNSTORED,
  card: { ...card, photo_id },
  isRemoval: kind === 'licencia_eliminada',
  since: claimed_at,
  byOffice: kind === 'fecha_lejana',
});

function papersOf({ rows, reviews, entries }: z.infer<typeof personRow>): StoredPaper[] {
  const bySeries = new Map<number, z.infer<typeof entryJson>[]>();
  for (const entry of entries) {
    const series = bySeries.get(entry.series) ?? [];
    series.push(entry);
    bySeries.set(entry.series, series);
  }

  const papers = new Map<number, StoredPaper>();
  const amend = (id: number, part: Partial<StoredPaper>): unknown =>
    papers.set(id, { ...NO_PAPER, version: 0, ...papers.get(id), id, ...part });
  // An earlier release gave a license a new id when its holder removed it and added it again.
  for (const own of bySeries.values()) amend(own.at(-1)?.licenseId ?? UNSTORED, { entries: own });
  for (const { id, version, card } of rows) amend(id, { version, accepted: card });
  for (const review of reviews)
    amend(review.license_id, { accepted: review.accepted, claim: claimOf(review), reviewId: review.id });
  return [...papers.values()].sort((a, b) => a.id - b.id);
}

/** The entries `h` that meet `which`, oldest first. */
const entriesWhere = (which: FragmentSqlToken): FragmentSqlToken => sql.fragment`to_json(ARRAY(
  SELECT json_build_object(
    'id', id, 'series', series, 'licenseId', license_id, 'change', change, 'detail', detail, 'effect', effect,
    'card', json_build_object(
      'type_id', type_id, 'type_name', type_name, 'number', number, 'first_year', first_year,
      'expires_on', expires_on, 'confirmed', confirmed, 'renewed_at', renewed_at,
      'photo_id', (SELECT id FROM photos WHERE id = h.photo_id)
    ),
    'isClaim', is_claim, 'claimId', claim_id, 'undoes', undoes, 'reason', reason, 'at', recorded_at,
    'since', coalesce(counts_from, claimed_at, recorded_at), 'firstDay', valid_from, 'byOffice', ${BY_OFFICE},
    'fromList', from_list OR actor_kind IS NOT DISTINCT FROM 'import', 'actorId', actor_id
  ) FROM license_history h WHERE ${which} ORDER BY id
))`;

/** Each person's licenses in the order in which they were added, those that have ended included. */
export async function readLicensesOf(db: Queryable, userIds: number[]): Promise<Map<number, StoredPaper[]>> {
  const people = await db.any(sql.type(personRow)`
    SELECT wanted AS id,
      to_json(ARRAY(
        SELECT json_build_object('id', id, 'version', version, 'card', to_jsonb(l) || jsonb_build_object(
          'type_name', (SELECT name FROM license_types WHERE id = type_id)
        )) FROM licenses l WHERE user_id = wanted
      )) AS rows,
      to_json(ARRAY(
        SELECT to_jsonb(r) || jsonb_build_object('card', coalesce(claimed, removed))
        FROM reviews r WHERE user_id = wanted AND license_id IS NOT NULL AND paper_type_id IS NULL
      )) AS reviews,
      ${entriesWhere(sql.fragment`user_id = wanted AND paper_type_id IS NULL`)} AS entries
    FROM unnest(${sql.array(userIds, 'int4')}) AS wanted`);
  return new Map(people.map((person) => [person.id, papersOf(person)]));
}

export async function readLicenses(db: Queryable, userId: number): Promise<StoredPaper[]> {
  return (await readLicensesOf(db, [userId])).get(userId) ?? [];
}

export type OtherPaper = StoredPaper & { kind: PaperType };

const otherRow = z.object({
  userId: z.int(),
  kind: paperTypeRow,
  reviewId: z.int().nullable(),
  entries: z.array(entryJson),
});

/**
 * Each person's other papers, oldest first: one for each kind that he ever held or claimed. A removed paper keeps its
 * id.
 */
export async function readOtherPapersOf(
  db: Queryable,
  userIds: number[],
): Promise<Map<number, OtherPaper[]>> {
  const rows = await db.any(sql.type(otherRow)`
    SELECT wanted AS "userId", to_json(t) AS kind, (SELECT id FROM reviews WHERE license_id = held.license_id) AS "reviewId",
      ${entriesWhere(sql.fragment`user_id = wanted AND paper_type_id = t.id`)} AS entries
    FROM unnest(${sql.array(userIds, 'int4')}) AS wanted,
      LATERAL (SELECT DISTINCT license_id, paper_type_id FROM license_history WHERE user_id = wanted) held
      JOIN paper_types t ON t.id = held.paper_type_id
    ORDER BY held.license_id`);
  const papers = new Map(userIds.map((id): [number, OtherPaper[]] => [id, []]));
  for (const { userId, kind, reviewId, entries } of rows)
    papers.get(userId)?.push({
      ...replay(entries),
      id: entries[0]?.licenseId ?? UNSTORED,
      kind,
      entries,
      reviewId: reviewId ?? undefined,
      version: entries.length,
    });
  return papers;
}

export async function readOtherPapers(db: Queryable, userId: number): Promise<OtherPaper[]> {
  return (await readOtherPapersOf(db, [userId])).get(userId) ?? [];
}

/** The paper with this id among those that the person holds. */
export function heldOtherPaper(papers: readonly OtherPaper[], id: number): OtherPaper {
  const paper = papers.find((candidate) => candidate.id === id && latestCard(candidate));
  if (!paper) throw noSuchPaper();
  return paper;
}

/** The license with this id among those that the person holds, and its latest values. */
export function heldLicense(
  papers: readonly StoredPaper[],
  id: number | null,
): { paper: StoredPaper; latest: Card } {
  const paper = papers.find((candidate) => candidate.id === id);
  const latest = paper && latestCard(paper);
  if (!latest) throw noSuchLicense();
  return { paper, latest };
}
