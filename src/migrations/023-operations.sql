-- Each running worker renews its row, so that `registro doctor` can tell that one is alive, also through a pooler.
CREATE TABLE workers (
  id uuid PRIMARY KEY,
  seen_at timestamptz NOT NULL
);

-- The moment that the latest file of `registro backup` holds.
CREATE TABLE last_backup (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  taken_at timestamptz NOT NULL
);
