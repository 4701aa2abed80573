-- One row while the mail server takes no mail. The next message that it accepts deletes the row.
CREATE TABLE mail_pause (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  since timestamptz NOT NULL,
  -- When one message may try.
  ends_at timestamptz NOT NULL,
  failures integer NOT NULL,
  cause text NOT NULL,
  detail text NOT NULL
);

CREATE INDEX mail_finished ON mail (state, finished_at) WHERE state <> 'queued';
CREATE INDEX mail_refused_address ON mail (refused_address) WHERE refused_address IS NOT NULL;

-- Wakes the workers at the commit. The argument names the queue.
CREATE FUNCTION fn_wake_workers() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('registro', TG_ARGV[0]);
  RETURN NULL;
END $$;

CREATE TRIGGER wake_on_insert AFTER INSERT ON mail FOR EACH ROW EXECUTE FUNCTION fn_wake_workers('mail');
CREATE TRIGGER wake_on_requeue AFTER UPDATE OF attempts ON mail FOR EACH ROW
WHEN (NEW.state = 'queued' AND NEW.attempts = 0) EXECUTE FUNCTION fn_wake_workers('mail');
