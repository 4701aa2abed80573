-- What the office keeps about a person beyond the service's own fields.
CREATE TABLE office_notes (
  user_id integer PRIMARY KEY REFERENCES users ON DELETE CASCADE,
  note text,
  -- A list of {nombre, valor}, in the order of the sheet's columns.
  fields jsonb NOT NULL,
  -- The fields' values, in the form in which they are searched.
  search_text text NOT NULL
);

CREATE INDEX office_notes_search ON office_notes USING gin (search_text gin_trgm_ops) WITH (gin_pending_list_limit = 256);

-- The words that a list has in place of a paper's date, such as "EN TRÁMITE".
CREATE TABLE paper_remarks (
  user_id integer REFERENCES users ON DELETE CASCADE,
  is_license boolean,
  -- Zero for a license whose type the list does not give.
  type_id integer,
  words text NOT NULL,
  -- The person's latest entry at the time. A later one that gives the paper a date ends the remark.
  after_entry bigint NOT NULL,
  PRIMARY KEY (user_id, is_license, type_id)
);

-- By kind.
ALTER TABLE listed_values ADD COLUMN papers jsonb NOT NULL DEFAULT '{}';

-- The columns and answers that were chosen for the files with these headings.
CREATE TABLE import_choices (
  headings_digest text PRIMARY KEY,
  choices jsonb NOT NULL
);

-- They are named, and never disabled.
ALTER TABLE import_absent ADD COLUMN is_manager boolean NOT NULL DEFAULT false;
-- The row may be of someone who is stored, and only an administrator can say.
ALTER TABLE import_rows ADD COLUMN asks boolean NOT NULL DEFAULT false;

-- An import must not add again a record that went in a merge.
CREATE INDEX audit_events_merges ON audit_events (user_id) WHERE kind = 'registros_unidos';

DROP TABLE import_claims;

-- A preview is made again if it changes stored people, or leaves out a column that may now be read.
UPDATE imports SET state = 'revisando', totals = NULL, holder = NULL, held_until = NULL, attempts = 0
WHERE state IN ('revisando', 'incompleta') OR (state = 'revisada' AND (
  findings -> 'columnas' @> '[{"campo": null}]'
  OR EXISTS (SELECT FROM import_rows WHERE import_id = imports.id AND outcome = 'actualizada')
));
DELETE FROM import_rows WHERE import_id IN (SELECT id FROM imports WHERE state = 'revisando');
DELETE FROM import_absent WHERE import_id IN (SELECT id FROM imports WHERE state = 'revisando');

-- Today's plans differ from the stored ones. A row with none may still add its person.
UPDATE import_rows SET plan = NULL WHERE outcome = 'importada';
ALTER TABLE imports DROP unplanned;
