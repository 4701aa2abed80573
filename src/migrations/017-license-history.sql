-- Each photo has a key of its own. Only that key is sealed, so a new JWT_SECRET rewrites no picture.
CREATE TABLE photos (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  -- jpeg, png or webp.
  format text NOT NULL,
  sealed_key text NOT NULL,
  content bytea NOT NULL,
  created_at timestamptz NOT NULL
);

-- Encrypted bytes do not compress.
ALTER TABLE photos ALTER content SET STORAGE EXTERNAL;
CREATE INDEX photos_user ON photos (user_id);

-- No `photo_id` has a foreign key: a photo goes with its person, and otherwise only the history can still name it.
ALTER TABLE licenses ADD COLUMN version integer NOT NULL DEFAULT 1, ADD COLUMN photo_id integer;

-- Only ever added to. It has no foreign key to a license or a catalog, since it outlives both.
CREATE TABLE license_history (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  license_id integer NOT NULL,
  -- The id that the license first had. It differs once a driver has removed it and added it again.
  series integer NOT NULL,
  change text NOT NULL,
  type_id integer NOT NULL,
  type_name text NOT NULL,
  number text NOT NULL,
  first_year integer,
  expires_on date,
  photo_id integer,
  recorded_at timestamptz NOT NULL,
  actor_kind text,
  actor_id integer,
  api_key text,
  -- A claim counts only through the later entry that accepts it, which names it in `claim_id`.
  is_claim boolean NOT NULL DEFAULT false,
  claim_id bigint,
  reason text,
  -- What the entry does to the accepted record, and from when. Null if it does nothing.
  effect text CHECK (effect IN ('begins', 'corrects', 'ends')),
  counts_from timestamptz,
  CHECK ((effect IS NULL) = (counts_from IS NULL))
);

-- The open reviews alone. How one ended is in the history and the audit record.
CREATE TABLE reviews (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  kind text NOT NULL,
  -- Null for an account that its owner erased.
  user_id integer REFERENCES users ON DELETE CASCADE,
  license_id integer UNIQUE,
  -- Copies of the person's columns, so that a list filters and counts without reading users.
  department_id integer NOT NULL,
  disabled boolean NOT NULL DEFAULT false,
  -- While the person's own move is open, the department that they left. All their reviews have it.
  former_department_id integer,
  accepted jsonb,
  claimed jsonb,
  -- For a removal, the license as it was just before.
  removed jsonb,
  photo_id integer,
  -- The claim's entry in the history.
  entry_id bigint,
  duplicate_of integer REFERENCES users ON DELETE CASCADE,
  -- When this expiry was first claimed. An accepted renewal counts from then.
  claimed_at timestamptz NOT NULL,
  created_at timestamptz NOT NULL
);

CREATE INDEX reviews_user ON reviews (user_id);
CREATE INDEX reviews_by_department ON reviews (department_id, id) WHERE NOT disabled;
CREATE INDEX reviews_by_former_department ON reviews (former_department_id) WHERE former_department_id IS NOT NULL;
CREATE INDEX reviews_duplicate ON reviews (duplicate_of) WHERE duplicate_of IS NOT NULL;

CREATE FUNCTION fn_copy_to_reviews() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE reviews SET department_id = NEW.department_id, disabled = NEW.disabled WHERE user_id = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER copy_to_reviews AFTER UPDATE OF department_id, disabled ON users FOR EACH ROW
WHEN (OLD.department_id <> NEW.department_id OR OLD.disabled <> NEW.disabled)
EXECUTE FUNCTION fn_copy_to_reviews();

-- The review of an erased account names no one, and neither do its events.
ALTER TABLE webhook_deliveries ALTER user_id DROP NOT NULL;

-- When each person was disabled. The audit record forgets, and the question may come years later.
CREATE TABLE disabled_periods (
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  since timestamptz NOT NULL,
  until timestamptz
);

CREATE INDEX disabled_periods_user ON disabled_periods (user_id);
INSERT INTO disabled_periods SELECT id, now() FROM users WHERE disabled;

-- The record of those who are stored begins today. It is null for later people, whose record begins with them.
ALTER TABLE users ADD COLUMN recorded_since timestamptz DEFAULT now();
ALTER TABLE users ALTER recorded_since DROP DEFAULT;

-- What is stored is accepted from today, but for a renewal that waits for confirmation. There the accepted date is
-- the one before the first unconfirmed renewal, if the audit record still has it, and otherwise unknown.
CREATE TEMPORARY TABLE stored_licenses ON COMMIT DROP AS
SELECT l.*, t.name AS type_name, waits, CASE WHEN NOT waits THEN l.expires_on ELSE (
  SELECT substring(detail FROM '(\d{4}-\d\d-\d\d) -> [^ ]+$')::date FROM audit_events
  WHERE user_id = l.user_id AND kind = 'licencia_renovada' AND starts_with(detail, t.name || ': ') AND id > (
    SELECT coalesce(max(id), 0) FROM audit_events
    WHERE user_id = l.user_id AND kind IN ('licencia_agregada', 'licencia_confirmada') AND starts_with(detail, t.name || ': ')
  )
  ORDER BY id LIMIT 1
) END AS accepted_expiry
FROM licenses l JOIN license_types t ON t.id = l.type_id,
  LATERAL (SELECT l.renewed_at IS NOT NULL AND NOT l.confirmed AS waits) renewal;

-- A renewal whose old date was put back has nothing left to review.
UPDATE stored_licenses SET waits = false WHERE waits AND accepted_expiry = expires_on;
UPDATE licenses l SET renewed_at = NULL FROM stored_licenses s
WHERE s.id = l.id AND NOT s.waits AND s.renewed_at IS NOT NULL AND NOT s.confirmed;

INSERT INTO license_history (
  user_id, license_id, series, change, type_id, type_name, number, first_year, expires_on, recorded_at, effect, counts_from
)
SELECT user_id, id, id, 'inicial', type_id, type_name, number, first_year, accepted_expiry, now(), 'begins', now()
FROM stored_licenses ORDER BY id;

WITH claims AS (
  INSERT INTO license_history (
    user_id, license_id, series, change, type_id, type_name, number, first_year, expires_on, recorded_at, is_claim
  )
  SELECT user_id, id, id, 'renovada', type_id, type_name, number, first_year, expires_on, renewed_at, true
  FROM stored_licenses WHERE waits ORDER BY id RETURNING id, license_id
)
INSERT INTO reviews (kind, user_id, license_id, department_id, disabled, accepted, claimed, entry_id, claimed_at, created_at)
SELECT CASE WHEN expires_on IS NULL THEN 'sin_fecha' ELSE 'renovacion' END, user_id, s.id, department_id, disabled,
  card || jsonb_build_object('expires_on', accepted_expiry), card || jsonb_build_object('expires_on', expires_on),
  claims.id, now(), renewed_at
FROM stored_licenses s JOIN claims ON claims.license_id = s.id, jsonb_build_object(
  'type_id', type_id, 'type_name', type_name, 'number', number, 'first_year', first_year,
  'confirmed', false, 'renewed_at', NULL, 'photo_id', NULL
) card
ORDER BY renewed_at;

CREATE INDEX license_history_user ON license_history (user_id, id);
