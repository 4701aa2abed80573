-- A person is someone on the office's list. With no address, `email` is empty and `email_key` null.
ALTER TABLE users
  ALTER email_key DROP NOT NULL,
  ADD COLUMN version integer NOT NULL DEFAULT 1,
  ADD COLUMN employee_code text,
  -- Folded by the service, like the other keys.
  ADD COLUMN employee_key text COLLATE "C",
  -- When the office added the person or vouched for them. Null for an account that only a stranger speaks for.
  ADD COLUMN accepted_at timestamptz DEFAULT now(),
  -- The last word on WhatsApp: what was said and when, by what kind of actor and, if by a manager or a key, by which.
  ADD COLUMN whatsapp_consent boolean NOT NULL DEFAULT false,
  ADD COLUMN whatsapp_consent_at timestamptz,
  ADD COLUMN whatsapp_consent_kind text,
  ADD COLUMN whatsapp_consent_by integer,
  ADD COLUMN whatsapp_consent_key text,
  -- When `totp_secret` was offered, and to which session. That session is shown the same one for some minutes.
  ADD COLUMN totp_offered_at timestamptz,
  ADD COLUMN totp_offered_to uuid;

ALTER TABLE users ALTER accepted_at DROP DEFAULT;

-- Those who are stored stay accepted if anything shows that the office added them or knows them.
UPDATE users u SET accepted_at = NULL
WHERE invited_at IS NULL AND role_id <> 100 AND password_hash <> 'none:' AND password_hash NOT LIKE 'bcrypt:%'
  AND NOT EXISTS (SELECT FROM supervisors WHERE user_id = u.id)
  AND NOT EXISTS (SELECT FROM licenses WHERE user_id = u.id AND confirmed)
  AND NOT EXISTS (SELECT FROM audit_events WHERE user_id = u.id AND kind IN ('usuario_creado', 'rol_asignado'));

CREATE UNIQUE INDEX users_employee_key ON users (employee_key) WHERE employee_key IS NOT NULL;
CREATE INDEX users_dpi ON users (fn_compact(dpi)) WHERE dpi IS NOT NULL;

ALTER TABLE audit_events
  -- Null in the events of earlier releases.
  ADD COLUMN actor_kind text,
  ADD COLUMN before jsonb,
  ADD COLUMN after jsonb;

ALTER TABLE import_rows
  -- The person whom the row turned out to be. No foreign key, so that an erasure never waits for an import.
  ADD COLUMN user_id integer,
  -- Digests of the row's address, DPI and code, by which an erasure finds the rows that were never matched.
  ADD COLUMN identities text[] NOT NULL DEFAULT '{}';

-- ICU's lower() knows every letter whatever the database's locale, but a server may be built without it.
DO $$ BEGIN
  EXECUTE format(
    'UPDATE import_rows r SET user_id = u.id FROM users u
     WHERE u.email_key = lower(r.email COLLATE %I) COLLATE "C" AND (u.accepted_at IS NOT NULL OR u.email_verified)',
    coalesce((SELECT collname FROM pg_collation WHERE collname = 'und-x-icu' LIMIT 1), 'default')
  );
END $$;

CREATE INDEX import_rows_user ON import_rows (user_id) WHERE user_id IS NOT NULL;
