-- The order of "Por revisar": by the expiry that a claim or a removal would hide.
CREATE INDEX reviews_by_expiry ON reviews (
  (least(accepted ->> 'expires_on', removed ->> 'expires_on', 'infinity' COLLATE "C")), id
) WHERE NOT disabled;

CREATE INDEX reviews_by_department_and_expiry ON reviews (
  department_id, (least(accepted ->> 'expires_on', removed ->> 'expires_on', 'infinity' COLLATE "C")), id
) WHERE NOT disabled;
