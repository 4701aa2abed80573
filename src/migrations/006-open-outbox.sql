-- A kind of message or of link is declared by the code that writes it.
ALTER TABLE link_tokens DROP CONSTRAINT link_tokens_kind_check;
ALTER TABLE mail
  DROP CONSTRAINT mail_kind_check,
  -- Whatever the kind's writer needs and cannot read when the message leaves.
  ADD COLUMN data jsonb,
  -- The lowest leaves first.
  ADD COLUMN priority smallint NOT NULL DEFAULT 0;

UPDATE mail SET priority = 2 WHERE kind = 'reminder' AND state <> 'sent';

DROP INDEX mail_queue;
CREATE INDEX mail_queue ON mail (priority, next_attempt_at) WHERE state = 'queued';
