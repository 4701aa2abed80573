-- On the user's own row, so that its lock and a conditional UPDATE settle every race between copies.
ALTER TABLE users
  -- Sealed. It waits for its first code while totp_on is false.
  ADD COLUMN totp_secret text,
  ADD COLUMN totp_on boolean NOT NULL DEFAULT false,
  -- The time step of the latest code that was taken. No code of that step or an earlier one works again.
  ADD COLUMN totp_step integer,
  -- Digests of those not yet used.
  ADD COLUMN recovery_codes text[],
  -- Tokens from before this migration have no row in sessions. This is how they are ended.
  ADD COLUMN listed_sessions_only boolean NOT NULL DEFAULT false;

CREATE TABLE sessions (
  -- The token's jti.
  id uuid PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  -- The session has ended once the user's differs.
  session_key uuid NOT NULL,
  started_at timestamptz,
  expires_at timestamptz NOT NULL,
  ip text,
  user_agent text
);

CREATE INDEX sessions_user ON sessions (user_id);
CREATE INDEX users_with_totp ON users (id) WHERE totp_secret IS NOT NULL;
