-- A kind of message or of link is declared by the code that writes it.
ALTER TABLE link_tokens DROP CONSTRAINT link_tokens_kind_check;
ALTER TABLE mail
  DROP CONSTRAINT mail_kind_check,
  -- Whatever the kind's writer needs and cannot read when the message leaves.
  ADD COLUMN data jsonb,
  -- The lowest leaves first.
  ADD COLUMN priority smallint NOT NULL DEFAULT 0,
  -- The folded address that it failed to reach, until a later message reaches it.
  ADD COLUMN refused_address text COLLATE "C";

UPDATE mail SET priority = 2 WHERE kind = 'reminder' AND state <> 'sent';

DROP INDEX mail_queue;
CREATE INDEX mail_queue ON mail (priority, next_attempt_at) WHERE state = 'queued';

-- A user's latest message, if it failed and their address has not changed since.
UPDATE mail m SET refused_address = u.email_key FROM users u
WHERE u.id = m.user_id AND m.state = 'failed' AND (m.kind <> 'verification' OR u.pending_email IS NULL)
  AND NOT EXISTS (SELECT FROM mail WHERE user_id = u.id AND state = 'sent' AND finished_at > m.finished_at)
  AND NOT EXISTS (
    SELECT FROM audit_events WHERE user_id = u.id AND kind = 'correo_cambiado' AND occurred_at > m.finished_at
  );

CREATE INDEX mail_refused ON mail (user_id) WHERE refused_address IS NOT NULL;
