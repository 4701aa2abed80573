import type pg from 'pg';

export interface SchemaObject {
  name: string;
  kind: 'TABLE' | 'SEQUENCE' | 'ROUTINE';
  /** GRANT takes a view for a table, and DROP does not. */
  view: boolean;
  /** As SQL names it, with a function's arguments. */
  identity: string;
  /** Who besides the owner has a right to it. `public` is everyone. */
  grantees: string[];
  /** A function that has a search path of its own. */
  pinned: boolean;
}

/** What this role owns in its schema, apart from extensions. */
const OBJECTS = `
  SELECT name::text, kind, view, identity, pinned, ARRAY(
    SELECT DISTINCT CASE grantee WHEN 0 THEN 'public' ELSE pg_get_userbyid(grantee)::text END
    FROM aclexplode(acl) WHERE grantee <> owner
  ) AS grantees
  FROM (
    SELECT oid, tableoid, relnamespace, relowner, relname, CASE relkind WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END,
      relkind = 'v', oid::regclass::text, relacl, false
    FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'S')
    UNION ALL
    SELECT oid, tableoid, pronamespace, proowner, proname, 'ROUTINE', false, oid::regprocedure::text,
      coalesce(proacl, acldefault('f', proowner)), EXISTS (SELECT FROM unnest(proconfig) c WHERE c LIKE 'search_path=%')
    FROM pg_proc WHERE prokind IN ('f', 'p')
  ) o (id, class, namespace, owner, name, kind, view, identity, acl, pinned)
  WHERE namespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema) AND pg_has_role(owner, 'USAGE')
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = class AND objid = id AND deptype = 'e')`;

const listObjects = async (client: pg.ClientBase): Promise<SchemaObject[]> =>
  (await client.query<SchemaObject>(OBJECTS)).rows;

/** In the service's own schema. Another one on the search path may have a table of the same name. */
export async function hasTable(client: pg.ClientBase, name: string): Promise<boolean> {
  const found = await client.query(
    'SELECT FROM pg_tables WHERE schemaname = current_schema AND tablename = $1',
    [name],
  );
  return found.rowCount === 1;
}

/** The service's objects. Data format 1 has no table `own_objects`, so there the result is empty. */
export async function findOwnObjects(client: pg.ClientBase): Promise<SchemaObject[]> {
  if (!(await hasTable(client, 'own_objects'))) return [];
  const { rows } = await client.query<{ name: string }>('SELECT name FROM own_objects');
  return (await listObjects(client)).filter((object) => rows.some(({ name }) => name === object.name));
}

/** Runs `work`, and records what it creates as the service's. */
export async function recordingOwnObjects(
  client: pg.ClientBase,
  work: () => Promise<unknown>,
): Promise<void> {
  const before = new Set((await listObjects(client)).map(({ name }) => name));
  await work();
  const after = (await listObjects(client)).map(({ name }) => name);
  const created = after.filter((name) => !before.has(name));
  if (created.length > 0 && after.includes('own_objects'))
    await client.query('INSERT INTO own_objects SELECT unnest($1::text[]) ON CONFLICT DO NOTHING', [created]);
}
