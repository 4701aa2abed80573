CREATE TABLE revoked_tokens (
  token_id uuid PRIMARY KEY,
  expires_at timestamptz NOT NULL
);

-- No foreign key: a sender adds a row on a second connection while it holds the mail's lock. Waiting there
-- for a user whose deletion waits for that mail would be a deadlock that Postgres cannot see.
CREATE TABLE link_tokens (
  token_digest text PRIMARY KEY,
  user_id integer NOT NULL,
  kind text NOT NULL CHECK (kind IN ('verification', 'password-reset')),
  -- Where it was sent. It is good only while that is the account's address, or the one it waits for.
  email text NOT NULL,
  expires_at timestamptz NOT NULL
);

CREATE INDEX link_tokens_user ON link_tokens (user_id);

-- No foreign keys: the record outlives an account, by its id alone.
CREATE TABLE audit_events (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  occurred_at timestamptz NOT NULL,
  kind text NOT NULL,
  user_id integer,
  actor_id integer,
  ip text,
  detail text
);

CREATE INDEX audit_events_user ON audit_events (user_id, id);
CREATE INDEX audit_events_actor ON audit_events (actor_id) WHERE actor_id IS NOT NULL;
CREATE INDEX audit_events_age ON audit_events USING brin (occurred_at);

-- In the shape that rate-limiter-flexible expects; `expire` is in Unix milliseconds.
CREATE TABLE rate_limits (
  key varchar(255) PRIMARY KEY,
  points integer NOT NULL DEFAULT 0,
  expire bigint
);
