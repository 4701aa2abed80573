-- Apart from fn_register_user, so that a caller who hashes outside the database can ask before it hashes.
CREATE FUNCTION fn_check_registration(
  p_login_key text, p_email_key text, p_role_id integer, p_allow_restricted boolean
) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF NOT p_allow_restricted AND EXISTS (SELECT FROM roles WHERE id = p_role_id AND restricted) THEN
    RAISE EXCEPTION 'restricted role' USING ERRCODE = 'RG403';
  END IF;
  IF EXISTS (SELECT FROM users WHERE login_key = p_login_key OR email_key = p_email_key) THEN
    RAISE EXCEPTION 'login or address taken' USING ERRCODE = 'P0001';
  END IF;
END $$;

CREATE FUNCTION fn_hash_password(p_digest text) RETURNS text LANGUAGE sql AS $$
  SELECT 'hmac-bcrypt:' || crypt(p_digest, gen_salt('bf', 10))
$$;

-- p_user and p_license hold columns of their tables. The password comes as a digest to hash here, or as a
-- finished hash in p_user. Two calls that both pass the check meet at the unique indexes, with 23505.
CREATE FUNCTION fn_register_user(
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

  IF p_send_verification THEN
    INSERT INTO mail (user_id, kind, queued_at, next_attempt_at)
    VALUES (new_user_id, 'verification', u.created_at, u.created_at);
  END IF;

  RETURN NEXT;
END $$;
