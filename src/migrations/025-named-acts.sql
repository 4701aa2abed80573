-- An entry now holds all that is needed to replay a license's history, which is how one is undone.
ALTER TABLE license_history
  ADD COLUMN detail text,
  ADD COLUMN confirmed boolean NOT NULL DEFAULT false,
  ADD COLUMN renewed_at timestamptz,
  -- For a claim, when its expiry was first given.
  ADD COLUMN claimed_at timestamptz,
  -- The day on which the card began, where the office has said so. It goes before `counts_from`.
  ADD COLUMN valid_from date,
  -- An import or a sync made it.
  ADD COLUMN from_list boolean NOT NULL DEFAULT false,
  ADD COLUMN review_id integer,
  ADD COLUMN undoes bigint;

CREATE UNIQUE INDEX license_history_undoes ON license_history (undoes) WHERE undoes IS NOT NULL;

-- Each stored entry beside its neighbors. A license with one entry has nothing to tell.
CREATE TEMPORARY TABLE neighbors ON COMMIT DROP AS
SELECT * FROM (
  SELECT id, user_id, series, count(*) OVER (PARTITION BY series) AS entries, lag(id) OVER by_id AS previous_id,
    max(id) FILTER (WHERE effect IS NOT NULL) OVER (by_id ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS accepted_id
  FROM license_history WINDOW by_id AS (PARTITION BY series ORDER BY id)
) every WHERE entries > 1;
ANALYZE neighbors;

UPDATE license_history h SET detail = told.detail FROM (
  SELECT e.id, CASE
    WHEN e.change IN ('aceptada', 'rechazada') THEN CASE WHEN claim.change = 'eliminada' THEN 'eliminacion' END
    WHEN e.change = 'agregada' AND e.is_claim AND p.change = 'rechazada' AND e.actor_kind NOT IN ('person', 'link')
      AND (e.actor_kind, e.actor_id) IS NOT DISTINCT FROM (p.actor_kind, p.actor_id) THEN 'reabierta'
    WHEN e.change = 'renovada' AND p.expires_on IS NULL AND p.change <> 'rechazada' THEN 'primera_fecha'
    WHEN e.change <> 'corregida' THEN NULL
    WHEN (e.type_id, e.number, e.expires_on) IS NOT DISTINCT FROM (p.type_id, p.number, p.expires_on)
      AND p.change <> 'rechazada' THEN CASE
        WHEN e.photo_id IS DISTINCT FROM p.photo_id THEN 'foto'
        WHEN e.effect IS NULL AND e.first_year IS DISTINCT FROM p.first_year THEN 'primer_anio' END
    END AS detail
  FROM neighbors n JOIN license_history e USING (id) JOIN license_history p ON p.id = n.previous_id
    LEFT JOIN license_history claim ON claim.id = e.claim_id
) told WHERE told.id = h.id AND told.detail IS NOT NULL;

-- The office's change of a first year repeated the values of an open claim, which then read as accepted.
UPDATE license_history h SET is_claim = true, detail = 'primer_anio'
FROM neighbors n LEFT JOIN license_history a ON a.id = n.accepted_id
WHERE n.id = h.id AND h.change = 'corregida' AND NOT h.is_claim AND h.effect IS NULL
  AND (h.type_id, h.number, h.expires_on) IS DISTINCT FROM (a.type_id, a.number, a.expires_on);

-- A later claim that left the review as it was changed only the first year.
UPDATE license_history h SET detail = 'primer_anio' FROM reviews r
WHERE h.user_id = r.user_id AND h.license_id = r.license_id AND h.id > r.entry_id AND h.is_claim;

-- An entry that replaced a claim did not name it. It is the manager's first one after a claim that ended unanswered.
UPDATE license_history h SET claim_id = ended.claim_id FROM (
  SELECT claim.id AS claim_id, (
    SELECT min(id) FROM license_history
    WHERE user_id = claim.user_id AND series = claim.series AND id > claim.id
      AND detail IS DISTINCT FROM 'primer_anio' AND actor_kind IS DISTINCT FROM 'import'
  ) AS id
  FROM neighbors JOIN license_history claim USING (id)
  WHERE claim.is_claim AND claim.detail IS DISTINCT FROM 'primer_anio'
    AND NOT EXISTS (SELECT FROM reviews WHERE user_id = claim.user_id AND entry_id = claim.id)
    AND NOT EXISTS (SELECT FROM license_history WHERE user_id = claim.user_id AND claim_id = claim.id)
) ended WHERE ended.id = h.id AND NOT h.is_claim AND h.claim_id IS NULL;

UPDATE license_history h SET claimed_at = known.claimed_at FROM (
  SELECT entry_id AS id, claimed_at FROM reviews
  UNION ALL SELECT claim_id, counts_from FROM license_history WHERE change = 'aceptada' AND effect IS NOT NULL
) known WHERE known.id = h.id AND known.claimed_at <> h.recorded_at;

UPDATE license_history SET confirmed = true WHERE change IN ('confirmada', 'aceptada');

-- A card that was confirmed as it was entered says so only in the audit event of the same request.
UPDATE license_history h SET confirmed = true FROM audit_events a
WHERE a.kind = 'licencia_confirmada' AND a.user_id = h.user_id AND a.after -> 'licencia_id' = to_jsonb(h.license_id)
  AND a.occurred_at BETWEEN h.recorded_at AND h.recorded_at + interval '1 second'
  AND a.after ->> 'licencia_fecha_vencimiento' IS NOT DISTINCT FROM to_char(h.expires_on, 'YYYY-MM-DD')
  AND h.effect IN ('begins', 'corrects') AND NOT h.confirmed;

UPDATE license_history SET renewed_at = recorded_at WHERE change = 'renovada';
UPDATE license_history h SET renewed_at = claim.renewed_at FROM license_history claim
WHERE claim.id = h.claim_id AND h.change = 'aceptada' AND claim.renewed_at IS NOT NULL;

-- The latest entry with the accepted values takes what only the license or its review knew.
UPDATE license_history h SET confirmed = card.confirmed, renewed_at = card.renewed_at FROM (
  SELECT a.confirmed, a.renewed_at, (
    SELECT max(id) FROM license_history
    WHERE user_id = a.user_id AND NOT is_claim AND change <> 'rechazada' AND detail IS DISTINCT FROM 'primer_anio'
      AND (type_id, number, expires_on) IS NOT DISTINCT FROM (a.type_id, a.number, a.expires_on)
  ) AS id
  FROM (
    SELECT user_id, type_id, number, expires_on, confirmed, renewed_at FROM licenses l
    WHERE NOT EXISTS (SELECT FROM reviews WHERE license_id = l.id)
    UNION ALL SELECT r.user_id, c.type_id, c.number, c.expires_on, c.confirmed, c.renewed_at
    FROM reviews r, jsonb_populate_record(NULL::licenses, r.accepted) c WHERE r.accepted IS NOT NULL
  ) a
) card WHERE card.id = h.id AND (h.confirmed, h.renewed_at) IS DISTINCT FROM (card.confirmed, card.renewed_at);

-- A change of the first year went to the license alone, and accepting now takes the review's values.
UPDATE reviews r SET claimed = claimed || jsonb_build_object('first_year', l.first_year) FROM licenses l
WHERE l.id = r.license_id AND (claimed ->> 'first_year')::int IS DISTINCT FROM l.first_year;

ALTER TABLE reviews
  -- While a person's own change of name, DPI or birth date is open, those columns as the office had accepted them.
  ADD COLUMN identity jsonb,
  -- An account that its owner erased had an expired license.
  ADD COLUMN had_expired boolean NOT NULL DEFAULT false;

CREATE INDEX reviews_identity ON reviews (user_id) WHERE identity IS NOT NULL;

-- What each list last said of a person, so that it changes only what it has changed.
CREATE TABLE listed_values (
  user_id integer REFERENCES users ON DELETE CASCADE,
  -- 'import', or 'sync' and the name of the key.
  source text,
  -- By the names of a request's fields.
  fields jsonb NOT NULL,
  -- By type.
  licenses jsonb NOT NULL,
  PRIMARY KEY (user_id, source)
);
