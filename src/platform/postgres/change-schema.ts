import type pg from 'pg';
import { Refusal } from '../errors.js';
import { findDefaultGrantees, revokeDefaultGrants } from './default-grants.js';
import { findOwnObjects, recordingOwnObjects } from './own-objects.js';
import { beginWithoutTimeLimits } from './time-limits.js';

/** A provider may have put the extensions in a schema of their own. Resolves to whether it has. */
async function reachExtensions(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ schema: string; role: string; usable: boolean }>(
    `SELECT DISTINCT extnamespace::regnamespace::text AS schema, quote_ident(current_user) AS role,
      has_schema_privilege(extnamespace, 'USAGE') AS usable
    FROM pg_extension JOIN pg_namespace n ON n.oid = extnamespace
    WHERE extname IN ('pgcrypto', 'pg_trgm') AND nspname NOT IN (current_schema, 'pg_catalog')`,
  );
  for (const { schema, role, usable } of rows) {
    if (!usable)
      throw new Refusal(
        `pgcrypto or pg_trgm is out of reach: run GRANT USAGE ON SCHEMA ${schema} TO ${role}`,
      );
    await client.query(
      `SELECT set_config('search_path', current_setting('search_path') || ', ' || $1, true)`,
      [schema],
    );
  }
  return rows.length > 0;
}

/**
 * All DDL goes through this, as one transaction. The steps may name the extensions' objects without their
 * schema, also inside functions, and what they create is closed to a provider's default grants. Resolves to the
 * roles that were shut out.
 */
export async function changeSchema(
  client: pg.ClientBase,
  ...steps: (() => Promise<unknown>)[]
): Promise<string[]> {
  await beginWithoutTimeLimits(client);
  // Copies that start together take turns. The lock ends with the transaction.
  await client.query(`SELECT pg_advisory_xact_lock(hashtext('registro schema'))`);
  const extensionsApart = await reachExtensions(client);
  const grantees = await findDefaultGrantees(client);

  for (const step of steps) await recordingOwnObjects(client, step);

  const objects = await findOwnObjects(client);
  for (const { kind, identity, pinned } of objects) {
    if (extensionsApart && kind === 'ROUTINE' && !pinned)
      await client.query(`ALTER ROUTINE ${identity} SET search_path FROM CURRENT`);
  }
  const shutOut = await revokeDefaultGrants(client, objects, grantees);
  await client.query('COMMIT');
  return shutOut;
}
