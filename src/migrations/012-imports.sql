-- What the earlier rows of a running import have said. A temporary table would not outlast a restart, nor
-- work through a pooler. Keys and cells are digests, under a secret that ends with the import.
CREATE TABLE import_claims (
  run uuid NOT NULL,
  key text COLLATE "C" NOT NULL,
  line integer NOT NULL,
  cells jsonb NOT NULL,
  created boolean NOT NULL,
  expires_at timestamptz NOT NULL,
  PRIMARY KEY (run, key)
);

CREATE TABLE imports (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name text NOT NULL,
  -- Null once the import has ended.
  content bytea,
  state text NOT NULL,
  options jsonb NOT NULL,
  -- The columns and remarks that a worker found, and its counts so far.
  findings jsonb,
  totals jsonb,
  actor_id integer NOT NULL,
  -- New for each dry run and for the real one.
  run uuid NOT NULL DEFAULT gen_random_uuid(),
  -- The worker that has it. Once the time is past, another takes over.
  holder uuid,
  held_until timestamptz,
  -- Times taken since it last made progress.
  attempts integer NOT NULL DEFAULT 0,
  created_at timestamptz NOT NULL,
  expires_at timestamptz NOT NULL
);

CREATE TABLE import_rows (
  import_id integer NOT NULL REFERENCES imports ON DELETE CASCADE,
  line integer NOT NULL,
  outcome text NOT NULL,
  name text NOT NULL,
  email text NOT NULL,
  causes jsonb NOT NULL,
  messages integer NOT NULL,
  PRIMARY KEY (import_id, line)
);

CREATE TRIGGER wake_on_work AFTER INSERT OR UPDATE OF run ON imports FOR EACH ROW
EXECUTE FUNCTION fn_wake_workers('imports');
