ALTER TABLE licenses
  DROP CONSTRAINT licenses_user_id_key,
  ADD CONSTRAINT licenses_one_of_a_type UNIQUE (user_id, type_id),
  ADD COLUMN confirmed boolean NOT NULL DEFAULT false,
  ADD COLUMN renewed_at timestamptz,
  -- Copies of the holder's columns, so that a report filters and counts without reading users.
  ADD COLUMN department_id integer,
  ADD COLUMN disabled boolean;

UPDATE licenses l SET department_id = u.department_id, disabled = u.disabled FROM users u WHERE u.id = l.user_id;
ALTER TABLE licenses ALTER department_id SET NOT NULL, ALTER disabled SET NOT NULL;

CREATE FUNCTION fn_copy_from_holder() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  SELECT department_id, disabled INTO NEW.department_id, NEW.disabled FROM users WHERE id = NEW.user_id;
  RETURN NEW;
END $$;

CREATE TRIGGER copy_from_holder BEFORE INSERT ON licenses FOR EACH ROW EXECUTE FUNCTION fn_copy_from_holder();

CREATE FUNCTION fn_copy_to_licenses() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE licenses SET department_id = NEW.department_id, disabled = NEW.disabled WHERE user_id = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER copy_to_licenses AFTER UPDATE OF department_id, disabled ON users FOR EACH ROW
WHEN (OLD.department_id <> NEW.department_id OR OLD.disabled <> NEW.disabled)
EXECUTE FUNCTION fn_copy_to_licenses();

-- The report's order, in which the undated come last.
CREATE INDEX licenses_report ON licenses (coalesce(expires_on, 'infinity'), id);
CREATE INDEX licenses_by_department ON licenses (department_id, coalesce(expires_on, 'infinity'), id);
CREATE INDEX licenses_confirmed ON licenses (coalesce(expires_on, 'infinity'), id) WHERE confirmed;
CREATE INDEX licenses_to_confirm ON licenses (coalesce(expires_on, 'infinity'), id)
WHERE renewed_at IS NOT NULL AND NOT confirmed;

-- A phone or a document's number without its spaces and dashes.
CREATE FUNCTION fn_compact(p_number text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT lower(regexp_replace(coalesce(p_number, '') COLLATE "C", '[^0-9A-Za-z]+', '', 'g'))
$$;

CREATE INDEX users_numbers ON users USING gin ((fn_compact(phone) || ' ' || fn_compact(dpi)) gin_trgm_ops)
WITH (gin_pending_list_limit = 256);
CREATE INDEX licenses_number ON licenses USING gin (fn_compact(number) gin_trgm_ops)
WITH (gin_pending_list_limit = 256);

-- For a renewal link: the license, and the date that it had when the link was made.
ALTER TABLE link_tokens ADD COLUMN license_id integer, ADD COLUMN license_expiry date;
