-- Postgres refuses to update or delete in a published table that has no key, as under a publication FOR ALL TABLES.
-- Both tables may hold equal rows, so their own columns make no key.
ALTER TABLE disabled_periods ADD COLUMN id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY;
ALTER TABLE license_counts ADD COLUMN id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY;

-- It returns a row of that table, and so needs a value for the new column. Nothing reads it.
CREATE OR REPLACE FUNCTION fn_license_count(l licenses, p_sign integer) RETURNS license_counts LANGUAGE sql IMMUTABLE AS $$
  SELECT l.department_id, coalesce(l.expires_on, 'infinity'), p_sign, p_sign * (NOT l.confirmed)::int,
    p_sign * (NOT l.confirmed AND l.renewed_at IS NOT NULL)::int, NULL::bigint
$$;
