-- The twin of loginKey() in src/platform/text.ts, for keys that are in lower case already.
CREATE TEMPORARY TABLE folded ON COMMIT DROP AS
SELECT id, login_key AS exact, lower(normalize(regexp_replace(
  regexp_replace(
    normalize(translate(login_key, '´', ''''), NFKC),
    '[\u00AD\u034F\u061C\u115F\u1160\u17B4\u17B5\u180B-\u180F\u200B-\u200F\u202A-\u202E\u2060-\u206F\u2800\u3164\uFE00-\uFE0F\uFEFF\uFFA0\uFFF0-\uFFF8\U0001BCA0-\U0001BCA3\U0001D173-\U0001D17A\U000E0000-\U000E0FFF]',
    '', 'g'
  ),
  '[‘’‛ʼʻʹ′`ꞌ]', '''', 'g'
), NFC) COLLATE "C") AS key
FROM users WHERE login_key ~ '[^ -_a-~]';

DELETE FROM folded WHERE key = exact OR key = '';

-- Of stored look-alikes, the plain one or else the oldest gets the new key.
UPDATE users u SET login_key = f.key FROM folded f
WHERE f.id = u.id AND f.id IN (SELECT min(id) FROM folded GROUP BY key)
  AND NOT EXISTS (SELECT FROM users WHERE login_key = f.key);

-- The others keep their exact key, which a sign-in tries first. This keeps the name taken when their twin leaves.
ALTER TABLE users ADD COLUMN shared_login_key text COLLATE "C";
UPDATE users u SET shared_login_key = f.key FROM folded f WHERE f.id = u.id AND u.login_key <> f.key;
CREATE INDEX users_shared_login ON users (shared_login_key) WHERE shared_login_key IS NOT NULL;

CREATE OR REPLACE FUNCTION fn_check_registration(
  p_login_key text, p_email_key text, p_role_id integer, p_allow_restricted boolean
) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF NOT p_allow_restricted AND EXISTS (SELECT FROM roles WHERE id = p_role_id AND restricted) THEN
    RAISE EXCEPTION 'restricted role' USING ERRCODE = 'RG403';
  END IF;
  IF EXISTS (
    SELECT FROM users WHERE login_key = p_login_key OR email_key = p_email_key OR shared_login_key = p_login_key
  ) THEN
    RAISE EXCEPTION 'login or address taken' USING ERRCODE = 'P0001';
  END IF;
END $$;
