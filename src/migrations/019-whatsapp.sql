-- The first number in a phone field, which is free text, as `+` and digits. Eight digits are a number in
-- Guatemala. Any other needs its country, since a guess could reach a stranger.
CREATE FUNCTION fn_whatsapp_number(p_phone text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  typed text := substring(p_phone COLLATE "C" FROM '\+? ?\(?[0-9][0-9 ().\u00a0\u2010-\u2015-]*');
  digits text := regexp_replace(typed, '[^0-9]', '', 'g');
  abroad boolean := starts_with(typed, '+') OR starts_with(digits, '00');
BEGIN
  IF starts_with(digits, '00') THEN digits := substr(digits, 3); END IF;
  -- Twice the digits are two numbers that only a space or a dash sets apart.
  IF starts_with(digits, '502') AND length(digits) IN (11, 19) THEN RETURN '+' || left(digits, 11); END IF;
  IF NOT abroad AND length(digits) IN (8, 16) THEN RETURN '+502' || left(digits, 8); END IF;
  RETURN CASE WHEN abroad AND NOT starts_with(digits, '502') AND length(digits) BETWEEN 7 AND 15 THEN '+' || digits END;
END $$;

-- Finds who has written to us, among the people whom the office speaks for.
CREATE INDEX users_whatsapp ON users (fn_whatsapp_number(phone))
WHERE (accepted_at IS NOT NULL OR whatsapp_consent_kind <> 'person') AND phone IS NOT NULL;

ALTER TABLE messages
  ADD COLUMN delivered_at timestamptz,
  ADD COLUMN read_at timestamptz,
  -- It was posted, and neither an answer nor a status has said what became of it.
  ADD COLUMN unanswered boolean NOT NULL DEFAULT false,
  -- What Meta calls the recipient. A message from them may carry one of these and no number.
  ADD COLUMN recipient_ids text[];

-- A status names its message by this id. A received message has a digest of Meta's id, so a repeat is stored once.
CREATE UNIQUE INDEX messages_whatsapp ON messages (message_id) WHERE channel = 'whatsapp';
CREATE INDEX messages_recipient ON messages USING gin (recipient_ids) WHERE recipient_ids IS NOT NULL;
CREATE INDEX messages_received ON messages (user_id, id) WHERE state = 'received';
