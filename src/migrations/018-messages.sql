-- A reminder says that a stage was due, once. It has no foreign key to its license, which it outlives.
CREATE TABLE reminders (
  license_id integer NOT NULL,
  expires_on date NOT NULL,
  stage integer NOT NULL,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  -- It settles every stage of that many days or more.
  days_left integer NOT NULL,
  due_at timestamptz NOT NULL,
  PRIMARY KEY (license_id, expires_on, stage)
);

INSERT INTO reminders SELECT license_id, expires_on, stage, user_id, days_left, queued_at FROM mail WHERE kind = 'reminder';
CREATE INDEX reminders_user ON reminders (user_id);

-- A message is owed to one person on one channel. Those of a reminder repeat its key, and their own `days_left`
-- is what they said when they left.
ALTER TABLE mail RENAME TO messages;
ALTER SEQUENCE mail_id_seq RENAME TO messages_id_seq;
ALTER INDEX mail_pkey RENAME TO messages_pkey;
ALTER INDEX mail_user RENAME TO messages_user;
ALTER INDEX mail_refused RENAME TO messages_refused;
ALTER INDEX mail_refused_address RENAME TO messages_refused_address;
DROP INDEX mail_queue, mail_finished;

ALTER TABLE messages
  DROP CONSTRAINT mail_license_id_fkey,
  DROP CONSTRAINT mail_license_id_expires_on_stage_key,
  DROP CONSTRAINT mail_state_check,
  -- What a person wrote to us is `received`.
  ADD CHECK (state IN ('queued', 'sent', 'failed', 'received')),
  ADD COLUMN channel text NOT NULL DEFAULT 'mail',
  -- The mailbox or the number that it last went to. Null before the first attempt, and in earlier releases.
  ADD COLUMN address text,
  ADD COLUMN attempted_at timestamptz,
  -- A worker has it until then, by the database's clock. That is how a killed worker's messages come free.
  ADD COLUMN claimed_until timestamptz;

CREATE INDEX messages_queue ON messages (channel, priority, next_attempt_at) WHERE state = 'queued';
CREATE INDEX messages_finished ON messages (channel, state, finished_at) WHERE state <> 'queued';
CREATE INDEX messages_reminder ON messages (license_id, expires_on, stage) WHERE license_id IS NOT NULL;

-- One row for each channel that takes no messages. The next one that it accepts deletes the row.
CREATE TABLE pauses (
  channel text PRIMARY KEY,
  since timestamptz NOT NULL,
  -- When one message may try.
  ends_at timestamptz NOT NULL,
  failures integer NOT NULL,
  cause text NOT NULL,
  detail text NOT NULL
);

INSERT INTO pauses SELECT 'mail', since, ends_at, failures, cause, detail FROM mail_pause;
DROP TABLE mail_pause;
DELETE FROM own_objects WHERE name IN ('mail', 'mail_id_seq', 'mail_pause');
INSERT INTO own_objects VALUES ('messages'), ('messages_id_seq') ON CONFLICT DO NOTHING;

-- How the worker that started last sends on each channel: `server`, `files` or `off`. Other processes read it here.
CREATE TABLE channels (
  name text PRIMARY KEY,
  way text NOT NULL,
  -- What was sent before it, perhaps to files, says nothing about the present way.
  changed_at timestamptz
);

DROP TRIGGER wake_on_insert ON messages;
DROP TRIGGER wake_on_requeue ON messages;

CREATE FUNCTION fn_wake_channel() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('registro', NEW.channel);
  RETURN NULL;
END $$;

CREATE TRIGGER wake_channel AFTER INSERT OR UPDATE OF attempts ON messages FOR EACH ROW
WHEN (NEW.state = 'queued' AND NEW.attempts = 0) EXECUTE FUNCTION fn_wake_channel();

-- It differs from the earlier one only in its last step: the table's name, and nothing for an empty address.
CREATE OR REPLACE FUNCTION fn_register_user(
  p_user jsonb,
  p_password_digest text,
  p_license jsonb,
  p_idempotency_key jsonb,
  p_allow_restricted boolean,
  p_send_verification boolean
) RETURNS TABLE (new_user_id integer, new_session_key uuid, new_license_id integer) LANGUAGE plpgsql AS $$
DECLARE
  u users := jsonb_populate_record(NULL::users, p_user);
  l licenses := jsonb_populate_record(NULL::licenses, p_license);
  k idempotency_keys := jsonb_populate_record(NULL::idempotency_keys, p_idempotency_key);
BEGIN
  PERFORM fn_check_registration(u.login_key, u.email_key, u.role_id, p_allow_restricted);
  u.password_hash := coalesce(u.password_hash, fn_hash_password(p_password_digest));

  INSERT INTO users (
    login, email, login_key, email_key, search_text, password_hash, first_name, last_name,
    department_id, role_id, birth_date, phone, dpi, document_type_id, nit, created_at
  ) VALUES (
    u.login, u.email, u.login_key, u.email_key, u.search_text, u.password_hash, u.first_name, u.last_name,
    u.department_id, u.role_id, u.birth_date, u.phone, u.dpi, u.document_type_id, u.nit, u.created_at
  ) RETURNING id, session_key INTO new_user_id, new_session_key;

  IF p_license IS NOT NULL THEN
    INSERT INTO licenses (user_id, type_id, number, first_year, expires_on, next_reminder_at)
    VALUES (new_user_id, l.type_id, l.number, l.first_year, l.expires_on, l.next_reminder_at)
    RETURNING id INTO new_license_id;
  END IF;

  IF p_idempotency_key IS NOT NULL THEN
    DELETE FROM idempotency_keys WHERE key_digest = k.key_digest AND expires_at <= u.created_at;
    INSERT INTO idempotency_keys VALUES (k.key_digest, k.body_digest, new_user_id, k.expires_at);
  END IF;

  IF p_send_verification AND u.email <> '' THEN
    INSERT INTO messages (user_id, kind, queued_at, next_attempt_at)
    VALUES (new_user_id, 'verification', u.created_at, u.created_at);
  END IF;

  RETURN NEXT;
END $$;
