-- The expiry that a review's claim or removal would hide, or 'infinity'. It is the one that the office had accepted
-- or, where the office has accepted none, the earliest that the person has given for that license.
ALTER TABLE reviews ADD COLUMN hidden_expiry date;

CREATE FUNCTION fn_find_hidden_expiry() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.hidden_expiry := least((NEW.accepted ->> 'expires_on')::date, (NEW.removed ->> 'expires_on')::date, 'infinity');
  IF NEW.accepted ->> 'expires_on' IS NULL THEN
    NEW.hidden_expiry := least(NEW.hidden_expiry, (
      SELECT min(earlier.expires_on) FROM license_history claim JOIN license_history earlier USING (user_id, series)
      WHERE claim.id = NEW.entry_id AND earlier.is_claim AND earlier.id < claim.id
    ));
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER find_hidden_expiry BEFORE INSERT OR UPDATE OF accepted, removed, entry_id ON reviews
FOR EACH ROW EXECUTE FUNCTION fn_find_hidden_expiry();

UPDATE reviews SET accepted = accepted;
ALTER TABLE reviews ALTER hidden_expiry SET NOT NULL;

-- The order of "Por revisar".
CREATE INDEX reviews_by_expiry ON reviews (hidden_expiry, id) WHERE NOT disabled;
CREATE INDEX reviews_by_department_and_expiry ON reviews (department_id, hidden_expiry, id) WHERE NOT disabled;
