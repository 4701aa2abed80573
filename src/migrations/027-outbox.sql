-- Two spellings of one phone have one key, also where it is too incomplete for WhatsApp.
CREATE FUNCTION fn_phone_key(p_phone text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN coalesce(fn_whatsapp_number(p_phone), nullif(regexp_replace(p_phone, '[^0-9]', '', 'g'), ''));
END $$;

ALTER TABLE users
  -- The keys of the numbers that are not the person's. They outlast a new phone, in case an old list brings one back.
  ADD COLUMN wrong_phones text[],
  -- When the last was marked or, with no source, when a manager confirmed the phone.
  ADD COLUMN wrong_phone_at timestamptz,
  -- How that became known, as answers name it.
  ADD COLUMN wrong_phone_source text,
  -- The number that WhatsApp says has taken its place.
  ADD COLUMN reported_phone text;

CREATE INDEX users_wrong_phone ON users (id) WHERE wrong_phones IS NOT NULL;

-- A manager's earlier note counts, unless the person has since been reached or been given another phone.
UPDATE users u SET wrong_phones = ARRAY[fn_phone_key(phone)], wrong_phone_at = c.created_at, wrong_phone_source = 'llamada'
FROM (SELECT DISTINCT ON (user_id) * FROM calls WHERE outcome <> 'sin_respuesta' ORDER BY user_id, id DESC) c
WHERE c.user_id = u.id AND c.outcome = 'numero_equivocado' AND fn_phone_key(phone) IS NOT NULL AND NOT EXISTS (
  SELECT FROM audit_events WHERE user_id = u.id AND occurred_at > c.created_at AND after ? 'usuario_celular'
    AND fn_phone_key(before ->> 'usuario_celular') IS DISTINCT FROM fn_phone_key(u.phone)
);

ALTER TABLE messages RENAME claimed_until TO leased_until;
ALTER TABLE messages
  DROP CONSTRAINT messages_state_check,
  -- Mail that was written to a file, for want of a server, is `filed`.
  ADD CHECK (state IN ('queued', 'sent', 'failed', 'received', 'filed')),
  -- Made anew for each lease. Only its holder can renew the lease or put the message back.
  ADD COLUMN leased_by uuid,
  -- WhatsApp only. It goes up with each post and each failure, so a late status of an earlier post is known as such.
  ADD COLUMN post integer NOT NULL DEFAULT 0,
  -- The WhatsApp template with which it was last written.
  ADD COLUMN template text;

DROP INDEX messages_queue;
CREATE INDEX messages_queue ON messages (channel, expires_on, priority, next_attempt_at) WHERE state = 'queued';

-- What was recorded as sent since mail began to go to files. Only the releases that recorded the way stored an address.
UPDATE messages m SET state = 'filed', last_error = 'No había un servidor de correo, y solo se guardó en un archivo'
FROM channels c WHERE c.name = 'mail' AND c.way = 'files' AND m.channel = 'mail' AND m.state = 'sent'
  AND m.address IS NOT NULL AND m.finished_at >= coalesce(c.changed_at, '-infinity');

-- A channel's name, or `whatsapp/` and the name of a template, which no longer pauses its whole channel.
ALTER TABLE pauses RENAME channel TO scope;
DELETE FROM pauses WHERE cause = 'template';
-- A status reported the fault, so it proves nothing that Meta accepts the next message.
ALTER TABLE pauses ADD COLUMN from_status boolean NOT NULL DEFAULT false;

-- What waits for room under the daily limit no longer has a time set for it.
UPDATE messages SET next_attempt_at = least(next_attempt_at, now())
WHERE state = 'queued' AND NOT unanswered AND last_error = 'Espera su turno: se alcanzó el límite diario de personas';

ALTER TABLE workers ADD COLUMN has_mail_server boolean NOT NULL DEFAULT false;
