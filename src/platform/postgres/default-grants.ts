// Some providers grant each new table to the roles of an API that anyone can call. Those grants are revoked.
// Row-level security would stop them too, but would show an operator's reports empty tables, and no error.
import pg from 'pg';
import type { SchemaObject } from './own-objects.js';

/** Supabase's API roles. They lose their rights even if the default grant that gave them has since been removed. */
const API_ROLES = ['anon', 'authenticated', 'service_role'];

export interface DefaultGrantee {
  role: string;
  writes: boolean;
  /** A login role uses it, and it either only reads or can already read the service's tables. */
  trusted: boolean;
}

/**
 * Call it before changing the schema. Afterwards the default grants would make a new installation's roles look trusted.
 */
export async function findDefaultGrantees(client: pg.ClientBase): Promise<DefaultGrantee[]> {
  const { rows } = await client.query<DefaultGrantee>(
    `SELECT role, writes, CASE WHEN id = 0 OR role = ANY ($1) THEN false ELSE
      (NOT writes OR coalesce(has_table_privilege(id, to_regclass('migrations'), 'SELECT'), false)) AND EXISTS (
        SELECT FROM pg_roles WHERE rolcanlogin AND pg_has_role(oid, id, 'USAGE')
          AND NOT pg_has_role(oid, current_user, 'MEMBER')
      ) END AS trusted
    FROM (
      SELECT id, CASE id WHEN 0 THEN 'public' ELSE pg_get_userbyid(id)::text END AS role, bool_or(writes) AS writes
      FROM (
        SELECT grantee, defaclobjtype = 'r' AND privilege_type <> 'SELECT' FROM pg_default_acl, aclexplode(defaclacl)
        WHERE pg_get_userbyid(defaclrole) = current_user AND grantee <> defaclrole AND defaclobjtype IN ('r', 'S', 'f')
          AND defaclnamespace IN (0, (SELECT oid FROM pg_namespace WHERE nspname = current_schema))
        UNION ALL SELECT oid, false FROM pg_roles WHERE rolname = ANY ($1)
      ) grants (id, writes) GROUP BY id
    ) roles ORDER BY role`,
    [API_ROLES],
  );
  return rows;
}

const roleList = (roles: string[]): string => roles.map(pg.escapeIdentifier).join(', ');

/** Resolves to the roles that lost a right. */
export async function revokeDefaultGrants(
  client: pg.ClientBase,
  objects: SchemaObject[],
  grantees: DefaultGrantee[],
): Promise<string[]> {
  const barred = grantees.filter(({ trusted }) => !trusted).map(({ role }) => role);
  if (barred.length === 0) return [];
  const writers = grantees.filter(({ trusted, writes }) => trusted && writes).map(({ role }) => role);

  for (const { kind, identity, grantees: holders } of objects) {
    // Postgres lets everyone call a new function. A trusted role that runs the service must go on doing so.
    const openToAll = kind === 'ROUTINE' && holders.includes('public');
    const losers = holders.filter((role) => barred.includes(role) || (openToAll && role === 'public'));
    if (losers.length > 0)
      await client.query(`REVOKE ALL ON ${kind} ${identity} FROM ${roleList(losers)} CASCADE`);
    if (openToAll && writers.length > 0)
      await client.query(`GRANT EXECUTE ON ROUTINE ${identity} TO ${roleList(writers)}`);
  }
  return barred.filter((role) => objects.some(({ grantees: holders }) => holders.includes(role)));
}
