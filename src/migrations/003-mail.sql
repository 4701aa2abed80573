-- The outbox, and the record of what left it. A message is written when it is sent, not when it is queued.
CREATE TABLE mail (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  kind text NOT NULL CHECK (kind IN ('reminder', 'verification', 'password-reset')),
  message_id uuid NOT NULL DEFAULT gen_random_uuid(),
  state text NOT NULL DEFAULT 'queued' CHECK (state IN ('queued', 'sent', 'failed')),
  attempts integer NOT NULL DEFAULT 0,
  last_error text,
  queued_at timestamptz NOT NULL,
  next_attempt_at timestamptz NOT NULL,
  finished_at timestamptz,
  -- Reminders only.
  license_id integer REFERENCES licenses ON DELETE CASCADE,
  expires_on date,
  stage integer,
  -- What the message said. It settles every stage of that many days or more.
  days_left integer,
  CHECK (num_nonnulls(license_id, expires_on, stage, days_left) = CASE kind WHEN 'reminder' THEN 4 ELSE 0 END),
  UNIQUE (license_id, expires_on, stage)
);

-- Account mail goes first: someone is waiting for it, and reminders come in thousands.
CREATE INDEX mail_queue ON mail ((kind = 'reminder'), next_attempt_at) WHERE state = 'queued';
CREATE INDEX mail_user ON mail (user_id);
