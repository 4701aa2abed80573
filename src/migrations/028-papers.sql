-- The kinds of paper other than licenses. Operators choose the ids of `license_types`, so these have their own. They
-- begin past the default license types, so that an id which is sent for the other is refused.
CREATE TABLE paper_types (
  id integer GENERATED ALWAYS AS IDENTITY (START 101) PRIMARY KEY,
  name text NOT NULL,
  months integer,
  expires boolean NOT NULL,
  warning_days integer NOT NULL,
  tells_person boolean NOT NULL,
  reserved boolean NOT NULL,
  retired_on date
);

-- Such a paper is its history alone, and takes its id from the sequence of `licenses`. In these three tables,
-- `paper_type_id` is null for a license.
ALTER TABLE license_history ADD COLUMN paper_type_id integer REFERENCES paper_types;
ALTER TABLE reviews
  ADD COLUMN paper_type_id integer REFERENCES paper_types,
  -- An account that its owner erased had a hold, or might not drive in an office that has requirements.
  ADD COLUMN was_barred boolean NOT NULL DEFAULT false;
ALTER TABLE photos
  ADD COLUMN paper_type_id integer REFERENCES paper_types,
  -- A card names its first file, and its other files name that one.
  ADD COLUMN part_of integer REFERENCES photos ON DELETE CASCADE;

CREATE INDEX license_history_paper_type ON license_history (paper_type_id) WHERE paper_type_id IS NOT NULL;
CREATE INDEX photos_parts ON photos (part_of) WHERE part_of IS NOT NULL;

CREATE TABLE jobs (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name text NOT NULL,
  -- The row stays, since past days name it.
  removed boolean NOT NULL DEFAULT false
);

ALTER TABLE users ADD COLUMN job_id integer REFERENCES jobs;
CREATE INDEX users_by_job ON users (job_id) WHERE job_id IS NOT NULL;

-- A person's accepted department and job, as they were until they changed.
CREATE TABLE former_placements (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  department_id integer NOT NULL,
  job_id integer REFERENCES jobs,
  until timestamptz NOT NULL
);

CREATE INDEX former_placements_user ON former_placements (user_id);

-- It counts from `since` up to, but not including, `until`. It may outlive its department and its license types.
CREATE TABLE requirements (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  paper_type_id integer REFERENCES paper_types,
  license_type_ids integer[] NOT NULL,
  job_id integer REFERENCES jobs,
  department_id integer,
  blocks boolean NOT NULL,
  since date NOT NULL,
  until date,
  CHECK ((paper_type_id IS NULL) <> (license_type_ids = '{}'))
);

-- A hold bars a person. A waiver, which has a kind of paper, excuses that paper.
CREATE TABLE rulings (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  paper_type_id integer REFERENCES paper_types,
  reason text NOT NULL,
  first_day date NOT NULL,
  last_day date,
  created_at timestamptz NOT NULL,
  actor_kind text NOT NULL,
  actor_id integer,
  lifted_at timestamptz,
  lifter_kind text,
  lifter_id integer
);

CREATE INDEX rulings_user ON rulings (user_id);

-- One row. It goes up with each change to the kinds or the requirements, which makes every row of `standings` stale.
CREATE TABLE rules_version (version integer PRIMARY KEY);
INSERT INTO rules_version VALUES (1);

-- A summary of each person's standing today, to order lists by and to notice when it turns. No answer to "may he
-- drive?" is read from it. `core/standing/summary.ts` says what its columns mean.
CREATE TABLE standings (
  user_id integer PRIMARY KEY REFERENCES users ON DELETE CASCADE,
  department_id integer NOT NULL,
  -- Null where there is no earlier answer. A person who registers has only claims, and so may not drive.
  may_drive boolean DEFAULT false,
  level text,
  urgent_on date NOT NULL DEFAULT 'infinity',
  worsened_on date,
  has_due_paper boolean NOT NULL DEFAULT false,
  paper_states jsonb NOT NULL DEFAULT '{}',
  computed_on date,
  stale_on date,
  rules_version integer NOT NULL DEFAULT 0
);

INSERT INTO standings (user_id, department_id, may_drive) SELECT id, department_id, NULL FROM users;

CREATE INDEX standings_by_urgency ON standings (level, urgent_on, user_id) WHERE level IS NOT NULL;
CREATE INDEX standings_by_department ON standings (department_id, level, urgent_on, user_id) WHERE level IS NOT NULL;
CREATE INDEX standings_computed ON standings (computed_on) WHERE computed_on IS NOT NULL;
CREATE INDEX standings_stale ON standings (stale_on) WHERE stale_on IS NOT NULL;
CREATE INDEX standings_rules ON standings (rules_version);

CREATE FUNCTION fn_add_standings() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO standings (user_id, department_id) SELECT id, department_id FROM new_rows;
  RETURN NULL;
END $$;

CREATE TRIGGER add_standings AFTER INSERT ON users REFERENCING NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION fn_add_standings();
