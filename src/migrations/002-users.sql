CREATE EXTENSION IF NOT EXISTS pgcrypto;
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- Lengths are checked by the contract alone, so that changing one needs no migration.
CREATE TABLE users (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  login text NOT NULL,
  email text NOT NULL,
  -- The service folds these three, because lower() depends on the database's locale.
  login_key text COLLATE "C" NOT NULL UNIQUE,
  email_key text COLLATE "C" NOT NULL UNIQUE,
  search_text text COLLATE "C" NOT NULL,
  -- 'scheme:hash'
  password_hash text NOT NULL,
  -- Every token carries it, so a new value ends them all, whatever second they were made in.
  session_key uuid NOT NULL DEFAULT gen_random_uuid(),
  first_name text NOT NULL,
  last_name text NOT NULL,
  department_id integer NOT NULL REFERENCES departments,
  role_id integer NOT NULL REFERENCES roles,
  birth_date date,
  phone text,
  dpi text,
  document_type_id integer REFERENCES document_types,
  nit text,
  profile jsonb,
  email_verified boolean NOT NULL DEFAULT false,
  pending_email text,
  disabled boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL
);

-- Every search reads the whole pending list, so it is kept short.
CREATE INDEX users_search ON users USING gin (search_text gin_trgm_ops) WITH (gin_pending_list_limit = 256);
CREATE INDEX users_administrators ON users (id) WHERE role_id = 100;

CREATE TABLE licenses (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  user_id integer NOT NULL UNIQUE REFERENCES users ON DELETE CASCADE,
  type_id integer NOT NULL REFERENCES license_types,
  number text NOT NULL,
  first_year integer,
  expires_on date,
  -- What is owed. Agenda's jobs are a copy of this column.
  next_reminder_at timestamptz
);

CREATE INDEX licenses_expiry ON licenses (expires_on, user_id) WHERE expires_on IS NOT NULL;
CREATE INDEX licenses_owed ON licenses (next_reminder_at) WHERE next_reminder_at IS NOT NULL;

CREATE TABLE idempotency_keys (
  key_digest text PRIMARY KEY,
  -- Covers the body without its password.
  body_digest text NOT NULL,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  expires_at timestamptz NOT NULL
);

CREATE INDEX idempotency_keys_user ON idempotency_keys (user_id);
