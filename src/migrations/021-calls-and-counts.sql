-- What a manager noted after talking to someone.
CREATE TABLE calls (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  -- No foreign key: with one, noting a call would lock two people, and could deadlock.
  author_id integer,
  api_key text,
  outcome text NOT NULL,
  note text,
  return_on date,
  created_at timestamptz NOT NULL,
  -- A copy of the person's column, so that a supervisor's lists read only the calls of her departments.
  department_id integer NOT NULL
);

CREATE INDEX calls_user ON calls (user_id, id);
CREATE INDEX calls_by_time ON calls (created_at) WHERE return_on IS NULL;
CREATE INDEX calls_by_return ON calls (return_on, id) WHERE return_on IS NOT NULL;
CREATE INDEX calls_by_department ON calls (department_id, return_on, id) WHERE return_on IS NOT NULL;

CREATE FUNCTION fn_copy_to_calls() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE calls SET department_id = NEW.department_id WHERE user_id = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER copy_to_calls AFTER UPDATE OF department_id ON users FOR EACH ROW
WHEN (OLD.department_id <> NEW.department_id) EXECUTE FUNCTION fn_copy_to_calls();

-- The highest id that each catalog has lost, so that a new entry never takes an id that old records mention.
CREATE TABLE catalog_ids (catalog text PRIMARY KEY, highest_removed integer NOT NULL);

-- Search now ignores apostrophes, so that "batz" finds B'atz'.
UPDATE users SET search_text = replace(search_text, '''', '') WHERE search_text LIKE '%''%';

-- Orders people by surname in any locale: case, accents and apostrophes do not count, and ñ follows n.
CREATE FUNCTION fn_name_order(p_last text, p_first text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT left(regexp_replace(
    replace(lower(normalize(p_last || '  ' || p_first, NFD) COLLATE "C"), U&'n\0303', 'n~'),
    '[\u0300-\u036F''‘’ʼ´`ꞌꞋ]', '', 'g'
  ), 100)
$$;

CREATE INDEX users_by_surname ON users ((fn_name_order(last_name, first_name) COLLATE "C"), id);
CREATE INDEX leavers_by_surname ON users ((fn_name_order(last_name, first_name) COLLATE "C"), id) WHERE disabled;

-- The licenses of enabled people, counted by department and expiry, so that a summary reads no license.
-- A department and a day may have several rows, even negative ones: only their sum means anything.
CREATE TABLE license_counts (
  department_id integer NOT NULL,
  -- 'infinity' for the undated.
  day date NOT NULL,
  total integer NOT NULL,
  unconfirmed integer NOT NULL,
  -- Of the unconfirmed.
  renewed integer NOT NULL
);

CREATE INDEX license_counts_day ON license_counts (department_id, day);

CREATE FUNCTION fn_license_count(l licenses, p_sign integer) RETURNS license_counts LANGUAGE sql IMMUTABLE AS $$
  SELECT l.department_id, coalesce(l.expires_on, 'infinity'), p_sign, p_sign * (NOT l.confirmed)::int,
    p_sign * (NOT l.confirmed AND l.renewed_at IS NOT NULL)::int
$$;

INSERT INTO license_counts
SELECT c.department_id, c.day, sum(c.total), sum(c.unconfirmed), sum(c.renewed)
FROM licenses l, fn_license_count(l, 1) c WHERE NOT l.disabled GROUP BY 1, 2;

-- A change is merged with those rows of its day that no other transaction holds, and otherwise gets a row of its
-- own, which a later change merges. So no writer ever waits for another here, and no job has to tidy up.
CREATE FUNCTION fn_count_licenses() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  changes license_counts[];
  change license_counts;
BEGIN
  IF TG_OP <> 'DELETE' THEN
    changes := ARRAY(SELECT fn_license_count(l, 1) FROM new_rows l WHERE NOT l.disabled);
  END IF;
  IF TG_OP <> 'INSERT' THEN
    changes := changes || ARRAY(SELECT fn_license_count(l, -1) FROM old_rows l WHERE NOT l.disabled);
  END IF;

  FOR change IN
    SELECT department_id, day, sum(total), sum(unconfirmed), sum(renewed) FROM unnest(changes) GROUP BY 1, 2
    HAVING (sum(total), sum(unconfirmed), sum(renewed)) <> (0, 0, 0)
  LOOP
    WITH merged AS (
      DELETE FROM license_counts WHERE ctid = ANY (ARRAY(
        SELECT ctid FROM license_counts WHERE department_id = change.department_id AND day = change.day
        FOR UPDATE SKIP LOCKED
      )) RETURNING total, unconfirmed, renewed
    )
    INSERT INTO license_counts
    SELECT change.department_id, change.day, sum(total), sum(unconfirmed), sum(renewed)
    FROM (TABLE merged UNION ALL SELECT change.total, change.unconfirmed, change.renewed) parts
    HAVING (sum(total), sum(unconfirmed), sum(renewed)) <> (0, 0, 0);
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER count_added AFTER INSERT ON licenses REFERENCING NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION fn_count_licenses();
CREATE TRIGGER count_changed AFTER UPDATE ON licenses REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION fn_count_licenses();
CREATE TRIGGER count_removed AFTER DELETE ON licenses REFERENCING OLD TABLE AS old_rows
FOR EACH STATEMENT EXECUTE FUNCTION fn_count_licenses();

-- The people who hold no license. No index can find an absence, so without this list every user would be read.
CREATE TABLE unlicensed (
  user_id integer PRIMARY KEY REFERENCES users ON DELETE CASCADE,
  -- Copies of the person's columns.
  department_id integer NOT NULL,
  disabled boolean NOT NULL
);

CREATE INDEX unlicensed_by_department ON unlicensed (department_id) WHERE NOT disabled;

INSERT INTO unlicensed
SELECT id, department_id, disabled FROM users u WHERE NOT EXISTS (SELECT FROM licenses WHERE user_id = u.id);

CREATE FUNCTION fn_list_unlicensed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  CASE TG_TABLE_NAME || ' ' || TG_OP
  WHEN 'users INSERT' THEN
    INSERT INTO unlicensed SELECT id, department_id, disabled FROM new_rows u
    WHERE NOT EXISTS (SELECT FROM licenses WHERE user_id = u.id);
  WHEN 'users UPDATE' THEN
    UPDATE unlicensed SET department_id = NEW.department_id, disabled = NEW.disabled WHERE user_id = NEW.id;
  WHEN 'licenses INSERT' THEN
    DELETE FROM unlicensed WHERE user_id IN (SELECT user_id FROM new_rows);
  WHEN 'licenses DELETE' THEN
    INSERT INTO unlicensed SELECT id, department_id, disabled FROM users u
    WHERE id IN (SELECT user_id FROM old_rows) AND NOT EXISTS (SELECT FROM licenses WHERE user_id = u.id)
    ON CONFLICT DO NOTHING;
  END CASE;
  RETURN NULL;
END $$;

CREATE TRIGGER list_unlicensed AFTER INSERT ON users REFERENCING NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION fn_list_unlicensed();
CREATE TRIGGER copy_to_unlicensed AFTER UPDATE OF department_id, disabled ON users
FOR EACH ROW EXECUTE FUNCTION fn_list_unlicensed();
CREATE TRIGGER unlist_holders AFTER INSERT ON licenses REFERENCING NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION fn_list_unlicensed();
CREATE TRIGGER list_former_holders AFTER DELETE ON licenses REFERENCING OLD TABLE AS old_rows
FOR EACH STATEMENT EXECUTE FUNCTION fn_list_unlicensed();
