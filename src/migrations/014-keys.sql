CREATE TABLE signing_keys (
  kid text PRIMARY KEY,
  public_key jsonb NOT NULL,
  -- Sealed. Null once it is retired, since it then only checks.
  private_key text,
  retired_at timestamptz,
  -- Until then, tokens from before the switch to ES256 are still taken.
  hs256_until timestamptz NOT NULL
);

CREATE UNIQUE INDEX signing_keys_one_current ON signing_keys ((true)) WHERE retired_at IS NULL;

CREATE TABLE api_keys (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name text NOT NULL UNIQUE,
  key_digest text NOT NULL UNIQUE,
  writes boolean NOT NULL,
  created_at timestamptz NOT NULL,
  last_used_at timestamptz
);

ALTER TABLE audit_events ADD COLUMN api_key text;
