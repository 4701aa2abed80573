import { randomBytes } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { contract } from '../../contract/document.js';
import type { Services } from '../../core/services.js';
import { addDays } from '../../platform/calendar.js';
import { Refusal } from '../../platform/errors.js';
import { instant, statement, type Queryable } from '../../platform/postgres/database.js';
import type { Seal } from '../../platform/seal.js';
import { idRow } from '../../platform/sql.js';
import { DAY, fromNow } from '../../platform/timing.js';

/** The purpose under which an endpoint's secret is sealed. */
export const WEBHOOK_SECRET = 'webhook secret';

const EVENT_TYPES = Object.keys(contract.webhooks).filter((type) => type !== 'webhook.test');

export const endpointRow = z.object({
  id: z.int(),
  url: z.string(),
  events: z.array(z.string()).nullable(),
  secret: z.string(),
  old_secret: z.string().nullable(),
  old_secret_until: z.date().nullable(),
  disabled: z.boolean(),
  paused_until: z.date().nullable(),
  pauses: z.int(),
});

export type Endpoint = z.infer<typeof endpointRow>;

const listedRow = endpointRow.extend({
  waiting: z.int(),
  failed: z.int(),
  last_error: z.string().nullable(),
});

export function listEndpoints(db: Queryable): Promise<readonly z.infer<typeof listedRow>[]> {
  return db.any(sql.type(listedRow)`
    SELECT * FROM webhook_endpoints e, LATERAL (
      SELECT count(next_attempt_at) AS waiting, count(*) - count(next_attempt_at) AS failed, (
        SELECT last_error FROM webhook_deliveries WHERE endpoint_id = e.id AND last_error IS NOT NULL
        ORDER BY occurred_at DESC LIMIT 1
      ) FROM webhook_deliveries WHERE endpoint_id = e.id
    ) counts ORDER BY id`);
}

/** `name` is the endpoint's id or its URL. */
export async function requireEndpoint(db: Queryable, name: string): Promise<Endpoint> {
  const endpoint = await db.maybeOne(sql.type(endpointRow)`
    SELECT * FROM webhook_endpoints WHERE id::text = ${name} OR url = ${URL.canParse(name) ? new URL(name).href : null}`);
  if (!endpoint) throw new Refusal('No endpoint has that id or URL: see "registro webhooks list"');
  return endpoint;
}

async function newSecret(seal: Seal): Promise<{ shown: string; sealed: string }> {
  const bytes = randomBytes(32);
  return { shown: `whsec_${bytes.toString('base64')}`, sealed: await seal.seal(bytes, WEBHOOK_SECRET) };
}

/** A new endpoint gets only the events that happen from now on. */
export async function addEndpoint(
  { db, seal, calendar }: Services,
  url: string,
  events?: string[],
): Promise<{ id: number; secret: string }> {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
    throw new Refusal('The URL must start with https:// or http://');
  const unknown = events?.find((type) => !EVENT_TYPES.includes(type));
  if (unknown !== undefined)
    throw new Refusal(`No event is named "${unknown}". They are ${EVENT_TYPES.join(', ')}`);
  const { shown, sealed } = await newSecret(seal);
  const added = await db.maybeOne(sql.type(idRow)`
    INSERT INTO webhook_endpoints (url, events, secret, expired_through, created_at)
    VALUES (${new URL(url).href}, ${events ? sql.array(events, 'text') : null}, ${sealed}, ${addDays(calendar.today(), -1)}, ${instant(new Date())})
    ON CONFLICT DO NOTHING RETURNING id`);
  if (!added)
    throw new Refusal('That URL is an endpoint already. "registro webhooks rotate" gives it a new secret');
  return { id: added.id, secret: shown };
}

/** The old secret signs beside the new one for a day. */
export async function rotateSecret({ db, seal }: Services, id: number): Promise<string> {
  const { shown, sealed } = await newSecret(seal);
  await db.query(statement`
    UPDATE webhook_endpoints SET secret = ${sealed}, old_secret = secret, old_secret_until = ${instant(fromNow(DAY))}
    WHERE id = ${id}`);
  return shown;
}

export async function removeEndpoint(db: Queryable, id: number): Promise<void> {
  await db.query(statement`DELETE FROM webhook_endpoints WHERE id = ${id}`);
}

/** Enables one endpoint or all, ends any pause, and makes due each event that has failed. Counts those events. */
export async function retryEvents(db: Queryable, id: number | null): Promise<number> {
  const { rowCount } = await db.query(statement`
    WITH enabled AS (UPDATE webhook_endpoints SET disabled = false, paused_until = NULL, pauses = 0 WHERE id = coalesce(${id}, id))
    UPDATE webhook_deliveries SET attempts = 0, next_attempt_at = ${instant(new Date())}
    WHERE endpoint_id = coalesce(${id}, endpoint_id) AND (last_error IS NOT NULL OR next_attempt_at IS NULL)`);
  return rowCount;
}
