CREATE TABLE supervisors (
  user_id integer REFERENCES users ON DELETE CASCADE,
  department_id integer REFERENCES departments ON DELETE CASCADE,
  PRIMARY KEY (user_id, department_id)
);

ALTER TABLE users ADD COLUMN weekly_digest boolean NOT NULL DEFAULT true, ADD COLUMN invited_at timestamptz;

CREATE INDEX users_by_department ON users (department_id, id);

-- The Mondays whose digest has been queued.
CREATE TABLE digest_weeks (monday date PRIMARY KEY);
