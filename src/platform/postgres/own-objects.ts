import type pg from 'pg';

export interface SchemaObject {
  name: string;
  kind: 'TABLE' | 'SEQUENCE' | 'ROUTINE';
  /** As SQL names it, with a function's arguments. */
  identity: string;
  /** Who besides the owner has a right to it. `public` is everyone. */
  grantees: string[];
  /** A function that has a search path of its own. */
  pinned: boolean;
}

/** What this role owns in its schema, apart from extensions. */
const OBJECTS = `
  SELECT name::text, kind, identity, pinned, ARRAY(
    SELECT DISTINCT CASE grantee WHEN 0 THEN 'public' ELSE pg_get_userbyid(grantee)::text END
    FROM aclexplode(acl) WHERE grantee <> owner
  ) AS grantees
  FROM (
    SELECT oid, tableoid, relnamespace, relowner, relname, CASE relkind WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END,
      oid::regclass::text, relacl, false
    FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'S')
    UNION ALL
    SELECT oid, tableoid, pronamespace, proowner, proname, 'ROUTINE', oid::regprocedure::text,
      coalesce(proacl, acldefault('f', proowner)), EXISTS (SELECT FROM unnest(proconfig) c WHERE c LIKE 'search_path=%')
    FROM pg_proc WHERE prokind IN ('f', 'p')
  ) o (id, class, namespace, owner, name, kind, identity, acl, pinned)
  WHERE namespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema) AND pg_has_role(owner, 'USAGE')
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = class AND objid = id AND deptype = 'e')`;

/** Runs `work`, and records what it creates as the service's. Resolves to all that is the service's. */
export async function recordingOwnObjects(
  client: pg.ClientBase,
  work: () => Promise<unknown>,
): Promise<SchemaObject[]> {
  const list = async (): Promise<SchemaObject[]> => (await client.query<SchemaObject>(OBJECTS)).rows;
  const before = new Set((await list()).map(({ name }) => name));
  await work();
  const objects = await list();
  if (!objects.some(({ name }) => name === 'own_objects')) return [];

  const created = objects.map(({ name }) => name).filter((name) => !before.has(name));
  if (created.length > 0)
    await client.query('INSERT INTO own_objects SELECT unnest($1::text[]) ON CONFLICT DO NOTHING', [created]);
  const { rows } = await client.query<{ name: string }>('SELECT name FROM own_objects');
  return objects.filter((object) => rows.some(({ name }) => name === object.name));
}
