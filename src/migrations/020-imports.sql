-- A leaving date that a list gave, and that is still to come.
ALTER TABLE users ADD COLUMN leaves_on date;
CREATE INDEX users_leaving ON users (leaves_on) WHERE leaves_on IS NOT NULL;

-- A row with no code, DPI or address is found by its license number.
CREATE INDEX licenses_by_number ON licenses ((fn_compact(number) COLLATE "C"));

-- The notes on a file's rows are now encrypted, under a secret that ends with the import.
TRUNCATE import_claims;
ALTER TABLE import_claims DROP line, DROP cells, DROP created, ADD COLUMN note text NOT NULL;

ALTER TABLE import_rows
  -- How the row's person stands against the list.
  ADD COLUMN situation text,
  ADD COLUMN noted boolean NOT NULL DEFAULT false,
  -- A digest of what the preview said that the row would do. The real run does that or nothing.
  ADD COLUMN plan text,
  -- The row as it was read and, if it is to be mended, its cells.
  ADD COLUMN reading jsonb,
  ADD COLUMN cells jsonb,
  -- The people whom the row is, or names. An erasure of one of them blanks it for good.
  ADD COLUMN mentions integer[] NOT NULL DEFAULT '{}',
  ADD COLUMN erased boolean NOT NULL DEFAULT false;

-- Those whom a preview found absent from its file. No foreign key, so that an erasure never waits for an import.
CREATE TABLE import_absent (
  import_id integer NOT NULL REFERENCES imports ON DELETE CASCADE,
  user_id integer NOT NULL,
  disabled boolean NOT NULL DEFAULT false,
  PRIMARY KEY (import_id, user_id)
);

-- A preview that the old rules made is made again.
DELETE FROM import_rows WHERE import_id IN (SELECT id FROM imports WHERE state IN ('revisando', 'incompleta', 'revisada'));
UPDATE imports SET state = 'revisando', totals = NULL, holder = NULL, held_until = NULL, attempts = 0
WHERE state IN ('revisando', 'incompleta', 'revisada');

-- An import that has started has no plans and no counts of people. It goes on from its last line.
ALTER TABLE imports ADD COLUMN unplanned boolean NOT NULL DEFAULT false;
UPDATE imports SET unplanned = true, holder = NULL, held_until = NULL, totals = totals || jsonb_build_object(
  'line', (SELECT coalesce(max(line), 0) FROM import_rows WHERE import_id = imports.id)
) WHERE state <> 'revisando';
